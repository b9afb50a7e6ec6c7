import { createHash } from "node:crypto";
import { stat } from "node:fs/promises";
import { type Checkpoint, readCheckpoint, writeCheckpoint } from "../../formats/checkpoint.js";
import { loadJson } from "../../formats/files.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { tourDefect } from "../../model/network.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { fixedLinks } from "../../optimized/instance/links.js";
import type { Chosen } from "../../optimized/trials/settings.js";
import { Tally } from "../../optimized/trials/tally.js";
import { writeOutput } from "../support/output-files.js";
import { version } from "../support/process.js";
import { warn } from "../support/terminal.js";

export interface PlannedRun {
  readonly instance: Instance;
  readonly chosen: Chosen;
  readonly seed: number;
  readonly trials: number;
}

export interface OpenCheckpoint {
  /** Starts with the trials that the file holds. */
  readonly tally: Tally;
  /** Saves a last time. */
  close(): Promise<void>;
}

const SAVE_EVERY = 1000;
/** A file of very many trials is saved less often, so that saving takes at most a twentieth of the time. */
const THRIFT = 20;

/** Reads the file if there is one, and from then on saves the tally to it, within a second of each change. */
export async function openCheckpoint(file: string, run: PlannedRun): Promise<OpenCheckpoint> {
  const { instance, chosen, seed } = run;
  const identity = {
    version,
    instance: { name: instance.name, sha256: digest(instance) },
    settings: { ...chosen, seed },
  };
  const existing = await stat(file).catch(() => undefined);
  if (file === "-" || existing?.isFile() === false) throw new InputError("a checkpoint must be a file", { file });
  const saved = existing?.size ? readCheckpoint(await loadJson(file), file) : undefined;
  const objection = saved && (mismatch(saved, identity) ?? damage(saved, run) ?? surplus(saved, run));
  if (objection) throw new InputError(objection, { file });
  if (saved && saved.version !== version) {
    warn(`${file} is from hopfield-tsp ${saved.version}, whose trials may differ from those of ${version}`);
  }

  const tally = new Tally(saved);
  let savedSize = tally.size;
  let saving: Promise<void> = Promise.resolve();
  let timer = setTimeout(saveRegularly, SAVE_EVERY).unref();

  /** Returns the milliseconds for which it held the thread. */
  function save(): number {
    const [began, size] = [performance.now(), tally.size];
    if (size === savedSize) return 0;
    const text = writeCheckpoint({ ...identity, ...tally.finished() });
    // A full disk must not cost the run: the next save tries again.
    saving = saving
      .then(() => writeOutput(file, text))
      .then(() => {
        savedSize = size;
      })
      .catch((error: Error) => warn(error.message));
    return performance.now() - began;
  }

  function saveRegularly(): void {
    timer = setTimeout(saveRegularly, Math.max(SAVE_EVERY, THRIFT * save())).unref();
  }

  return {
    tally,
    close(): Promise<void> {
      clearTimeout(timer);
      save();
      return saving;
    },
  };
}

/** Of what decides the tours: the names of the instance and its cities, and the file's layout, may change. */
function digest({ cities, metric, fixedEdges }: Instance): string {
  return createHash("sha256")
    .update(JSON.stringify([cities, metric.kind, fixedEdges]))
    .update(metric.kind === "EXPLICIT" ? metric.distances : metric.coordinates)
    .digest("hex");
}

function mismatch(
  saved: Checkpoint,
  { instance, settings }: Pick<Checkpoint, "instance" | "settings">,
): string | undefined {
  const advice = "or name another checkpoint file";
  if (saved.instance.sha256 !== instance.sha256) {
    return `this checkpoint is of another instance (${saved.instance.name}): solve that one, ${advice}`;
  }
  const name = Object.keys({ ...saved.settings, ...settings }).find((key) => saved.settings[key] !== settings[key]);
  return (
    name && `this checkpoint has ${name} ${saved.settings[name]}, not ${settings[name]}: use its settings, ${advice}`
  );
}

/** A tour that is printed must be one, and as long as is said, whatever has happened to the file. */
function damage({ best, trials }: Checkpoint, { instance }: PlannedRun): string | undefined {
  const isRight = (tour: readonly number[], length: number): boolean =>
    tourDefect(tour, instance.cities) === undefined &&
    tourLength(citiesOf(instance), tour) === length &&
    holdsFixedEdges(instance, tour);
  const isSound = best
    ? isRight(best.tour, best.length) &&
      isRight(best.networkTour, best.networkLength) &&
      trials.some(({ seed, length }) => seed === best.seed && length === best.length) &&
      trials.every(({ length }) => length >= best.length)
    : trials.length === 0;
  return isSound ? undefined : "the checkpoint is damaged: its best tour does not fit its trials or the instance";
}

function holdsFixedEdges({ cities, fixedEdges }: Instance, tour: readonly number[]): boolean {
  const fixed = fixedLinks(cities, fixedEdges);
  return tour.filter((city, i) => fixed.has(city, tour[(i + 1) % cities])).length >= fixedEdges.length;
}

function surplus({ trials, failures }: Checkpoint, run: PlannedRun): string | undefined {
  const seeds = [...trials, ...failures].map(({ seed }) => seed);
  if (seeds.some((seed) => seed < run.seed)) return "the checkpoint is damaged: it holds a trial before its first seed";
  const needed = seeds.reduce((last, seed) => Math.max(last, seed), 0) - run.seed + 1;
  return needed > run.trials
    ? `this checkpoint is of a longer run: resume it with --trials ${needed} or more`
    : undefined;
}
