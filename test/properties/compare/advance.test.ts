import { describe, expect, it } from "vitest";
import { ACTIVATIONS, asTextbook, checkAdvance, floatFieldOf } from "../../../properties/compare/advance.js";
import { floatField, floatNetwork, magnitudes } from "../../../properties/compare/float-network.js";
import { mapGrid } from "../../../properties/grid.js";
import { advance } from "../../../reference/api.js";
import { irregular, scattered, textbook, WORKED } from "../../reference/examples.js";
import { OUTSIDE } from "../subjects/trying.js";
import { near } from "./worked-example.js";

const inFamily = ({ C, ...network }) => ({ ...network, family: "talavan-yanez", parameters: { C } });

it("a threshold's output can change only where an error can carry the potential across 0", () => {
  const { output, change } = ACTIVATIONS.threshold;
  expect([-1, 0, 1e-300].map((u) => output(u, 1))).toEqual([0, 0, 1]);
  expect([change(0, 1e-9, 1), change(0, 0, 1), change(1e-9, 1, 1)]).toEqual([1, 0, 0]);
});

it("a linear output cannot change from its corner outward", () => {
  expect([0.49, 0.5].map((least) => ACTIVATIONS.linear.change(least, 0.25, 0.5))).toEqual([0.25, 0]);
});

describe("the paper's model", () => {
  it("without chains is Hopfield and Tank's, with the same field", () => {
    const network = irregular(4, 0, 2);
    expect(asTextbook(inFamily(network))).toMatchObject({ family: "hopfield-tank", parameters: { C: 2, sigma: 1.5 } });
    const state = scattered(network);
    near(floatFieldOf(inFamily(network)).value(state)(2, 1), floatField(floatNetwork(network), state)[2][1]);
  });

  it("with chains has the field and the magnitudes of its own network", () => {
    const [field, net, state] = [floatFieldOf(inFamily(WORKED)), floatNetwork(WORKED), scattered(WORKED)];
    expect(field).toMatchObject({ n: 4, m: 2, bias: 5 });
    expect(mapGrid(state, (_, x, i) => field.value(state)(x, i))).toEqual(floatField(net, state));
    expect(mapGrid(state, (_, x, i) => field.magnitude(state)(x, i))).toEqual(magnitudes(net, state));
  });
});

it("a step is compared with one that is right to twenty digits", () => {
  const network = textbook("general", 3);
  const dynamics = { activation: "tanh", integrator: "heun", update: "synchronous", u0: 0.3, tau: 0.7, dt: 0.01 };
  const request = { network, potentials: scattered(network), dynamics };
  const { finding } = checkAdvance(request, request.potentials, OUTSIDE);
  expect(finding.expected).toEqual(advance(network, request.potentials, dynamics, 20));
});
