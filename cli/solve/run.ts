// What `solve` does once its flags are parsed: read, run the trials, print, and write the files.
import { extname } from "node:path";
import { writeTour } from "../../formats/tour.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { type Bookkeeping, type SolveOptions, solveInstance } from "../../optimized/solve.js";
import type { Progress } from "../../optimized/trials/progress.js";
import type { Recording } from "../../optimized/trials/recorder.js";
import { type Chosen, chooseSettings, type TrialSettings } from "../../optimized/trials/settings.js";
import { Tally } from "../../optimized/trials/tally.js";
import { runJson, tourCsv } from "../../views/run/data.js";
import { describeTrouble, type RunResult } from "../../views/run/result.js";
import { progressText, runText } from "../../views/run/text.js";
import { type InputFlags, instanceFrom } from "../support/input-flags.js";
import { checkOutputs, writeOutput } from "../support/output-files.js";
import { interruption } from "../support/process.js";
import { colorsFor, print, printJson, statusLine, warn } from "../support/terminal.js";

export interface SolveFlags extends TrialSettings, InputFlags {
  readonly trials: number;
  readonly seed: number;
  /** In GiB. */
  readonly maxMemory?: number;
  readonly checkpoint?: string;
  readonly optimum?: number;
  readonly json?: boolean;
  readonly output?: string;
  readonly plot?: string;
  readonly html?: string;
}

export async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const { scheme, improve, C, tau, integrator, activation, compress, fast, everyPair, threads, trials, seed } = flags;
  const settings = { scheme, improve, C, tau, integrator, activation, compress, fast, everyPair };
  refuseOtherFormats(flags);
  await checkOutputs([flags.json ? "-" : undefined, flags.output, flags.plot, flags.html, flags.checkpoint], [file]);
  const instance = await instanceFrom(file, flags);
  const chosen = chooseSettings(instance, settings);
  warnOfIdleFlags(flags, chosen);
  const checkpoint =
    flags.checkpoint === undefined
      ? undefined
      : await (await import("./checkpoint.js")).openCheckpoint(flags.checkpoint, {
          instance,
          chosen,
          seed,
          trials,
        });
  const tally = checkpoint?.tally ?? new Tally();
  const resumed = tally.size;

  const { signal, release } = interruption();
  const options = {
    ...settings,
    trials,
    seed,
    threads,
    maxMemory: flags.maxMemory && flags.maxMemory * 2 ** 30,
    signal,
  };
  try {
    const began = performance.now();
    // Of several trials only the best is shown, so it is cheaper to run that one again than to record them all.
    const record = flags.html !== undefined && trials === 1;
    await solveUntilInterrupted(instance, options, { tally, record }).finally(checkpoint?.close);
    const { best, ...outcomes } = tally.finished();
    if (best === undefined) return warn("interrupted before any trial had ended on a tour");
    const seconds = (performance.now() - began) / 1000;
    const solution = { ...best, chosen, ...outcomes };
    const run = { instance, solution, optimum: flags.optimum, asked: trials, resumed, seconds };
    show(run, flags);
    await writeFiles(
      run,
      flags,
      async () => tally.recordings ?? recordAgain(instance, { ...options, seed: best.seed }),
    );
  } finally {
    release();
  }
}

/** A file's name must not promise a format that is not in it. */
function refuseOtherFormats({ output = "", plot = "" }: SolveFlags): void {
  if (/^(png|jpe?g|gif|webp|pdf|eps|html?)$/.test(extensionOf(plot))) {
    throw new InputError("--plot writes SVG, so give it a name that ends in .svg", { file: plot });
  }
  if (/^(xlsx?|ods|geojson|gpx|kml|xml|mat|npy|svg|png|pdf|html?|zip)$/.test(extensionOf(output))) {
    throw new InputError("--output writes .tour, .csv, .tsv or .json; --plot and --html draw", { file: output });
  }
}

function extensionOf(path: string): string {
  return extname(path.toLowerCase().replace(/\.gz$/, "")).slice(1);
}

function warnOfIdleFlags(flags: SolveFlags, chosen: Chosen): void {
  if (chosen.scheme === "trivial") return;
  if (flags.tau && !chosen.tau) warn(`--tau plays no part in the ${chosen.scheme} scheme`);
  if (flags.compress && !chosen.compress) warn(`--compress plays no part in the ${chosen.scheme} scheme`);
  if (flags.everyPair && !chosen.everyPair) warn(`--every-pair plays no part with --improve ${chosen.improve}`);
}

async function solveUntilInterrupted(instance: Instance, options: SolveOptions, books: Bookkeeping): Promise<void> {
  const began = performance.now();
  let latest: Progress | undefined;
  const erase = statusLine(() => progressText(latest, (performance.now() - began) / 1000));
  const onProgress = (progress: Progress): void => {
    latest = progress;
  };
  try {
    await solveInstance(instance, { ...options, onProgress }, books);
  } catch (error) {
    if (!options.signal?.aborted || error !== options.signal.reason) throw error;
  } finally {
    erase();
  }
}

async function recordAgain(instance: Instance, options: SolveOptions): Promise<readonly Recording[] | undefined> {
  const tally = new Tally();
  await solveUntilInterrupted(instance, { ...options, trials: 1 }, { tally, record: true });
  return tally.recordings;
}

function show(run: RunResult, { json, optimum = 0 }: SolveFlags): void {
  if (json) {
    printJson(runJson(run));
    describeTrouble(run).forEach(warn);
  } else print(runText(run, colorsFor(process.stdout), process.stdout.isTTY === true));
  // An optimum copied from this command's own output has ten digits.
  if (run.solution.length < optimum * (1 - 1e-9)) warn(`the tour is shorter than --optimum ${optimum}`);
}

async function writeFiles(
  run: RunResult,
  { output, plot, html }: SolveFlags,
  recordings: () => Promise<readonly Recording[] | undefined>,
): Promise<void> {
  if (output !== undefined) await writeOutput(output, tourFile(run, extensionOf(output)));
  if (plot !== undefined) await writeOutput(plot, (await import("../../views/run/figure.js")).tourFigure(run));
  if (html !== undefined) {
    await writeOutput(html, (await import("../../views/run/page.js")).runPage(run, await recordings()));
  }
}

function tourFile(run: RunResult, extension: string): string {
  if (extension === "json") return `${JSON.stringify(runJson(run))}\n`;
  if (extension === "csv" || extension === "tsv") return tourCsv(run, extension === "csv" ? "," : "\t");
  return writeTour({ name: run.instance.name, ...run.solution });
}
