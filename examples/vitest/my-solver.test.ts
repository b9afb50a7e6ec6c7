import { assertCertified, broken, claim, HELD, networks, type Subject } from "hopfield-tsp/properties";
import { test } from "vitest";
import { field } from "./my-solver.js";

const subject: Subject = { name: "my solver", field: ({ network, state }) => field(network, state) };

test("my solver is certified", async () => {
  await assertCertified(subject, { seed: 1 });
}, 60_000);

// A claim of your own gets the same generators, shrinking and explanations.
const emptyStateFills = claim({
  id: "empty-state-fills",
  statement: "When every neuron is off, every neuron is pushed up.",
  source: "The bias is positive",
  needs: ["field"],
  given: (scope) => networks(scope),
  async check(solver, { network }) {
    const state = network.distances.map((row) => row.slice(network.chains).map(() => 0));
    const actual = await solver.field({ network, state });
    return actual.flat().every((push) => Number(push) > 0) ? HELD : broken("One is not.", "all above 0", actual);
  },
});

test("an empty state fills", async () => {
  await assertCertified(subject, { seed: 1, claims: [emptyStateFills] });
}, 60_000);
