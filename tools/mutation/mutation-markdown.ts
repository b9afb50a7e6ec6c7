import type { ListedMutant } from "./measure.js";
import { MUTATION_KEYS } from "./mutation-keys.js";
import type { KeyRun, MutationReport } from "./mutation-report.js";

const LONGEST_CODE = 70;

const INTRODUCTION = `# Mutation scores

Written by \`npm run mutation\`; [docs/mutation.md](../docs/mutation.md) explains the method and the columns.
`;

export function mutationMarkdown({ keys }: MutationReport): string {
  const runs = Object.entries(keys);
  const headings = [
    "Key",
    "Score",
    "At least",
    "Score without time-outs",
    "Killed",
    "Endless",
    "Timed out",
    "Survived",
  ];
  const summary = table(
    [...headings, "Uncovered", "Minutes", "Commit"],
    runs.map(([key, run]) => summaryRow(key, run)),
  );
  return [INTRODUCTION, summary, ...runs.flatMap(([key, run]) => (run ? section(key, run) : []))].join("\n");
}

function summaryRow(key: string, run: KeyRun | null): (string | number)[] {
  if (!run) return [code(key), "not measured", MUTATION_KEYS[key].threshold, ...Array<string>(8).fill("")];
  const { killed, endless, timedOut, survived, uncovered } = run.counts;
  return [
    code(key),
    `${run.score.toFixed(2)}${run.score < run.threshold ? " (too low)" : ""}`,
    run.threshold,
    run.scoreWithoutTimeouts.toFixed(2),
    ...[killed, endless, timedOut, survived, uncovered],
    (run.seconds / 60).toFixed(1),
    run.commit.replace(/(?<=^\w{7})\w+/, ""),
  ];
}

function section(key: string, { mutate, tests, counts, survivors, excluded, concurrency, machine }: KeyRun): string[] {
  const kinds = [...new Set(survivors.map(({ kind }) => kind))].sort();
  const byKind = kinds.map((kind) => `${kind} ${survivors.filter((mutant) => mutant.kind === kind).length}`);
  return [
    `## ${key}\n`,
    `Mutated: ${mutate.map(code).join(", ")}. Tested by: ${tests.map(code).join(", ")}.`,
    `${concurrency} at a time, on ${machine}.`,
    `Outside the score: ${counts.excluded} excluded as equivalent, ${counts.onImport} in code that runs only on import,`,
    `${counts.errors} that broke the test runner.\n`,
    ...listing(`Survivors: ${byKind.join(", ")}`, survivors, "Covered", ({ outcome }) =>
      outcome === "survived" ? "yes" : "no",
    ),
    ...listing("Excluded as equivalent", excluded, "Reason", ({ reason = "" }) => reason),
  ];
}

function listing(
  title: string,
  mutants: readonly ListedMutant[],
  heading: string,
  note: (mutant: ListedMutant) => string,
): string[] {
  if (mutants.length === 0) return [];
  const rows = mutants.map((mutant) => {
    const { file, line, kind, original, replacement } = mutant;
    return [`${file}:${line}`, kind, ...differing(original, replacement).map(code), note(mutant)];
  });
  return [
    `<details><summary>${title}</summary>\n`,
    table(["Place", "Kind", "Code", "Mutant", heading], rows),
    "</details>\n",
  ];
}

/** Two pieces of code, cut short around the first place where they differ. */
export function differing(original: string, replacement: string): string[] {
  let same = 0;
  while (same < original.length && original[same] === replacement[same]) same++;
  const from = same < LONGEST_CODE - 20 ? 0 : same - 20;
  const to = from + LONGEST_CODE;
  return [original, replacement].map(
    (text) => `${from > 0 ? "…" : ""}${text.slice(from, to)}${text.length > to ? "…" : ""}`,
  );
}

function code(text: string): string {
  return text.includes("`") ? `\`\`\` ${text} \`\`\`` : `\`${text}\``;
}

function table(headings: readonly string[], rows: readonly (string | number)[][]): string {
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |\n`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("");
}
