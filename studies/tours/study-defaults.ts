import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seededRandom } from "../../optimized/numerics/random.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { TABLE_1 } from "../reproduce/paper-tables.js";
import { loadNamed } from "./load-named.js";
import { type DefaultRun, runDefault } from "./run-default.js";

const RANDOM_SIZES = [10_000, 20_000, 50_000, 100_000];
const SIDE = 1e6;

/** The optimal tour of n uniform points in a unit square tends to this times √n, from above. */
export const TOUR_CONSTANT = 0.7124;

export interface TableRun extends DefaultRun {
  readonly name: string;
  readonly optimum: number;
  /** With `--improve 3-opt`, so without kicks. */
  readonly unkickedLength: number;
}

export interface RandomRun extends DefaultRun {
  readonly estimate: number;
}

export interface DefaultsStudy {
  readonly table: TableRun[];
  readonly random: RandomRun[];
}

/** What a newcomer gets from `solve FILE`, on Table 1's instances and on uniform random cities. */
export async function studyDefaults(main: string, folder: string): Promise<DefaultsStudy> {
  const table: TableRun[] = [];
  const names = TABLE_1.map(({ instance }) => instance);
  for (const { name, instance, optimum } of await loadNamed(folder, names)) {
    const run = await runDefault(main, join(folder, `${name}.tsp`));
    table.push({ ...run, name, optimum, unkickedLength: prepareTrials(instance, { improve: "3-opt" }).run(1).length });
  }
  const random: RandomRun[] = [];
  const scratch = await mkdtemp(join(tmpdir(), "hopfield-tsp-"));
  try {
    for (const cities of RANDOM_SIZES) {
      const file = join(scratch, `random${cities}.tsp`);
      await writeFile(file, randomInstance(cities));
      random.push({ ...(await runDefault(main, file)), estimate: TOUR_CONSTANT * SIDE * Math.sqrt(cities) });
    }
  } finally {
    await rm(scratch, { recursive: true });
  }
  return { table, random };
}

function randomInstance(cities: number): string {
  const random = seededRandom(cities);
  const coordinate = (): number => Math.floor(SIDE * random());
  const rows = Array.from({ length: cities }, (_, k) => `${k + 1} ${coordinate()} ${coordinate()}`);
  const header = ["TYPE: TSP", `DIMENSION: ${cities}`, "EDGE_WEIGHT_TYPE: EUC_2D", "NODE_COORD_SECTION"];
  return [...header, ...rows, "EOF", ""].join("\n");
}
