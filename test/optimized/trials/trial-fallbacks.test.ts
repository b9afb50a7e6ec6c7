// What a trial says when it could not run as asked. Neither cause arises on a sound machine with ordinary distances.
import { expect, it, vi } from "vitest";
import { findSaddle } from "../../../optimized/network/saddle.js";
import { prepareTrials } from "../../../optimized/trials/trial.js";
import { scattered } from "../../support/scattered.js";

vi.mock("../../../optimized/network/saddle.js", { spy: true });
vi.mock("../../../optimized/threads/webassembly.js", () => ({ allowRelaxedSimd() {}, WHY_NO_KERNEL: "no addresses" }));

const run = (cities, settings) => prepareTrials(scattered(cities), { improve: "none", ...settings }).run(1);

it("says why the JavaScript engine ran", () => {
  expect(run(5, {}).whyJavaScript).toBe("no addresses");
});

it.each([0, 1])("does not jump from a saddle that has an output of %i", (output) => {
  findSaddle.mockReturnValueOnce({ column: new Float64Array(33).fill(1 / 33).fill(output, 32), singular: false });
  const { whyExact, approximation } = run(33, { fast: true });
  expect([whyExact, approximation]).toEqual(["the saddle does not lie inside the cube", undefined]);
});

it("says which scheme kept it from being fast", () => {
  expect(run(9, { fast: true, scheme: "multilevel" }).whyExact).toBe(
    "it needs --scheme classic, and the scheme was multilevel",
  );
});
