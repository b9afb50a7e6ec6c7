import type { Tour } from "../../model/network.js";
import { mean } from "../../studies/tours/mean.js";
import type { AllSwapsRow, Descent } from "../../studies/tours/study-all-swaps.js";
import type { Counterexample, Score } from "../../studies/tours/study-three-chains.js";
import { RECONNECTIONS } from "../../studies/tours/three-chains.js";
import { type Column, markdownTable } from "../markdown.js";
import { counted, formatSeconds } from "../text.js";
import { withMargin } from "./with-margin.js";

export interface BeyondStudy {
  readonly scores: readonly Score[];
  readonly counterexample: Counterexample;
  readonly allSwaps: readonly AllSwapsRow[];
}

export function beyondMarkdown({ scores, counterexample, allSwaps }: BeyondStudy, machine: string): string {
  return `# Beyond the paper: measurements

Written by \`npm run study:beyond\` on ${machine}. The networks are defined in
[docs/theory/beyond-the-paper.md](../docs/theory/beyond-the-paper.md).

## Three chains

How often each network ends on the best of the eight reconnections, for ${counted(scores[0].cases, "set")} of six points drawn
uniformly from a square, with a 95% confidence interval. The six-city network takes adaptive steps from the projected saddle.

${scoreTable(scores)}

### A counterexample

${counterexampleText(counterexample)}

## All swaps at once, against one at a time

Both start from the classic network's tours (seeds 1 to ${allSwaps[0].trials}) and end 2-optimal. Each cell gives the mean one at a
time, then all at once. A round is a run of a network that changes the tour. The difference in ratio is paired by seed, with
its 95% confidence interval; below 0, all at once is better.

${allSwapsText(allSwaps)}
`;
}

function scoreTable(scores: readonly Score[]): string {
  const percent = ({ cases, obvious }: Score): string => {
    const share = obvious / cases;
    return `${(100 * share).toFixed(1)}% ± ${(196 * Math.sqrt((share * (1 - share)) / cases)).toFixed(1)}`;
  };
  return markdownTable(scores, [
    { heading: "C", cell: ({ C }) => String(C) },
    { heading: "Six cities in three chains", cell: percent },
    { heading: "Selection network", cell: ({ selection, cases }) => `${selection} of ${cases}` },
  ]);
}

function counterexampleText({ points, distances, lengths, obvious, selected }: Counterexample): string {
  const links = (tour: Tour): number[] => [1, 3, 5].map((i) => distances[tour[i]][tour[(i + 1) % 6]]);
  const chosenBy = { [obvious]: "the six-city network", [selected]: "the selection network" };
  const table = markdownTable(
    [...RECONNECTIONS.keys()],
    [
      { heading: "Tour", cell: (k) => RECONNECTIONS[k].join("-"), align: "left" },
      { heading: "Links between chains", cell: (k) => `${links(RECONNECTIONS[k]).join(" + ")} = ${lengths[k]}` },
      { heading: "Chosen by", cell: (k) => chosenBy[k] ?? "", align: "left" },
    ],
  );
  return `Shrunk by fast-check among cases whose eight lengths differ. Cities 0 to 5 are at
${points.map(([x, y]) => `(${x}, ${y})`).join(", ")}, distances are rounded to whole numbers, the chains are 0–1, 2–3
and 4–5, and C = 1e-5. Runge–Kutta steps of 0.002 end on the same tour as adaptive ones.

${table}`;
}

function allSwapsText(rows: readonly AllSwapsRow[]): string {
  const both = (heading: string, show: (descent: Descent) => string): Column<AllSwapsRow> => ({
    heading,
    cell: ({ oneAtATime, allAtOnce }) => `${show(oneAtATime)} → ${show(allAtOnce)}`,
  });
  const table = markdownTable(rows, [
    { heading: "Instance", cell: ({ name }) => name, align: "left" },
    both("Ratio to the optimum", ({ ratio }) => ratio.toFixed(3)),
    { heading: "Difference", cell: ({ difference }) => withMargin(difference, 3) },
    both("Rounds", ({ rounds }) => rounds.toFixed(1)),
    both("Swaps", ({ swaps }) => swaps.toFixed(1)),
    both("Time", ({ seconds }) => formatSeconds(seconds)),
  ]);
  const factor = (key: keyof Descent): string =>
    mean(rows.map(({ oneAtATime, allAtOnce }) => allAtOnce[key] / oneAtATime[key])).toFixed(2);
  const difference = mean(rows.map((row) => row.difference.mean));
  return `${table}

Averaged over the instances, all at once takes ${factor("rounds")} times the rounds, ${factor("swaps")} times the swaps and
${factor("seconds")} times the time to simulate, and its ratio is ${Math.abs(difference).toFixed(3)} ${difference < 0 ? "lower" : "higher"}.`;
}
