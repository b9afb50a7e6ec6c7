import fc from "fast-check";
import { claim } from "../../../properties/claim.js";
import { broken, undecided } from "../../../properties/outcome.js";

export const triangle = (side) => ({
  distances: [
    [0, side, side],
    [side, 0, side],
    [side, side, 0],
  ],
  chains: 0,
  C: 1,
});

export const zeros = () => [0, 1, 2].map(() => [0, 0, 0]);

/** Holds when the subject's "energy" is the triangle's side; sides that end in 7 are undecided. */
export const echoes = (overrides = {}) =>
  claim({
    id: "echoes",
    statement: "The energy is the side.",
    source: "Nowhere",
    needs: ["energy"],
    given: () => fc.record({ network: fc.integer({ min: 0, max: 1000 }).map(triangle) }),
    async check(subject, { network }) {
      const actual = await subject.energy({ network, state: zeros() });
      const side = network.distances[0][1];
      if (actual !== side) return broken("It is not.", side, actual);
      return side % 10 === 7 ? undecided("ends in 7") : { kind: "held", share: side / 1000 };
    },
    ...overrides,
  });

/** A subject whose energy is `answer(side)`. It gives none for the generic states of a diagnosis, which keeps that quick. */
export const answering = (answer) => ({
  name: "toy",
  energy: ({ network, state }) => (state.flat().some(Boolean) ? Number.NaN : answer(network.distances[0][1])),
});
export const sound = answering((side) => side);
