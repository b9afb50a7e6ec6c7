// What the text, the figure and the page of a run say alike.
import type { Instance } from "../../model/instance.js";
import type { Approximation } from "../../optimized/network/prepare.js";
import type { Chosen } from "../../optimized/trials/settings.js";
import type { Solution } from "../../optimized/trials/tally.js";
import { counted } from "../text.js";

/** All that the renderings of a run show. */
export interface RunResult {
  readonly instance: Instance;
  readonly solution: Solution;
  readonly optimum?: number;
  /** How many trials were asked for: more than finished, after an interruption. */
  readonly asked: number;
  /** How many of them came from a checkpoint. */
  readonly resumed: number;
  /** The wall time of the others. */
  readonly seconds: number;
}

const MAX_FAILURES_NAMED = 3;

export function runTitle({ instance }: RunResult): string {
  return `${instance.name}: ${counted(instance.cities, "city", "cities")}`;
}

export function cityName({ labels }: Instance, city: number): string {
  return labels?.[city] || String(city + 1);
}

/** What follows a length: " km" on the globe. Elsewhere the file does not say its unit. */
export function unitOf({ metric }: Instance): string {
  return metric.kind === "GREAT_CIRCLE" || metric.kind === "GEO" ? " km" : "";
}

/** A length for a picture or a page, with its unit: a whole number in full, any other to about six digits. */
export function roundedLength({ instance }: RunResult, length: number): string {
  const digits =
    Number.isInteger(length) || length >= 1e6 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 6 };
  return length.toLocaleString("en-US", digits) + unitOf(instance);
}

export function ratioText({ optimum }: RunResult, length: number): string {
  return optimum === undefined ? "" : ` (${(length / optimum).toFixed(4)} × optimum)`;
}

export function wasInterrupted({ solution, asked }: RunResult): boolean {
  return solution.trials.length + solution.failures.length < asked;
}

/** What was chosen, and any approximation, a sentence a line. */
export function describeMethod({ solution }: RunResult): string[] {
  const { chosen, compression, approximation, whyExact, whyJavaScript, seed, trials } = solution;
  if (chosen.scheme === "trivial") return ["No network ran: there is nothing to choose between."];
  const lines = [
    `Scheme: ${describeScheme(chosen)}.`,
    `Improvement: ${describeImprovement(chosen)}.${trials.length > 1 ? ` Best of ${counted(trials.length, "trial")}: seed` : " Seed"} ${seed}.`,
  ];
  if (compression !== undefined) {
    const { rank, maxError, rmsError } = compression;
    lines.push(
      `Approximate: the network saw distances of rank ${rank}, off by at most ${percent(maxError)} of the greatest (rms ${percent(rmsError)}). Lengths are exact.`,
    );
  } else if (chosen.compress) lines.push("Nothing was compressed: the network saw the exact distances.");
  if (approximation) lines.push(...describeApproximation(approximation));
  if (whyExact) lines.push(`--fast did not apply, so the exact path ran: ${whyExact}.`);
  if (whyJavaScript) lines.push(`The slower JavaScript engine ran, because ${whyJavaScript}.`);
  return lines;
}

function describeApproximation({ jumpedSteps, jumpError, productError }: Approximation): string[] {
  const jump =
    jumpedSteps > 0
      ? `Approximate: the first ${counted(jumpedSteps, "step")} were jumped, landing with the velocity off by ${percent(jumpError)}. Lengths are exact.`
      : `No steps were jumped: on these distances the jump landed with the velocity off by ${percent(jumpError)}.`;
  if (productError === undefined) return [jump];
  return [
    jump,
    `Approximate: products with the distances were off by at most ${percent(productError)} of the greatest distance, where checked.`,
  ];
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}

function describeScheme({ scheme, tau, C, integrator, activation }: Chosen): string {
  const name = tau === undefined ? scheme : `${scheme} with τ = ${tau}`;
  return `${name}, C = ${C < 0.001 ? C.toExponential() : C}, ${integrator} steps, ${activation} activation`;
}

function describeImprovement({ improve, kicks, everyPair }: Chosen): string {
  if (kicks !== undefined) return `${improve} with ${counted(kicks, "kick")}`;
  return everyPair ? `${improve}, asking the network about every pair` : improve;
}

/** Trials that failed or never ran, a sentence a line. */
export function describeTrouble(run: RunResult): string[] {
  const { trials, failures } = run.solution;
  const lines = failures.slice(0, MAX_FAILURES_NAMED).map(({ seed, reason }) => `Seed ${seed} failed: ${reason}.`);
  if (failures.length > 0) lines.unshift(`${counted(failures.length, "trial")} did not end on a tour.`);
  if (wasInterrupted(run)) {
    lines.push(`Interrupted after ${trials.length + failures.length} of ${counted(run.asked, "trial")}.`);
  }
  return lines;
}
