// A failure as the certificate stores it, and as a reader sees it.
import { excerpt } from "../../formats/input/messages.js";
import { asPaperNetwork } from "../../model/families.js";
import type { Network } from "../../model/network.js";
import { DECIMAL_PATTERN } from "../../protocol/values.js";
import { parameters } from "../../reference/api.js";
import type { Cause, Exchange } from "../cause.js";
import type { Failure } from "./case.js";
import type { Counterexample } from "./certificate.js";

/** No generated network is larger. */
const MAX_STORED_ROWS = 300;
/** A case that asks more than this many things before its last is not worked by hand. */
const MAX_EARLIER = 3;

/** The failure as plain JSON. */
export function counterexampleOf(
  failure: Omit<Failure, "exchanges"> & Partial<Failure>,
  confirmed: readonly Cause[] = [],
  errors?: number[][],
): Counterexample {
  const { kind, finding, request, input, stderr, unrepeatable } = failure;
  const diagnosed = confirmed.length > 0 && {
    diagnosis: confirmed.map(({ text }) => text).join(" "),
    causes: confirmed,
  };
  const { message, expected = null, actual = null, entry } = finding;
  const fields = {
    kind,
    message,
    ...diagnosed,
    unrepeatable,
    request,
    earlier: earlierExchanges(failure.exchanges ?? []),
    expected,
    actual,
    entry,
    errors,
    input,
    stderr: stderr || undefined,
  };
  return JSON.parse(
    JSON.stringify(
      { ...fields, request: abridged(request), expected: abridged(expected), actual: abridged(actual) },
      spelledOut,
    ),
  );
}

/** The answered requests before the last, each with only the arguments in which it differs from that one. */
function earlierExchanges(exchanges: readonly Exchange[]): unknown[] | undefined {
  const earlier = exchanges.slice(0, -1);
  if (earlier.length === 0 || earlier.length > MAX_EARLIER) return undefined;
  const last = exchanges[earlier.length].request;
  return earlier.map(({ request, answer = null }) => {
    const own = Object.entries(request).filter(([name, value]) => name === "op" || !isSame(value, last[name]));
    return abridged({ request: Object.fromEntries(own), answer });
  });
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A matrix of a user's instance can take megabytes. The input is kept whole, and makes it again. */
function abridged(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    const large = value.length > MAX_STORED_ROWS && Array.isArray(value[0]);
    return large ? `(${value.length} × ${value[0].length} values, left out)` : value;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, abridged(part)]));
}

/** JSON would turn NaN into null, and a typed array into an object. */
function spelledOut(_key: string, value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return String(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

/** A larger table is no help on paper. The JSON holds it whole. */
const MAX_SHOWN_ROWS = 16;
const LABEL_WIDTH = 11;

/** A counterexample as lines of plain text, with all that it takes to work the expected value out by hand. */
export function explainFailure(counterexample: Counterexample): string[] {
  const { message, diagnosis } = counterexample;
  const details = detailsOf(counterexample);
  const gist = [...message.split("\n"), ...(diagnosis === undefined ? [] : [`Diagnosis: ${diagnosis}`])];
  return details.length === 0 ? gist : [...gist, "", ...details];
}

/** The same without its message and its diagnosis. */
export function detailsOf(counterexample: Counterexample): string[] {
  const { kind, request, expected, actual, entry, earlier = [], stderr } = counterexample;
  const { id: _id, op, ...sent } = request;
  const paragraphs = [
    entry
      ? [
          ...labelled("entry", entry.at ? [entry.at] : []),
          ...labelled("expected", [entry.expected]),
          ...labelled("actual", [entry.actual]),
          ...labelled("bound", [`${twoDigits(entry.bound)} (the most that rounding could explain)`]),
        ]
      : [],
    op === undefined || op === "hello" ? [] : [...labelled("request", [String(op)]), ...fields(Object.entries(sent))],
    entry?.at === "" || expected === null ? [] : labelled("expected", table(expected, rounded)),
    entry?.at === "" || (kind !== "wrong-answer" && actual === null) ? [] : labelled("actual", table(actual, rounded)),
    ...earlier.map(({ request: { op: asked, ...differing }, answer }) => [
      `It was first asked for ${asked}${Object.keys(differing).length > 0 ? ", with this in place of the above" : ""}:`,
      ...fields(Object.entries(differing)),
      ...labelled("answer", table(answer, rounded)),
    ]),
    stderr === undefined ? [] : ["Its standard error ended with:", ...stderr.split("\n").map((line) => `  ${line}`)],
  ];
  return paragraphs.filter((lines) => lines.length > 0).flatMap((lines, i) => (i > 0 ? ["", ...lines] : lines));
}

function fields(entries: readonly [string, unknown][]): string[] {
  return entries.flatMap(([name, value]) =>
    isNetwork(value) ? networkLines(asPaperNetwork(value)) : labelled(name, table(value, String)),
  );
}

function isNetwork(value: unknown): value is Network {
  return ["distances", "chains", "C"].every((name) => name in Object(value)) && Array.isArray(Object(value).distances);
}

function networkLines(network: Network): string[] {
  const { distances, chains, C } = network;
  const size = `${distances.length} cities, ${chains} chain${chains === 1 ? "" : "s"}, C = ${C}`;
  return [
    ...labelled("network", [size, ...penaltyWeights(network)]),
    ...labelled("distances", table(distances, String)),
  ];
}

function penaltyWeights(network: Network): string[] {
  try {
    const { A, B, D, nPrime } = network.parameters ?? parameters(network, 10);
    return [`${network.parameters ? "given" : "so"} A = ${A}, B = ${B}, D = ${D}, N′ = ${nPrime}`];
  } catch {
    // A claim may send an invalid network on purpose.
    return [];
  }
}

function labelled(label: string, lines: readonly string[]): string[] {
  return lines.map((line, i) => `${(i === 0 ? label : "").padEnd(Math.max(LABEL_WIDTH, label.length + 1))}${line}`);
}

function table(value: unknown, write: (cell: unknown) => string): string[] {
  if (typeof value !== "object" || value === null) return [write(value)];
  if (!Array.isArray(value)) return Object.entries(value).flatMap(([name, item]) => labelled(name, table(item, write)));
  const rows: unknown[][] = value.length > 0 && value.every(Array.isArray) ? value : [value];
  if (rows.length > MAX_SHOWN_ROWS || rows.some((row) => row.length > MAX_SHOWN_ROWS)) {
    return [`(${rows.length} × ${rows[0].length} values: the JSON certificate has them)`];
  }
  if (rows.flat().length === 0 || rows.flat().some((cell) => typeof cell === "object")) return [excerpt(value, 400)];
  const cells = rows.map((row) => row.map(write));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  return cells.map((row) => row.map((cell, column) => cell.padStart(width(column))).join("  "));
}

/** Results are shown to ten digits, and the entry that differs in full. Inputs are always shown in full. */
function rounded(cell: unknown): string {
  const text = String(cell);
  return DECIMAL_PATTERN.test(text) ? String(Number(Number(text).toPrecision(10))) : text.slice(0, 400);
}

function twoDigits(bound: number | string): string {
  return typeof bound === "number" && bound !== 0 ? bound.toExponential(1) : String(bound);
}
