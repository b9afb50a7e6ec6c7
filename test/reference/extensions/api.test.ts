import { describe, expect, it } from "vitest";
import { asFamilyNetwork } from "../../../model/families.js";
import { advance, energy, field, weights } from "../../../reference/api.js";
import { runNetwork, textbookStep } from "../../../reference/extensions/api.js";
import { entering, equidistant, furthest, irregular, line, matrix, scattered, textbook, WORKED } from "../examples.js";

const DYNAMICS = { activation: "threshold", integrator: "euler", update: "synchronous", u0: 1, tau: null, dt: 1 };
const QUBO = { ...textbook("qubo"), distances: line(0, 1, 3), normalise: 9 };
const TOUR = entering(3, [0, 1, 2]);

it("writes a textbook family's weights, field, energy and step to the digits asked for", () => {
  expect(weights(QUBO, 4)[0].slice(0, 6)).toEqual(["0", "-22", "-22", "-22", "-0.1111", "-0.3333"]);
  expect(field(QUBO, TOUR, 4)[0]).toEqual(["21.56", "-22.33", "-22.11"]);
  expect(energy(QUBO, TOUR, 4)).toBe("0.6667");
  expect(advance(QUBO, TOUR, DYNAMICS, 4)[0]).toEqual(["22.56", "-22.33", "-22.11"]);
});

it("takes the paper's network in the form of either protocol", () => {
  const [network, state] = [asFamilyNetwork(WORKED), scattered(WORKED)];
  expect(weights(network)).toEqual(weights(WORKED));
  expect(field(network, state)).toEqual(field(WORKED, state));
  expect(energy(network, state)).toEqual(energy(WORKED, state));
});

it("moves a textbook family's outputs by dt·h/(2·u0), and cuts them off at 0 and 1", () => {
  const state = TOUR.with(0, [0.5, 0.25, 0]);
  const h = field(QUBO, state);
  const expected = matrix(3, 3, (x, i) => Math.min(1, Math.max(0, state[x][i] + (0.002 * h[x][i]) / 0.6)));
  expect(furthest(textbookStep(QUBO, state, 0.002, 0.3, 20), expected)).toBeLessThan(1e-15);
  expect(() => textbookStep(QUBO, state, 0, 0.3, 20)).toThrow("dt must be a positive number");
});

describe("a costly step", () => {
  const stepOf = (n, chains, update) => () =>
    advance({ distances: equidistant(n), chains, C: 1 }, [], { ...DYNAMICS, update });
  const tooLarge = (message) => expect.objectContaining({ code: "too-large", message });

  it("is refused past its limit, before the potentials are read", () => {
    expect(stepOf(25, 1, "by-city")).toThrow(
      tooLarge("a step neuron by neuron with chains takes at most 24 cities, not 25"),
    );
    expect(stepOf(101, 0, "by-city")).toThrow(tooLarge("a step neuron by neuron takes at most 100 cities, not 101"));
  });

  it.each([
    [24, 1, "by-city"],
    [25, 0, "by-city"],
    [101, 1, "synchronous"],
  ])("is not refused for its size at %i cities with %i chains and the update %s", (n, chains, update) => {
    expect(stepOf(n, chains, update)).toThrow("the potentials must be");
  });
});

describe("a whole run", () => {
  it("ends on a tour of the paper's network when no dynamics are given", () => {
    const rounded = runNetwork(irregular(3, 1), 1, undefined, 2).map((row) => row.map(Math.round));
    const tours = [0, 1].flatMap((end) => [entering(3, [end, 2]), entering(3, [2, end])]);
    expect(tours).toContainEqual(rounded);
  });

  it("takes steps of length 1 where the field does not depend on the state", () => {
    const parameters = { a: 0, b: 0, c: 0, s: 0, f: 0, g: 0, beta: 0.05, betaPerCity: 0 };
    const network = { ...textbook("general", 3), parameters };
    const given = { ...DYNAMICS, activation: "tanh", u0: "0.02" };
    expect(runNetwork(network, 1, undefined, 9)).toEqual(runNetwork(network, 1, given, 9));
    expect(runNetwork(network, 1, { ...given, dt: 0.2 }, 2)).toEqual(matrix(3, 3, () => "1"));
  });
});
