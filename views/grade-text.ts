import type { Colors } from "picocolors/types.js";
import { explainFailure } from "../properties/runner/explanation.js";
import type { Grade, OperationGrade } from "../properties/vectors/grade.js";
import { counted, printable } from "./text.js";

const MOST_LISTED = 5;

export function gradeText(grade: Grade, { bold, green, red, yellow }: Colors): string {
  const { operations, strays } = grade;
  const paint = { passed: green, failed: red, skipped: yellow };
  const rows = operations.map(
    (each) => `${paint[each.status](each.status.padEnd(8))}${each.op.padEnd(12)}${tally(each)}`,
  );
  const explained = operations.flatMap(({ op, example }) => {
    if (example === undefined) return [];
    const lines = explainFailure({ ...example, input: null }).map((line) => `  ${printable(line)}`.trimEnd());
    return ["", bold(`${op}: vector ${example.id}`), ...lines];
  });
  const listed = strays.slice(0, MOST_LISTED).map(({ line, reason }) => `  line ${line}: ${printable(reason)}`);
  const stray = strays.length === 0 ? [] : ["", bold(counted(strays.length, "stray line")), ...listed];
  const verdict = paint[grade.verdict](grade.verdict === "passed" ? "Passed" : "Failed");
  return [...rows, ...explained, ...stray, "", `${verdict}: ${summary(grade)}.`].join("\n");
}

function tally({ status, vectors, passed, wrong, missing }: OperationGrade): string {
  if (status === "skipped") return `none of ${vectors} answered`;
  const faults = Object.entries({ wrong, unanswered: missing })
    .filter(([, ids]) => ids.length > 0)
    .map(
      ([word, ids]) =>
        `${ids.length} ${word} (${ids.slice(0, MOST_LISTED).join(", ")}${ids.length > MOST_LISTED ? ", …" : ""})`,
    );
  return [`${passed} of ${vectors} right`, ...faults].join(", ");
}

function summary({ operations, precision, strays }: Grade): string {
  const graded = operations.filter(({ status }) => status !== "skipped");
  if (graded.length === 0) return "nothing was checked";
  const [passed, vectors] = (["passed", "vectors"] as const).map((key) =>
    graded.reduce((sum, each) => sum + each[key], 0),
  );
  const skipped = operations.length - graded.length;
  return [
    `${passed.toLocaleString("en-US")} of ${counted(vectors, "vector")} right in ${precision}`,
    ...(skipped > 0 ? [`${counted(skipped, "operation")} skipped`] : []),
    ...(strays.length > 0 ? [counted(strays.length, "stray line")] : []),
  ].join(", ");
}
