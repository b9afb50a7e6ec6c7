import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "./scratch.js";

it("a run that skips a test says what is missing, and fails under FAIL_ON_SKIP", () => {
  const file = scratch();
  file("some.test.mjs", 'it("runs", () => {}); it.skip("is skipped", () => {});');
  const test = { globals: true, reporters: [resolve("test/support/skip-reporter.ts")] };
  const config = file("vitest.config.mjs", `export default ${JSON.stringify({ test })};`);
  const run = (FAIL_ON_SKIP) =>
    spawnSync(process.execPath, ["node_modules/vitest/vitest.mjs", "run", "--dir", file(""), "--config", config], {
      encoding: "utf8",
      env: { ...process.env, TSPLIB_DIR: "", FAIL_ON_SKIP },
    });
  expect(run("")).toMatchObject({ status: 0, stdout: expect.stringMatching(/1 in .*some.test.mjs.*set TSPLIB_DIR/s) });
  expect(run("1").status).toBe(1);
});
