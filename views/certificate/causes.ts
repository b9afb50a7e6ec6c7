// The failures of a certificate, gathered so that each cause is told once, however many claims it broke.
import type { Certificate, ClaimResult, Counterexample } from "../../properties/runner/certificate.js";
import { detailsOf } from "../../properties/runner/explanation.js";
import { counted } from "../text.js";
import { commandLine, groupBy, inWords } from "./summary.js";

/** What a view is told beside the certificate, which itself names no file and holds no timing. */
export interface ViewOptions {
  /** Where the failing inputs are stored. Without it, a failure is run again from its seed. */
  readonly replayFile?: string;
  /** The seconds that each claim took. */
  readonly seconds?: ReadonlyMap<string, number>;
}

export interface CauseReport {
  /** The confirmed cause, or else what is known in its place. */
  readonly title: string;
  readonly confirmed: boolean;
  /** The ids of the claims that it broke. */
  readonly claims: readonly string[];
  /** What went wrong in the smallest example, in a few lines. */
  readonly symptoms: readonly string[];
  /** That example in full. */
  readonly details: readonly string[];
  readonly errors?: ErrorMap;
  /** The command that tries it again. */
  readonly replay?: string;
}

export interface ErrorMap {
  /** The answer less the right one, and 0 wherever the difference is within the bound. */
  readonly values: readonly (readonly number[])[];
  readonly rows: string;
  readonly columns: string;
  /** Which entries differ, as a sentence. */
  readonly caption: string;
}

type Failed = ClaimResult & { readonly counterexample: Counterexample };

/** The confirmed causes, then the other failures, together where they plainly have one cause. */
export function causeReports(certificate: Certificate, options: ViewOptions): CauseReport[] {
  const { findings = [], claims } = certificate;
  const failed = claims.filter((result): result is Failed => result.counterexample !== undefined);
  const unexplained = failed.filter(({ id }) => !findings.some((finding) => finding.claims.includes(id)));
  const report = (results: readonly Failed[], cause?: string): CauseReport => {
    const [{ id, counterexample }] = results;
    return {
      title: cause ?? titleOf(counterexample),
      confirmed: cause !== undefined,
      claims: results.map((result) => result.id),
      symptoms: symptomsOf(counterexample, cause !== undefined),
      details: detailsOf(counterexample),
      errors: errorMapOf(counterexample),
      replay: replayCommand(certificate, id, options),
    };
  };
  return [
    ...findings.map(({ text, claims: ids }) =>
      report(
        failed.filter(({ id }) => ids.includes(id)),
        text,
      ),
    ),
    ...groupBy(unexplained, likeness).map((results) => report(results)),
  ];
}

/** Wrong answers to one operation go together, and so do faults that read the same but for operations and numbers. */
function likeness({ counterexample: { kind, request, message, stderr, unrepeatable } }: Failed): string {
  if (unrepeatable) return "unrepeatable";
  if (kind === "wrong-answer") return `${kind} ${request.op}`;
  const lastWords = kind === "crash" ? stderr?.split("\n").at(-1) : "";
  return `${kind} ${message} ${lastWords}`.replace(` ${request.op}`, "").replace(/\[\d+\]|\d+/g, "");
}

function titleOf({ kind, request, message, unrepeatable }: Counterexample): string {
  if (unrepeatable) return "An answer depends on earlier requests or on chance, and the cause is unknown.";
  return kind === "wrong-answer"
    ? `An answer to ${request.op ?? "a claim"} is wrong, and the cause is unknown.`
    : message;
}

function symptomsOf({ kind, message, entry, stderr, unrepeatable }: Counterexample, confirmed: boolean): string[] {
  const lastWords = stderr?.split("\n").at(-1)?.trim();
  return [
    ...(kind === "wrong-answer" || confirmed || unrepeatable ? [`In the smallest example: ${message}`] : []),
    ...(entry ? [`It is ${shortened(entry.actual)}, and should be ${shortened(entry.expected)}.`] : []),
    ...(kind === "crash" && lastWords ? [`Its standard error ended with: ${lastWords}`] : []),
  ];
}

function shortened(decimal: string): string {
  return Number.isFinite(Number(decimal)) ? String(Number(decimal)) : decimal;
}

export function replayCommand(certificate: Certificate, id: string, { replayFile }: ViewOptions): string | undefined {
  const { seed, runs, precision, selection, subject } = certificate;
  const needsItsFile = selection === "replay" || id.startsWith("instance-");
  if (id === "hello" || (replayFile === undefined && needsItsFile)) return undefined;
  const source =
    replayFile === undefined
      ? ["--seed", seed, "--runs", runs, "--precision", precision].map(String)
      : ["--replay", replayFile];
  return commandLine([
    "hopfield-tsp",
    "certify",
    ...source,
    "--claim",
    id,
    ...(subject.command ? ["--", ...subject.command] : []),
  ]);
}

function errorMapOf({ errors: values, request }: Counterexample): ErrorMap | undefined {
  if (values === undefined) return undefined;
  const [rows, columns] = request.op === "weights" ? ["neuron", "neuron"] : ["city", "position"];
  const wrong = values.flatMap((row, x) => row.flatMap((error, i) => (error === 0 ? [] : [{ x, i, error }])));
  const [height, width] = [values.length, values[0].length];
  const [inRows, inColumns] = (["x", "i"] as const).map((axis) =>
    [...new Set(wrong.map((cell) => cell[axis]))].sort((a, b) => a - b),
  );
  const places = [
    inRows.length < height && placeOf(inRows, request.op === "weights" ? ["row"] : ["city", "cities"]),
    inColumns.length < width && placeOf(inColumns, request.op === "weights" ? ["column"] : ["position"]),
  ].filter(Boolean);
  const size = request.op === "weights" ? counted(height, "neuron") : counted(height, "city", "cities");
  const largest = wrong.reduce((most, { error }) => Math.max(most, Math.abs(error)), 0);
  const alike = wrong.length > 1 && wrong.every(({ error }) => error === wrong[0].error);
  const count = wrong.length === height * width ? `all ${wrong.length}` : `${wrong.length} of the ${height * width}`;
  const where = places.length > 0 ? `, only at ${places.join(" and ")}` : "";
  const amount = alike ? `each by ${wrong[0].error}` : `by up to ${largest}`;
  const caption = `On a case with ${size}, ${count} entries ${wrong.length === 1 ? "differs" : "differ"} ${amount}${where}.`;
  return { values, rows, columns, caption };
}

/** Nothing for a long and scattered list, which the heat map shows better. */
function placeOf(indices: readonly number[], [one, many = `${one}s`]: readonly string[]): string | false {
  if (indices.length === 1) return `${one} ${indices[0]}`;
  if (indices.length <= 4) return `${many} ${inWords(indices)}`;
  return indices.every((index, k) => index === indices[0] + k) && `${many} ${indices[0]} to ${indices.at(-1)}`;
}

/** A larger map does not fit a screen of text. */
const MAX_DRAWN = 16;

/** The map in characters, one line for each row. There is none if every entry is wrong. */
export function errorLines({ values, rows, columns }: ErrorMap): string[] {
  if (values.length > MAX_DRAWN || values.flat().every(Boolean)) return [];
  const key = ["+ too high", "- too low", ". right"];
  return values.map((row, x) => {
    const cells = row.map((error) => (error === 0 ? "." : error > 0 ? "+" : "-")).join(" ");
    return `${cells}    ${x === 0 ? `a row for each ${rows}, a column for each ${columns}` : x === 1 ? key.join(", ") : ""}`.trimEnd();
  });
}
