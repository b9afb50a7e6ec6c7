/**
 * The reference, run on unknowns. Its source is bundled unchanged, with `Term` in the place of decimal.js, so each of
 * its functions returns the formula that it computes. No proof types a weight, a parameter or an energy again.
 */

import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Decimal } from "decimal.js";
import { build, type Plugin } from "esbuild";
import { grid } from "../../properties/grid.js";
import { tabulate } from "../../reference/arithmetic.js";
import { type ExactNetwork, exactNetwork } from "../../reference/paper/parameters.js";
import type * as definitions from "./definitions.js";
import { above, atLeast, atMost, constant, type Formula, real, Term } from "./terms.js";

export type Reference = typeof definitions;

/** The reference asks how many digits a quotient should have. A term has them all, whatever is asked. */
export const DIGITS = 40;

/** The reference multiplies a matrix by a vector in BigInt, for speed. Terms need the sum of products itself. */
const PRODUCTS = `import { dot } from "./arithmetic.js";
export const times = (matrix, vector) => matrix.map((row) => dot(row, vector));
export const matrixProduct = undefined;`;

/** `edit` may change the text of each source file first. Tests use it to show that a wrong weight breaks a proof. */
export async function symbolicReference(edit = (source: string): string => source): Promise<Reference> {
  const sources: Plugin = {
    name: "reference",
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
        contents: /reference[\\/]products\.ts$/.test(path) ? PRODUCTS : edit(await readFile(path, "utf8")),
        loader: "ts",
      })),
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("definitions.ts", import.meta.url))],
    bundle: true,
    format: "cjs",
    packages: "external",
    plugins: [sources],
    write: false,
  });
  const require = createRequire(import.meta.url);
  const module = { exports: {} };
  const run = new Function("require", "module", outputFiles[0].text);
  run((name: string) => (name === "decimal.js" ? { Decimal: Term } : require(name)), module);
  return module.exports as Reference;
}

/** A number of cities, and a number of chains. */
export interface Size {
  readonly n: number;
  readonly K: number;
}

/** Every size of network from 3 to `maxCities` cities, with every number of chains. */
export function sizesUpTo(maxCities: number): Size[] {
  const cities = tabulate(maxCities - 2, (k) => k + 3);
  return cities.flatMap((n) => tabulate(Math.floor(n / 2) + 1, (K) => ({ n, K })));
}

export function sizeName({ n, K }: Size): string {
  return `n = ${n}, K = ${K}`;
}

export interface UnknownNetwork {
  readonly network: ExactNetwork;
  /** The unknown distances, each once. */
  readonly distances: readonly Decimal[];
  readonly hypotheses: readonly Formula[];
}

/**
 * The paper's network on unknown distances, for an unknown C > 0. The distances are in units of dU, which the proof
 * `scaling` shows to lose nothing. The hypotheses only put them between dL and 1, so they admit dU = 0 as well.
 */
export function unknownNetwork(reference: Reference, { n, K }: Size): UnknownNetwork {
  // The couples, and the distances that count as 0, are read off a network of the same size.
  const { m, couple, d: unit } = exactNetwork({ distances: grid(n, n, () => 1), chains: K, C: 1 });
  const d = (x: number, y: number): Decimal => (unit(x, y).isZero() ? constant(0) : real(distanceName(x, y)));
  const distances = grid(n, n, (x, y) => (x < y && !unit(x, y).isZero() ? [d(x, y)] : [])).flat(2);
  const [C, dL, dU] = [real("C"), real("dL"), constant(1)];
  const scaling = reference.paperSetting(C, K, m, dL, dU);
  return {
    network: { n, K, m, couple, d, dL, dU, ...scaling, ...scaling.scaled },
    distances,
    hypotheses: [above(C, 0), atLeast(dL, 0), ...distances.map((distance) => atMost(dL, distance, dU))],
  };
}

export function distanceName(x: number, y: number): string {
  return `d${Math.min(x, y)}${Math.max(x, y)}`;
}

/** The same network, with unknowns for A, B, D and the bias in the place of the paper's setting. */
export function withUnknownParameters(network: ExactNetwork): ExactNetwork {
  return { ...network, scaled: { A: real("A"), B: real("B"), C: real("C"), D: real("D"), bias: real("bias") } };
}

/** The state in which position i is entered at `entries[i]`. */
export function stateEntering({ n, m }: ExactNetwork, entries: readonly number[]): Decimal[] {
  return tabulate(n * m, (k) => constant(Number(entries[Math.floor(k / n)] === k % n)));
}

/** Every tour of the network, as the cities at which its positions are entered. */
export function allTours(network: ExactNetwork, start: readonly number[] = []): (readonly number[])[] {
  const { n, m, couple } = network;
  if (start.length === m) return [start];
  const next = tabulate(n, (x) => x).filter((x) => !start.includes(x) && !start.includes(couple(x)));
  return next.flatMap((x) => allTours(network, [...start, x]));
}
