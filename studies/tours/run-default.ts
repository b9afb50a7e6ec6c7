import { spawnSync } from "node:child_process";
import { loadInstance } from "../../formats/load-instance.js";
import { tourDefect } from "../../model/network.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { isTwoOptimal } from "../../optimized/local-search/two-opt.js";
import type { Chosen } from "../../optimized/trials/settings.js";

export interface DefaultRun {
  readonly cities: number;
  readonly chosen: Chosen;
  readonly networkLength: number;
  readonly length: number;
  /** Of the whole process, from Node's start to its exit. */
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

/** Runs `solve FILE --json` with the command whose script is `main`, and checks the tour that it prints. */
export async function runDefault(main: string, file: string): Promise<DefaultRun> {
  const preload = new URL("report-usage.js", import.meta.url).href;
  const began = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", preload, main, "solve", file, "--json"], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`solve ${file} failed: ${output[2]}`);
  const printed: Omit<DefaultRun, "seconds"> & { tour: number[] } = JSON.parse(String(output[1]));
  const usage: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  const cities = citiesOf(await loadInstance(file));
  const tour = printed.tour.map((city) => city - 1);
  if (tourDefect(tour, cities.count) || tourLength(cities, tour) !== printed.length || !isTwoOptimal(cities, tour)) {
    throw new Error(`solve ${file} did not print a 2-optimal tour of the length that it gave`);
  }
  return {
    cities: cities.count,
    chosen: printed.chosen,
    networkLength: printed.networkLength,
    length: printed.length,
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakBytes: 1024 * usage.maxRSS,
  };
}
