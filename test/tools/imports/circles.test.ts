import { expect, it } from "vitest";
import { circularImports } from "../../../tools/imports/circles.js";

const oneWay = {
  "top/index.ts": 'export * from "./a/one.js";',
  "top/a/one.ts": 'import type { B } from "../b/two.js"; import "../shared.js";',
  "top/b/two.ts": 'import "node:fs"; import "../shared.js";',
  "top/shared.ts": "",
};

it("imports that run one way are allowed, through a folder's own files too", () => {
  expect(circularImports(oneWay)).toEqual([]);
});

it("two folders that import each other are named, though no file is on a circle", () => {
  expect(circularImports({ ...oneWay, "top/b/three.ts": 'await import("../a/four.js");' })).toEqual([
    "top/a/one.ts imports top/b/two.ts, and top/b depends on top/a.",
    "top/b/three.ts imports top/a/four.ts, and top/a depends on top/b.",
  ]);
});
