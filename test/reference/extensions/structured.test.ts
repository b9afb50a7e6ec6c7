import { expect, it } from "vitest";
import { exact } from "../../../reference/arithmetic.js";
import { structuredEnergy, structuredField, structuredLinearStep } from "../../../reference/extensions/structured.js";
import { asDecimals } from "../../../reference/fractions.js";
import { eulerStep } from "../../../reference/paper/dynamics.js";
import { asMatrix, energy, field } from "../../../reference/paper/energy.js";
import { exactly, irregular, SHAPES, scattered, WORKED } from "../examples.js";

const written = (rows) => rows.map((row) => row.map(String));

it.each(SHAPES)("gives the digits of the dense T for n = %i, K = %i", (n, K) => {
  for (const parameters of [undefined, { A: 5, B: "7.1", D: 0.3, nPrime: 11 }]) {
    const network = { ...irregular(n, K), parameters };
    const state = scattered(network);
    const [net, v] = exactly(network, state);
    expect(written(asDecimals(structuredField(network, state), 50))).toEqual(written(asMatrix(net, field(net, v, 50))));
    expect(`${structuredEnergy(network, state, 50)}`).toBe(`${energy(net, v, 50)}`);
  }
});

it("takes the dense Euler step, and cuts it off at both 0 and 1", () => {
  const state = [
    [0.9, 0],
    [0, 0.01],
    ["0.1", 0],
    [0, 0.5],
  ];
  const [net, v] = exactly(WORKED, state);
  const dense = eulerStep(net, v, { activation: "linear", dt: exact(0.1), u0: exact("0.3") }, 50).state;
  const after = written(asDecimals(structuredLinearStep(WORKED, state, 0.1, "0.3"), 50));
  expect(after).toEqual(written(asMatrix(net, dense)));
  expect(after.flat()).toEqual(expect.arrayContaining(["0", "1", expect.stringMatching(/^0\./)]));
});

it("refuses a state of the wrong shape", () => {
  expect(() => structuredField(WORKED, [[0]])).toThrow("4 rows of 2 values");
});
