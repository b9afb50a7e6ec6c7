// A certificate in the terminal: the verdict, each cause once, then what held and what was skipped.
import type { Colors } from "picocolors/types.js";
import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { printable, WIDTH, wrapped } from "../text.js";
import { type CauseReport, causeReports, errorLines, type ViewOptions } from "./causes.js";
import { COLUMNS, facts, figures, headline, LEGEND, notes, skippedLine, withStatus } from "./summary.js";

/** Beyond this many lines the first has scrolled away, so the verdict is repeated at the end. */
const SCREEN = 40;

export function certificateText(certificate: Certificate, colors: Colors, options: ViewOptions = {}): string {
  const { word, scope, counts } = headline(certificate);
  const paint = { passed: colors.green, failed: colors.red, partial: colors.yellow }[certificate.verdict];
  const verdict = colors.bold(paint(word));
  const causes = causeReports(certificate, options);
  const held = withStatus(certificate, "passed");
  // A replay, or a run of chosen claims, is a request for the details.
  const inFull = certificate.selection !== "all";
  const paragraphs = [
    [`${verdict}: ${printable(scope)}.`, ...wrapped(counts)],
    ...causes.map((cause) => causeLines(cause, inFull || cause.replay === undefined, colors)),
    causes.length === 0
      ? table(held, colors)
      : held.length === 0
        ? []
        : wrapped(`Held: ${held.map(({ id }) => id).join(", ")}.`),
    [skippedLine(certificate) ?? "", ...notes(certificate)].flatMap((note) => wrapped(note)),
    facts(certificate).map(([name, value]) => colors.dim(`${name.padEnd(9)}${printable(value)}`)),
  ];
  const lines = paragraphs.filter(({ length }) => length > 0).flatMap((each, i) => (i > 0 ? ["", ...each] : each));
  return [...lines, ...(lines.length > SCREEN ? ["", `Verdict: ${verdict}. ${counts}`] : [])].join("\n");
}

function causeLines(cause: CauseReport, inFull: boolean, colors: Colors): string[] {
  const { title, confirmed, claims, symptoms, details, errors, replay } = cause;
  const body = [
    ...[`It broke ${claims.join(", ")}.`, symptoms.join(" "), errors?.caption ?? ""].flatMap((text) =>
      wrapped(text, WIDTH - 2),
    ),
    ...(errors && !confirmed ? errorLines(errors).map((line) => `  ${line}`) : []),
    ...(inFull && details.length > 0 ? ["", ...details.map((line) => printable(line.replaceAll("\t", "  "))), ""] : []),
    ...(replay === undefined
      ? []
      : [inFull ? "To replay it:" : "To replay it, and see the smallest example:", `  ${printable(replay)}`]),
  ];
  if (body.at(-1) === "") body.pop();
  return [
    ...wrapped(title, WIDTH - 2).map((line, i) => `${i === 0 ? colors.red("✗") : " "} ${colors.bold(line)}`),
    ...body.map((line) => line && `  ${line}`),
  ];
}

function table(results: readonly ClaimResult[], colors: Colors): string[] {
  if (results.length === 0) return [];
  const rows = [["Claim", ...COLUMNS], ...results.map((result) => [printable(result.id), ...figures(result)])];
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  const used = [...widths.keys()].filter((k) => rows.slice(1).some((row) => row[k] !== ""));
  const [head, ...body] = rows.map((row) =>
    used
      .map((k) => (k === 0 ? row[k].padEnd(widths[k]) : row[k].padStart(widths[k])))
      .join("   ")
      .trimEnd(),
  );
  return [colors.dim(head), ...body, ...(used.includes(COLUMNS.length) ? [colors.dim(LEGEND)] : [])];
}
