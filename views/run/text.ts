// What `solve` writes to a terminal: its result, and its progress.
import type { Colors } from "picocolors/types.js";
import type { Progress } from "../../optimized/trials/progress.js";
import { counted, formatLength, formatSeconds, printable } from "../text.js";
import { cityName, describeMethod, describeTrouble, type RunResult, ratioText, runTitle, unitOf } from "./result.js";

const MAX_ON_A_SCREEN = 200;

/** What `solve` prints. On a screen, a long tour is cut short so that it does not push the rest away. */
export function runText(run: RunResult, colors: Colors, onScreen: boolean): string {
  const { instance, solution, resumed, seconds } = run;
  const { trials, failures, chosen } = solution;
  const improved = chosen.improve !== "none";
  const lengthAndRatio = (length: number): string => formatLength(length) + ratioText(run, length);
  const before = improved ? `; before improvement ${lengthAndRatio(solution.networkLength)}` : "";
  const unit = unitOf(instance) && ` in${unitOf(instance)}`;
  const ran = counted(trials.length + failures.length - resumed, "trial");
  return [
    printable(runTitle(run)),
    ...describeMethod(run),
    `Ran ${ran} in ${formatSeconds(seconds)}${resumed > 0 ? `, after ${resumed} from the checkpoint` : ""}.`,
    ...describeTrouble(run).map((line) => colors.yellow(printable(line))),
    ...(trials.length > 1 && chosen.scheme !== "trivial" ? ["", ...spreadTable(run)] : []),
    "",
    `${colors.bold(`Length${unit}: ${lengthAndRatio(solution.length)}`)}${before}`,
    `Tour: ${printable(tourText(run, onScreen ? MAX_ON_A_SCREEN : instance.cities))}`,
  ].join("\n");
}

function spreadTable({ solution: { trials, chosen }, optimum }: RunResult): string[] {
  const rowsOf = (name: string, lengths: readonly number[]): string[][] => {
    const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
    const values = [lengths.reduce((a, b) => Math.min(a, b)), mean, lengths.reduce((a, b) => Math.max(a, b))];
    const shown = values.map((value) => formatLength(Number.isInteger(value) ? value : Number(value.toPrecision(7))));
    const ratios =
      optimum === undefined ? [] : [["  × optimum", ...values.map((value) => (value / optimum).toFixed(4))]];
    return [[name, ...shown], ...ratios];
  };
  const rows = [
    ["", "best", "mean", "worst"],
    ...rowsOf(
      "Network",
      trials.map(({ networkLength }) => networkLength),
    ),
    ...(chosen.improve === "none"
      ? []
      : rowsOf(
          `After ${chosen.improve}`,
          trials.map(({ length }) => length),
        )),
  ];
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  return rows.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join("  "),
  );
}

function tourText({ instance, solution: { tour } }: RunResult, most: number): string {
  const names = tour.slice(0, most).map((city) => cityName(instance, city));
  const rest = tour.length > most ? " … (--output or --json gives all)" : "";
  return names.join(instance.labels === undefined ? " " : " → ") + rest;
}

/** One line for a terminal. What matters most comes first, because a narrow one cuts off the end. */
export function progressText(progress: Progress | undefined, seconds: number): string {
  const elapsed = whole(Math.floor(seconds));
  if (progress === undefined) return `${elapsed}, preparing`;
  const { trials, finished, best, running, secondsLeft } = progress;
  const [trial] = running;
  const left = secondsLeft ?? trial?.secondsLeftInStage;
  const scope = secondsLeft === undefined ? " in this stage" : "";
  return [
    elapsed,
    trials > 1 && `${finished}/${trials} trials`,
    trial && `${trial.stage}, step ${trial.steps}`,
    left !== undefined && `about ${whole(Math.max(1, Math.round(left)))} left${scope}`,
    best && `best ${formatLength(best.length)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function whole(seconds: number): string {
  return seconds === 0 ? "0 s" : formatSeconds(seconds);
}
