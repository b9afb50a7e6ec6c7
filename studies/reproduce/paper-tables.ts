// Tables 1 and 2 as the paper prints them, and the TSPLIB instances that their rows name.
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { loadInstance, systemReason } from "../../formats/files.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";

/** The least, the mean and the commonest ratio of a tour's length to the optimum. */
export type Ratios = readonly [minimum: number, mean: number, mode: number];

export interface PaperRow {
  readonly instance: string;
  readonly cities: number;
  readonly optimum: number;
  /** The length of the tour 1, 2, …, n. It tells TSPLIB's file from another of the same name. */
  readonly control: number;
  readonly trials: number;
  readonly network: Ratios;
  readonly twoOpt: Ratios;
}

/** Table 1 of the paper, with TSPLIB's optima. */
export const TABLE_1: readonly PaperRow[] = [
  row("gr24", 24, 1272, 3436, 1000, [1.04, 1.4, 1.44], [1, 1.03, 1.01]),
  row("fri26", 26, 937, 1140, 1000, [1.19, 1.46, 1.43], [1, 1.04, 1.02]),
  row("bayg29", 29, 1610, 4625, 1000, [1.13, 1.47, 1.42], [1, 1.03, 1.02]),
  row("bays29", 29, 2020, 5752, 1000, [1.1, 1.52, 1.56], [1, 1.03, 1.02]),
  row("att48", 48, 10628, 49840, 1000, [1.36, 1.8, 1.74], [1, 1.04, 1.04]),
  row("gr48", 48, 5046, 19837, 1000, [1.36, 1.78, 1.74], [1, 1.04, 1.03]),
  row("eil51", 51, 426, 1308, 1000, [1.15, 1.48, 1.46], [1, 1.06, 1.06]),
  row("eil76", 76, 538, 1969, 1000, [1.24, 1.61, 1.65], [1.02, 1.08, 1.07]),
  row("pr76", 76, 108159, 150781, 1000, [1.72, 2.15, 2.03], [1, 1.05, 1.04]),
  row("gr96", 96, 55209, 81007, 1000, [1.86, 2.33, 2.29], [1.01, 1.07, 1.06]),
  row("kroA100", 100, 21282, 191387, 1000, [2.06, 2.6, 2.6], [1, 1.08, 1.07]),
  row("kroC100", 100, 20749, 183466, 1000, [2.22, 2.74, 2.64], [1, 1.08, 1.08]),
  row("kroD100", 100, 21294, 170990, 1000, [1.98, 2.47, 2.41], [1.01, 1.07, 1.06]),
  row("rd100", 100, 7910, 50560, 1000, [1.47, 1.99, 1.89], [1.01, 1.09, 1.08]),
  row("eil101", 101, 629, 2062, 1000, [1.4, 1.74, 1.68], [1.02, 1.08, 1.08]),
  row("lin105", 105, 14379, 36480, 1000, [1.94, 2.65, 2.62], [1, 1.07, 1.08]),
  row("gr120", 120, 6942, 50021, 1000, [1.88, 2.34, 2.28], [1.02, 1.08, 1.08]),
  row("ch130", 130, 6110, 47797, 1000, [1.7, 2.2, 2.1], [1.02, 1.08, 1.07]),
  row("ch150", 150, 6528, 52814, 1000, [1.83, 2.19, 2.15], [1.03, 1.1, 1.08]),
  row("gr202", 202, 40160, 58150, 500, [1.71, 1.98, 1.99], [1.03, 1.08, 1.07]),
  row("a280", 280, 2579, 2808, 500, [2.75, 3.21, 3.13], [1.06, 1.12, 1.12]),
  row("pcb442", 442, 50778, 221440, 500, [2.48, 2.85, 2.88], [1.06, 1.11, 1.11]),
  row("pa561", 561, 2763, 4869, 250, [2.53, 2.91, 2.9], [1.08, 1.12, 1.12]),
  row("gr666", 666, 294358, 423710, 250, [3.1, 3.43, 3.46], [1.08, 1.11, 1.1]),
  row("pr1002", 1002, 259045, 349403, 125, [4.23, 4.6, 4.61], [1.07, 1.1, 1.1]),
  row("pr2392", 2392, 378032, 378032, 25, [5.44, 5.7, 5.63], [1.11, 1.13, 1.13]),
  row("pla7397", 7397, 23260728, 194900537, 5, [14.5, 14.77, 14.5], [1.1, 1.11, 1.11]),
  row("usa13509", 13509, 19982859, 1590833042, 5, [12.91, 13.26, 12.91], [1.1, 1.12, 1.1]),
];

/** What Table 2 adds to Table 1: the seconds that the paper's method took, and LKH-3's ratios and seconds. */
export const TABLE_2: Readonly<
  Record<string, { seconds: number; lkh: readonly [minimum: number, mean: number, seconds: number] }>
> = {
  bays29: { seconds: 0.04, lkh: [1, 1, 0] },
  pr76: { seconds: 0.23, lkh: [1, 1, 0.01] },
  lin105: { seconds: 0.41, lkh: [1, 1, 0] },
  a280: { seconds: 4.47, lkh: [1, 1, 0.01] },
  pcb442: { seconds: 6.78, lkh: [1, 1, 0.13] },
  pa561: { seconds: 9.59, lkh: [1, 1, 0.52] },
  gr666: { seconds: 16.95, lkh: [1, 1.0003, 2.95] },
  pr1002: { seconds: 19.24, lkh: [1, 1, 0.51] },
  pr2392: { seconds: 149, lkh: [1, 1, 4.51] },
  pla7397: { seconds: 3675, lkh: [1, 1, 292] },
  usa13509: { seconds: 33185, lkh: [1.0000008, 1.00002, 3479] },
};

function row(
  instance: string,
  cities: number,
  optimum: number,
  control: number,
  trials: number,
  network: Ratios,
  twoOpt: Ratios,
): PaperRow {
  return { instance, cities, optimum, control, trials, network, twoOpt };
}

/** The row of Table 1 with this name, in any letter case. */
export function paperRow(name: string): PaperRow {
  const row = TABLE_1.find(({ instance }) => instance.toLowerCase() === name.toLowerCase());
  if (row !== undefined) return row;
  const names = TABLE_1.map(({ instance }) => instance).join(", ");
  throw new InputError(`Table 1 has no row "${name}": its rows are ${names}`);
}

/** The instances of those rows that `folder` holds, as NAME.tsp or NAME.tsp.gz in any letter case, by name. */
export async function loadRows(folder: string, rows: readonly PaperRow[]): Promise<Map<string, Instance>> {
  const files = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "ENOTDIR" ? "it is a file" : systemReason(error);
    throw new InputError(`cannot be read as a folder: ${reason}`, { file: folder });
  });
  const instances = new Map<string, Instance>();
  for (const row of rows) {
    const name = files.toSorted().find((file) => new RegExp(`^${row.instance}\\.tsp(\\.gz)?$`, "i").test(file));
    if (name !== undefined) instances.set(row.instance, await loadRow(join(folder, name), row));
  }
  return instances;
}

/** The ratios would mean nothing for another instance under the same name. */
async function loadRow(file: string, { instance: name, cities, control }: PaperRow): Promise<Instance> {
  const instance = await loadInstance(file);
  const refuse = (reason: string): InputError => new InputError(`this is not TSPLIB's ${name}: ${reason}`, { file });
  if (instance.cities !== cities) throw refuse(`it has ${instance.cities} cities, not ${cities}`);
  const length = tourLength(citiesOf(instance), [...Array(cities).keys()]);
  if (length !== control) throw refuse(`the tour 1, 2, …, ${cities} has length ${length}, not ${control}`);
  return instance;
}

export interface Solved {
  readonly name: string;
  readonly instance: Instance;
  readonly optimum: number;
}

/** These instances of Table 1, in its order. A study of fewer would be another study, so all must be there. */
export async function loadNamed(folder: string, names: readonly string[]): Promise<Solved[]> {
  const rows = TABLE_1.filter(({ instance }) => names.includes(instance));
  const instances = await loadRows(folder, rows);
  return rows.map(({ instance: name, optimum }) => {
    const instance = instances.get(name);
    if (instance === undefined) throw new InputError(`holds no ${name}.tsp`, { file: folder });
    return { name, instance, optimum };
  });
}
