import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { ROOT } from "../../../support/run-cli.js";
import { SITES, type Site } from "./planted-faults.js";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 3) }, (_, k) => k + 1);

// One copy of the package holds every fault, and a global variable switches one on.
const directory = mkdtempSync(join(tmpdir(), "hopfield-tsp-"));
const copy = join(directory, "node_modules", "hopfield-tsp");
afterAll(() => rmSync(directory, { recursive: true, force: true }));
for (const name of ["dist", "package.json"]) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
SITES.forEach(plant);

function plant([file, code, ...faults]: Site) {
  const path = join(copy, "dist", "optimized", `${file}.js`);
  const [before, old, after] = code.split(/[«»]/);
  const parts = readFileSync(path, "utf8").split(before + old + after);
  if (parts.length !== 2) throw new Error(`optimized/${file} holds ${code} ${parts.length - 1} times, and not once`);
  const choices = faults.map(
    ([, name, wrong]) => `globalThis.fault === ${JSON.stringify(name)} ? (${wrong.split("$").join(`(${old})`)}) : `,
  );
  writeFileSync(path, parts.join(`${before}(${choices.join("")}${old})${after}`));
}

const load = (file: string) => import(pathToFileURL(join(copy, "dist", "properties", `${file}.js`)).href);
const [{ casesOf }, { claims }, { generateCase, tryCase }, { optimizedSubject }] = await Promise.all(
  ["claim", "claims/index", "runner/case", "subjects/optimized-subject"].map(load),
);

/** Whether a case of a default run fails. Unlike `certify`, it spends no time on shrinking. */
async function fails(id: string, seed: number) {
  const claim = claims.find((each) => each.id === id);
  const scope = {
    precision: "float64",
    maxCities: optimizedSubject.maxCities,
    explicitParameters: true,
    builtIn: true,
  };
  const { count, given } = casesOf(claim, scope, 100);
  for (let index = 0; index < count; index++) {
    const { value } = generateCase(given(index), seed, id, index);
    if ((await tryCase(optimizedSubject, claim, value, scope)).kind === "failed") return true;
  }
  return false;
}

const FAULTS = SITES.flatMap(([, , ...faults]) => faults);

it.each([...new Set(FAULTS.map(([id]) => id))])("%s holds while no fault is switched on", async (id) => {
  expect(await fails(id, 1)).toBe(false);
});

it.each(FAULTS)("%s catches %s", async (id, fault) => {
  Object.assign(globalThis, { fault });
  onTestFinished(() => void Object.assign(globalThis, { fault: undefined }));
  for (const seed of SEEDS) expect(await fails(id, seed), `seed ${seed}`).toBe(true);
});
