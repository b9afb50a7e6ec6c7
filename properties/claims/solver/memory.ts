/** The memory that `solve` counts on. By it, a run is refused before it starts, or given its threads. */

import { constant } from "fast-check";
import { claim, listing } from "../../claim.js";
import { documentedSettings } from "../../compare/wiring.js";
import { broken, HELD } from "../../outcome.js";
import type { SizeRequest, SolveSettings } from "../../tour-operations.js";

/** Lists and buffers take at least this many doubles for each city, and at most so many. */
const [MIN_DOUBLES_A_CITY, MAX_DOUBLES_A_CITY] = [100, 600];
/** Each block of 32 positions or more has row sums of its own. */
const BLOCK = 32;

/** The doubles in the matrices that the docs list, for one network. */
function doublesOf(n: number, m: number, options: SolveSettings, distances: "dense" | "sparse" | "low-rank"): number {
  const stages = options.integrator === "runge-kutta" ? 1 : 0;
  if (distances === "low-rank") return 2 * n * m;
  if (options.fast) return 4.75 * n * m;
  return (4 + stages) * n * m + (distances === "dense" ? n * n : 0);
}

function networksOf({ cities: n, fixedEdges, options }: SizeRequest): number[] {
  const { scheme, compress } = documentedSettings(n, options, fixedEdges);
  const m = n - fixedEdges.length;
  const whole = doublesOf(n, m, options, compress ? "low-rank" : "dense");
  if (scheme === "multilevel") return [];
  return scheme === "classic" ? [whole] : [doublesOf(n, m, options, m === n ? "sparse" : "dense"), whole];
}

const ASKED: readonly SolveSettings[] = [
  { scheme: "multilevel" },
  ...(["classic", "divide-and-conquer"] as const).flatMap((scheme): SolveSettings[] => [
    { scheme },
    { scheme, compress: true },
    { scheme, integrator: "euler" },
    { scheme, integrator: "runge-kutta" },
  ]),
];

export const memoryFollowsTheDocs = claim({
  id: "memory-follows-the-docs",
  statement:
    "The memory by which solve admits or refuses a run is that of the documented matrices, and of its buffers.",
  source: "docs/theory/performance.md",
  needs: ["memoryNeeded"],
  ...listing(() => {
    const chains = Array.from({ length: 1000 }, (_, k): [number, number] => [2 * k, 2 * k + 1]);
    const requests: SizeRequest[] = [
      ...[[], chains].flatMap((fixedEdges) => ASKED.map((options) => ({ cities: 8000, fixedEdges, options }))),
      ...[false, true].map((compress) => ({
        cities: 8000,
        fixedEdges: [],
        options: { scheme: "classic", fast: true, compress } as const,
      })),
    ];
    return requests.map((request) => constant(request));
  }),
  check: async (subject, request) => {
    const { cities } = request;
    const networks = networksOf(request);
    const matrices = networks.reduce((sum, doubles) => sum + doubles, 0);
    const buffers = cities * (MAX_DOUBLES_A_CITY * Math.max(1, networks.length) + (networks.length * cities) / BLOCK);
    const [least, most] = [8 * (matrices + MIN_DOUBLES_A_CITY * cities), 8 * (matrices + buffers)];
    const bytes = await subject.memoryNeeded(request);
    return bytes >= least && bytes <= most ? HELD : broken("The memory is miscounted.", [least, most], bytes);
  },
});
