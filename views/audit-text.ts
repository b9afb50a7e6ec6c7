/** An audit as text. It says first what the verdict means for a run, and then gives the evidence. */

import type { Colors } from "picocolors/types.js";
import { FAMILY_PARAMETERS, type Model } from "../model/families.js";
import type { Status } from "../properties/audit/points.js";
import type { Answer, Audit, Change, Place, StabilityAudit, Witness } from "../properties/audit/report.js";
import { counted, printable, WIDTH, wrapped } from "./text.js";

const MAX_POSITIONS = 24;
const MAX_LISTED = 8;

const ENERGIES: Record<Audit["family"], string> = {
  "talavan-yanez": "Hopfield and Tank's, with the paper's parameters",
  "hopfield-tank": "A/2·(ΣR² − Σv²) + B/2·(ΣS² − Σv²) + C/2·(Σv − N′)² + D·L",
  "sum-to-one": "A/2·Σ(R − 1)² + B/2·Σ(S − 1)² + C/2·(Σv − n)² + F/2·Σv·(1 − v) + D·L",
  qubo: "penalty·(Σ(R − 1)² + Σ(S − 1)²) + L",
};

const QUBO_MEANINGS: Record<Status, string> = {
  proved:
    "A solver that finds the lowest energy finds a shortest tour. One that stops short of it may still give no tour.",
  refuted:
    "Even a perfect solver can return a state that is no tour, because leaving out a city saves at least as much as it costs. The penalty is too small.",
  undecided:
    "The penalty may be large enough, but the audit can neither prove that nor find a state that beats every tour.",
};

const SHORT_TOURS =
  "Proved parameters give tours, but not always short ones. For short tours, start all potentials equal, with very little noise, such as 1e-8·u0.";

export function auditText(audit: Audit, colors: Colors): string {
  const paint = { proved: colors.green, refuted: colors.red, undecided: colors.yellow };
  const section = (statement: string, { status, reason, witness }: Answer): string[] => [
    "",
    `${colors.bold(statement)}: ${paint[status](status)}`,
    ...[...paragraph(reason), ...(witness ? witnessLines(witness, audit.positions) : [])].map(indented),
  ];
  const meaning = audit.family === "qubo" ? [QUBO_MEANINGS[audit.verdict]] : meaningForRuns(audit);
  if (audit.verdict !== "proved" && audit.suggested === undefined)
    meaning.push("Add --suggest for parameters that are proved.");
  return [
    `${colors.bold("What it means for a run")} (verdict: ${paint[audit.verdict](audit.verdict)})`,
    ...paragraph(meaning.join(" ")).map(indented),
    ...(audit.suggested === undefined ? [] : ["", ...suggestionLines(audit, colors)]),
    "",
    ...settingLines(audit),
    ...(audit.family === "qubo"
      ? section("Every ground state is a shortest tour", audit.groundStatesAreShortestTours)
      : [
          ...section("All tours are stable", audit.allToursStable),
          ...section("Only tours are stable", audit.onlyToursStable),
        ]),
  ].join("\n");
}

function meaningForRuns({ allToursStable: all, onlyToursStable: only, parameters }: StabilityAudit): string[] {
  if ("F" in parameters && parameters.F === 0 && all.status === "refuted") {
    return [
      "Without the term F, a run comes to rest as a rule with outputs between 0 and 1, and not on a tour.",
      "Rounding such a state may give a tour or not, so invalid tours need not be a bug in your program.",
    ];
  }
  const ofTours: Record<Status, string> = {
    proved: "A run that reaches a tour stays there.",
    refuted: "A run cannot end on some of the tours, because the field pushes it off them.",
    undecided: "It is not known whether every tour can hold a run.",
  };
  const ofOthers: Record<Status, string> = {
    proved:
      "A run that comes to rest at a minimum of the energy is on a tour. If yours is not, look at its step, its leak and its code.",
    refuted: "A run can come to rest on a state that is no tour, so invalid tours need not be a bug in your program.",
    undecided: "The audit found no other state that could hold a run, but it cannot rule one out.",
  };
  if (only.status === "proved" || only.onVerticesAndEdges !== "proved")
    return [ofOthers[only.status], ofTours[all.status]];
  const valley =
    only.status === "refuted" ? "The only other resting places are" : "Any other resting places can only be";
  return [
    "A run that comes to rest with every output at 0 or 1 is on a tour: every stable vertex, and every strict minimum, is one (Theorem B).",
    ofTours[all.status],
    `${valley} flat valleys, in which some outputs lie between 0 and 1. The solve command nudges a run that stalls in one.`,
  ];
}

function suggestionLines(audit: Audit, { bold }: Colors): string[] {
  const { suggested, changes = [], suggestionReason = "", family, positions, scale } = audit;
  if (!suggested) return [`${bold("Suggested")}: none`, ...paragraph(suggestionReason).map(indented)];
  const changed = ({ parameter, from, to, reason }: Change): string => {
    const sigma = parameter === "nPrime" && family === "hopfield-tank" ? `, so sigma is ${short(to - positions)}` : "";
    return `${symbolOf(parameter)} goes from ${short(from)} to ${to}${sigma}. ${reason}`;
  };
  const notes = [
    suggestionReason,
    ...changes.map(changed),
    ...(scale === 1 ? [] : [`They hold for distances that are divided by ${short(scale)}, as here.`]),
    ...(family === "hopfield-tank" || family === "sum-to-one" ? [SHORT_TOURS] : []),
  ];
  return [`${bold("Suggested")}: ${parameterFlags(suggested)}`, ...notes.flatMap(paragraph).map(indented)];
}

function settingLines({ name, cities, chains, scale, family, parameters: { dL, dU, ...parameters } }: Audit): string[] {
  const fixed = chains > 0 ? `, ${counted(chains, "chain")} of fixed edges` : "";
  const scaled = scale === 1 ? "" : `, once divided by ${short(scale)}`;
  const values = Object.entries(parameters).map(([parameter, value]) => `${symbolOf(parameter)} = ${short(value)}`);
  return [
    `${printable(name)}: ${counted(cities, "city", "cities")}${fixed}`,
    `Distances from dL = ${short(dL)} to dU = ${short(dU)}${scaled}`,
    `Energy: ${ENERGIES[family]}`,
    values.join(", "),
  ];
}

/**
 * The command that audits a model on a file. A parameter that the model leaves open stands as its name. It is undefined
 * for a family that has no audit, and for a negative weight.
 */
export function auditCommandLine(
  { family, parameters = {}, normalise = "none" }: Model,
  file = "FILE",
): string | undefined {
  const hasNegativeWeight = Object.entries(parameters).some(([name, value]) => name !== "sigma" && value < 0);
  if (!(family in ENERGIES) || hasNegativeWeight) return undefined;
  const values = FAMILY_PARAMETERS[family].map((name) => [name, parameters[name] ?? name.toUpperCase()]);
  const scale = normalise === "none" ? "" : ` --scale ${normalise === "max" ? "longest" : normalise}`;
  return `hopfield-tsp audit ${file} --family ${family} ${parameterFlags(Object.fromEntries(values))}${scale} --suggest`;
}

/** The parameters as flags of `audit`, each with all its digits. */
function parameterFlags(parameters: object): string {
  const flag = (name: string): string => (name.length === 1 ? `-${name}` : `--${name.replace("nPrime", "n-prime")}`);
  return Object.entries(parameters)
    .map(([name, value]) => `${flag(name)} ${value}`)
    .join(" ");
}

function symbolOf(parameter: string): string {
  return parameter === "nPrime" ? "N′" : parameter;
}

/** Wrapped with room for the indent. */
function paragraph(text: string): string[] {
  return wrapped(text, WIDTH - 2);
}

function indented(line: string): string {
  return `  ${line}`;
}

function witnessLines({ state, tour, rises, falls }: Witness, positions: number): string[] {
  const moves = [rises && `${named(rises)} rises`, falls && `${named(falls)} falls`].filter(Boolean).join(" and ");
  if (tour) return [`Tour: ${abridged(tour, MAX_POSITIONS, " ")}`, `The energy falls as ${moves}.`];
  const rows = Array.from({ length: Math.min(positions, MAX_POSITIONS) }, (_, i) => {
    const held = state
      .filter(({ position }) => position === i + 1)
      .map(({ city, output }) => (output === "1" ? `${city}` : `${city} (at ${fraction(output)})`));
    return `${String(i + 1).padStart(8)}  ${abridged(held, MAX_LISTED, ", ") || "none"}`;
  });
  return ["Position  Cities", ...rows, ...(positions > MAX_POSITIONS ? ["       …  --json has them all"] : [])];
}

function named({ city, position }: Place): string {
  return `city ${city} in position ${position}`;
}

function abridged(items: readonly unknown[], most: number, separator: string): string {
  return [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(separator);
}

function fraction(output: string): string {
  const [numerator, denominator] = output.split("/").map(BigInt);
  return output.length <= 9 ? output : `about ${approximate(numerator, denominator)}`;
}

/** Three digits of the output, or more where those would round it to 1. */
function approximate(numerator: bigint, denominator: bigint): number {
  const output = Number((numerator * 10n ** 30n) / denominator) / 1e30;
  return output < 0.999 ? Number(output.toPrecision(3)) : output;
}

function short(value: number): number {
  return Number(value.toPrecision(7));
}
