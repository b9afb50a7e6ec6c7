import { expect, it } from "vitest";
import { compile, readSources } from "../../../../assembly/compile.js";
import { kernelModulesOf } from "../../../../optimized/kernel/kernel.js";
import { kernelModules } from "../../../../optimized/network/kernel-engine.js";
import { allowRelaxedSimd } from "../../../../optimized/threads/webassembly.js";
import { fastPathClaims } from "../../../../properties/claims/solver/fast-paths.js";
import { certify } from "../../../../properties/runner/certify.js";
import { fastPathAdaptor } from "../../../../properties/subjects/fast-path-adaptor.js";
import { optimizedSubject } from "../../../../properties/subjects/optimized-subject.js";

// Stryker sees neither the kernel nor the threads that run it, so faults are planted in its source and compiled.
const IN_A_HELPER = "scratch > zeros + stride";
const INTEGERS = "integer-product-is-bounded";
const LIMITS = "integer-product-does-not-overflow";
const MODES = "mode-product-is-bounded";
const FAULTS = [
  [
    "a dropped edge tile",
    "tile-edges-agree",
    "product.ts",
    "j < count; j += 2) {\n        const from",
    "j + 1 < count; j += 2) {\n        const from",
  ],
  ["a dropped last panel", "block-edges-agree", "product.ts", "row < outputStride", "row + 64 < outputStride"],
  ["a wrong stride", "block-edges-agree", "product.ts", "from + inputStride", "from + (depth << 3)"],
  ["a wrong start of a slice", "cache-edge-agrees", "product.ts", "(k << 6)", "(k << 5)"],
  [
    "a dropped last block",
    "block-edges-agree",
    "blocks.ts",
    "(positions + blockSize - 1)",
    "(positions + blockSize - 2)",
  ],
  [
    "a block size taken for granted",
    "wide-block-edges-agree",
    "statistics.ts",
    "}\n  const first = block * blockSize",
    "}\n  const first = block * 32",
  ],
  ["a lost entry of a list", "sparse-switch-agrees", "product.ts", "place < last", "place + 4 < last"],
  [
    "a neuron skipped as if at 0",
    "sparse-switch-agrees",
    "advance.ts",
    "!v128.any_true(v128.load(",
    "!i64x2.all_true(v128.load(",
  ],
  ["a release overlooked", "sparse-switch-agrees", "advance.ts", "watching = releasing", "watching = false"],
  ["a position at rest lost from the sums", "resting-positions-agree", "advance.ts", "addStill(i, rows);", ""],
  ["a 1 thought at rest", "resting-positions-agree", "rest.ts", "+ A - links", "+ A"],
  ["zeros thought at rest", "resting-positions-agree", "rest.ts", "- B >= -margin", "- B >= 1e9"],
  ["two 1s taken for one", "resting-positions-agree", "rest.ts", "columnOf(position) !== 1", "columnOf(position) < 1"],
  ["a correction in the wrong place", "compression-is-as-stated", "product.ts", "(k & ~63) * cities", "0"],
  ["one column's sum for two", "compression-is-as-stated", "field.ts", "(last << 3)", "(position << 3)"],
  ["a lost saving", "phase-one-product-agrees", "product.ts", "let k: usize = 0;\n", "let k: usize = 1;\n"],
  ["a lost coefficient", "compression-is-as-stated", "statistics.ts", "let k: usize = 0", "let k: usize = 16"],
  ["a scale that overflows a sum", LIMITS, "approximate.ts", "262000 -", "263000 -"],
  ["a scale that overflows a velocity", LIMITS, "approximate.ts", "/ 32000", "/ 34000"],
  [
    "a lost centre of the distances",
    INTEGERS,
    "approximate.ts",
    "centre * laneSum(total)",
    "0.99 * centre * laneSum(total)",
  ],
  ["one position's scale for two", INTEGERS, "approximate.ts", "1 / scaleB", "1 / scaleA"],
  ["a pair of cities lost from the list", INTEGERS, "approximate.ts", "(a | b) !== 0", "a !== 0"],
  ["velocities in 10 bits", INTEGERS, "approximate.ts", "max(1e-300, max(", "max(1e-300, 64 * max("],
  ["integers where few neurons move", INTEGERS, "approximate.ts", "FEW: usize = 256", "FEW: usize = 512"],
  ["a block's last links lost", INTEGERS, "statistics.ts", "addLastLinks(block);", ""],
  ["snapping that goes unnoticed", INTEGERS, "advance.ts", "? 1e-11", "? 1e-2"],
  ["κ for κ²", MODES, "approximate.ts", "kappa * kappa", "kappa"],
  ["modes that are never used", MODES, "approximate.ts", "return held >=", "return 0 >="],
  [
    "a lost last mode",
    MODES,
    "approximate.ts",
    "spreadMatrix, MODE_BYTES >> 3, cachedScratch",
    "spreadMatrix, 15, cachedScratch",
  ],
  [
    "a slice lost by a thread",
    "threads-change-nothing",
    "index.ts",
    "  if (pass === 0)",
    `  if (pass === 4 && ${IN_A_HELPER}) return;\n  if (pass === 0)`,
  ],
];

async function subjectWith(sources, shared) {
  allowRelaxedSimd();
  const module = new WebAssembly.Module(await compile(sources, { shared, fused: true, optimize: false }));
  const modules = shared ? (memory) => (memory === "shared" ? module : kernelModules(memory)) : () => module;
  return { ...optimizedSubject, ...fastPathAdaptor(modules) };
}

it("passes the kernel that is compiled in the same way without a fault", async () => {
  const claims = [...new Set(FAULTS.map(([, id]) => id))];
  const sources = readSources();
  const alone = await certify(await subjectWith(sources, false), { seed: 1, claims: claims.slice(0, -1) });
  const shared = await certify(await subjectWith(sources, true), { seed: 1, claims: claims.slice(-1) });
  expect([alone.verdict, shared.verdict]).toEqual(["passed", "passed"]);
});

it.each(["fused", "unfused"])("passes the %s build", async (build) => {
  const modules = kernelModulesOf([build], allowRelaxedSimd);
  expect([modules("alone"), modules("shared")]).toEqual([
    expect.any(WebAssembly.Module),
    expect.any(WebAssembly.Module),
  ]);
  const claims = fastPathClaims.map(({ id }) => id);
  expect((await certify({ ...optimizedSubject, ...fastPathAdaptor(modules) }, { seed: 3, claims })).verdict).toBe(
    "passed",
  );
});

it.each(FAULTS)("catches %s", async (_, id, file, right, wrong) => {
  const sources = readSources();
  expect(sources[file]).toContain(right);
  const imports = wrong.includes(IN_A_HELPER) ? 'import { scratch, stride, zeros } from "./settings";\n' : "";
  const faulty = { ...sources, [file]: imports + sources[file].replace(right, wrong) };
  const subject = await subjectWith(faulty, id === "threads-change-nothing");
  for (const seed of [1, 2]) {
    const { verdict, claims } = await certify(subject, { seed, claims: [id] });
    expect(verdict).toBe("failed");
    expect(claims[0].counterexample.message).toMatch(/further from the exact value/);
  }
});
