// Whether suggested parameters give tours in a textbook program: a part of reports/parameters.md.
import type { Matrix } from "../../model/network.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { seededRandom } from "../../optimized/numerics/random.js";
import { audit } from "../../properties/audit/audit.js";
import { grid, mapGrid, total } from "../../properties/grid.js";
import { coefficientsOf, exactParameters } from "../../reference/extensions/families.js";
import { mean } from "../../studies/measurements.js";
import type { Solved } from "../../studies/reproduce/paper-tables.js";
import { markdownTable } from "../../views/markdown.js";

export const SUGGESTION_INSTANCES = ["gr24", "bays29"];

const TEXTBOOK = [
  { family: "hopfield-tank", A: 500, B: 500, C: 200, D: 500, sigma: 5 },
  { family: "sum-to-one", A: 500, B: 500, C: 0, D: 200, F: 0 },
] as const;
const [U0, TAU, DT, STEPS] = [0.02, 1, 1e-5, 2000];
/** The width of the noise at the start, in units of u0. The first is Hopfield and Tank's. */
const NOISES = [0.1, 1e-8];

export interface SuggestionRow {
  readonly name: string;
  readonly family: string;
  readonly setting: "textbook" | "suggested";
  readonly runs: number;
  /** For each noise, the ratio to the optimum of each run that gave a tour. */
  readonly ratios: readonly (readonly number[])[];
  /** The ratio of an average tour. */
  readonly chance: number;
}

/** The cities in order, if the outputs above ½ make a tour. */
export function tourIn(state: Matrix): number[] | undefined {
  const positions = state.map((_, i) => state.flatMap((row, x) => (row[i] > 0.5 ? x : [])));
  const tour = positions.flat();
  return positions.every(({ length }) => length === 1) && new Set(tour).size === state.length ? tour : undefined;
}

export function studySuggestions({ name, instance, optimum }: Solved, runs: number): SuggestionRow[] {
  const cities = citiesOf(instance);
  const n = cities.count;
  const distances = grid(n, n, cities.distance);
  const chance = total(distances.flat()) / (n - 1) / optimum;
  return TEXTBOOK.flatMap((model) => {
    const { family, ...textbook } = model;
    const { suggested, scale } = audit(instance, model, { scale: "longest", suggest: true });
    if (!suggested) throw new Error(`${name}: nothing is suggested for ${family}`);
    const d = mapGrid(distances, (distance) => distance / scale);
    const settings = {
      textbook,
      suggested: { ...suggested, ...("nPrime" in suggested && { sigma: suggested.nPrime - n }) },
    };
    return (["textbook", "suggested"] as const).map((setting) => {
      const exactly = Object.entries(coefficientsOf(family, exactParameters(settings[setting])));
      const coefficients = Object.fromEntries(exactly.map(([key, value]) => [key, Number(value)]));
      const ratios = NOISES.map((noise) =>
        Array.from({ length: runs }, (_, k) => tourIn(simulate(d, coefficients, noise, k + 1))).flatMap((tour) =>
          tour ? tourLength(cities, tour) / optimum : [],
        ),
      );
      return { name, family, setting, runs, ratios, chance };
    });
  });
}

/** The outputs after a fixed number of Euler steps of the potentials, with tanh and the leak. Nothing is nudged. */
function simulate(d: Matrix, coefficients: Record<string, number>, noise: number, seed: number): Matrix {
  const { a, b, c, s, f, beta, betaPerCity } = coefficients;
  const [n, random] = [d.length, seededRandom(seed)];
  // These hold one array for each position.
  const u = d.map(() => Float64Array.from(d, () => U0 * (Math.atanh(2 / n - 1) + noise * (2 * random() - 1))));
  const v = u.map((potentials) => potentials.slice());
  const [rows, columns, beside] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  for (let step = 0; step <= STEPS; step++) {
    rows.fill(0);
    columns.fill(0);
    for (let i = 0; i < n; i++) {
      for (let x = 0; x < n; x++) {
        v[i][x] = 1 / (1 + Math.exp((-2 * u[i][x]) / U0));
        rows[x] += v[i][x];
        columns[i] += v[i][x];
      }
    }
    const shared = beta + betaPerCity * n - c * rows.reduce((sum, row) => sum + row);
    for (let i = 0; i < n; i++) {
      for (let y = 0; y < n; y++) beside[y] = v[(i + 1) % n][y] + v[(i + n - 1) % n][y];
      for (let x = 0; x < n; x++) {
        let links = 0;
        for (let y = 0; y < n; y++) links += d[x][y] * beside[y];
        u[i][x] += DT * (shared - a * rows[x] - b * columns[i] + s * v[i][x] - f * links - u[i][x] / TAU);
      }
    }
  }
  return grid(n, n, (x, i) => v[i][x]);
}

export function suggestionsMarkdown(rows: readonly SuggestionRow[]): string {
  const table = markdownTable(rows, [
    { heading: "Instance", cell: ({ name }) => name, align: "left" },
    { heading: "Family", cell: ({ family }) => family, align: "left" },
    { heading: "Parameters", cell: ({ setting }) => setting, align: "left" },
    ...NOISES.flatMap((noise, k) => [
      { heading: `Tours at ${noise}`, cell: ({ ratios }: SuggestionRow) => `${ratios[k].length}` },
      {
        heading: "Ratio",
        cell: ({ ratios }: SuggestionRow) => (ratios[k].length > 0 ? mean(ratios[k]).toFixed(2) : ""),
      },
    ]),
  ]);
  const settings = TEXTBOOK.map(({ family, ...parameters }) => {
    const values = Object.entries(parameters).map(([key, value]) => `${key} = ${value}`);
    return `- \`${family}\` has ${values.join(", ")}.`;
  });
  const chances = new Set(rows.map(({ name, chance }) => `${chance.toFixed(2)} on ${name}`));
  return `## Suggested parameters in a textbook program

The program takes ${STEPS} Euler steps of the potentials, with tanh, u0 = ${U0}, tau = ${TAU} and dt = ${DT}, on distances that are
divided by the longest. It starts from outputs of 1/n, with uniform noise of up to ${NOISES.map((noise) => `${noise}·u0`).join(" or ")} on each potential.
It is never nudged. A run gives a tour if the outputs above ½ make one. The textbook parameters are these, and the
suggested ones are what \`audit --suggest\` makes of them.

${settings.join("\n")}

For each noise, the table gives how many of ${rows[0].runs} runs gave a tour, and the mean ratio of their lengths to the optimum.

${table}

A tour that is drawn at random has a mean ratio of ${[...chances].join(", and ")}.`;
}
