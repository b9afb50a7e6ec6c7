import { constant, sample } from "fast-check";
import { describe, expect, it } from "vitest";
import { PAPER_FAMILY } from "../../model/families.js";
import { claim, concerns, listing } from "../../properties/claim.js";
import { broken, HELD } from "../../properties/outcome.js";
import { certify } from "../../properties/runner/certify.js";

describe("a claim that lists its cases", () => {
  async function run(options, failing = -1) {
    const tried = [];
    const listed = claim({
      id: "listed",
      statement: "Each size holds.",
      source: "a test",
      needs: [],
      ...listing(({ maxCities }) => [3, 4, 5, maxCities].map((n) => constant(n))),
      check: async (_, n) => (tried.push(n) && n === failing ? broken("This size fails.", 0, n) : HELD),
    });
    const { claims } = await certify({ name: "any", maxCities: 9 }, { seed: 1, claims: [listed], ...options });
    return { tried, ...claims[0] };
  }

  it("tries each once in a default run, and more or fewer with the depth", async () => {
    expect((await run({})).tried).toEqual([3, 4, 5, 9]);
    expect((await run({ runs: 150 })).tried).toEqual([3, 4, 5, 9, 3, 4]);
    expect((await run({ runs: 1 })).tried).toEqual([3]);
  });

  it("shares them out among the shards", async () => {
    expect((await run({ shard: { index: 2, count: 2 } })).tried).toEqual([4, 9]);
  });

  it("reports the first that fails", async () => {
    expect(await run({}, 5)).toMatchObject({ status: "failed", cases: 3, counterexample: { input: 5 } });
  });
});

it("a list is drawn from at random, and does not apply when it is empty", () => {
  const { given, inapplicable } = listing(({ maxCities }) => Array(maxCities).fill(constant(7)));
  expect(sample(given({ maxCities: 2 }), { seed: 1, numRuns: 1 })).toEqual([7]);
  expect([1, 0].map((maxCities) => inapplicable({ maxCities }))).toEqual([
    undefined,
    "the subject accepts none of its cases",
  ]);
});

it.each([
  [{ needs: ["field"] }, [true, false, true, false]],
  [{ needs: ["field"], about: "textbook" }, [false, false, false, true]],
  [{ needs: ["run"], about: "declared" }, [false, true, true, true]],
  [{ needs: ["twoOpt"] }, [true, true, true, true]],
  [{ needs: ["twoOpt", "field"] }, [true, false, true, false]],
])("%j concerns protocol 1, no model, the paper's family and a textbook's: %j", (about, expected) => {
  const declarations = [undefined, {}, { model: { family: PAPER_FAMILY } }, { model: { family: "qubo" } }];
  expect(declarations.map((declared) => concerns(about, { declared }))).toEqual(expected);
});
