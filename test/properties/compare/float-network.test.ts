import { describe, expect, it } from "vitest";
import {
  floatEnergy,
  floatField,
  floatNetwork,
  inhibition,
  magnitudes,
  weightNorm,
} from "../../../properties/compare/float-network.js";
import { mapGrid } from "../../../properties/grid.js";
import { energy, field } from "../../../reference/index.js";
import { irregular, SHAPES, scattered } from "../../reference/examples.js";
import { NET, TOUR } from "./worked-example.js";

it.each(SHAPES)("the model in doubles is the reference's for n = %i, K = %i", (n, K) => {
  const network = irregular(n, K);
  const [net, state] = [floatNetwork(network), scattered(network)];
  mapGrid(field(network, state), (h, x, i) => expect(floatField(net, state)[x][i]).toBeCloseTo(Number(h), 12));
  expect(floatEnergy(net, state)).toBeCloseTo(Number(energy(network, state)), 12);
});

describe("on the worked example", () => {
  it("a magnitude counts a neuron's own part twice, where the field leaves it out", () => {
    // 2C and the links of 7/8; then 2A and 2B more.
    expect([inhibition(NET, TOUR)[0][0], magnitudes(NET, TOUR)[0][0], magnitudes(NET, TOUR)[1][0]]).toEqual([
      2.875, 19.625, 16,
    ]);
    // 6A + 5B + 8C + 20/8.
    expect(weightNorm(NET)).toBe(56.375);
  });
});
