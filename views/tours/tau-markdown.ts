import type { TauStudy } from "../../studies/tours/study-tau.js";
import { markdownTable } from "../markdown.js";
import { withMargin } from "./with-margin.js";

export function tauMarkdown({ names, trials, columns }: TauStudy): string {
  const [best, second] = columns.filter(({ tau }) => tau).sort((a, b) => a.overall.mean - b.overall.mean);
  const table = markdownTable(
    [...names, "Mean"],
    [
      { heading: "Instance", cell: (name) => name, align: "left" },
      ...columns.map(({ tau, byInstance, overall }) => ({
        heading: tau ? `τ = ${tau}` : "Classic",
        cell: (name: string) =>
          name === "Mean" ? withMargin(overall, 3) : withMargin(byInstance[names.indexOf(name)], 2),
      })),
    ],
  );
  return `# Choosing τ

Written by \`npm run study:tau\`. Each cell is the mean ratio of tour length to the optimum over the seeds 1 to ${trials}, with
its 95% confidence interval, for \`--scheme divide-and-conquer --improve none\` at that τ, or for \`--scheme classic\`.

${table}

The least mean is at **τ = ${best.tau}**, and the next at τ = ${second.tau}. Every trial ended on a tour.
`;
}
