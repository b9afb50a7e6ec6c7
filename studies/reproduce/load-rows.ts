import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { loadInstance } from "../../formats/load-instance.js";
import { systemReason } from "../../formats/system-reason.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import type { PaperRow } from "./paper-tables.js";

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
