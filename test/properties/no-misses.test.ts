import { describe, expect, it } from "vitest";
import { claims } from "../../properties/claims/index.js";
import { formulaMutants } from "../../properties/mutants/arithmetic.js";
import { denseSubject } from "../../properties/mutants/model-terms.js";
import { certify } from "../../properties/runner/certify.js";
import { firstFailure } from "./subjects/trying.js";
import { wrongSubjects } from "./subjects/wrong-subjects.js";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 3) }, (_, k) => k + 1);

describe("a default run catches", () => {
  it.each(wrongSubjects.map((subject) => [subject.name, subject]))("%s", async (_, subject) => {
    for (const seed of SEEDS) expect(await firstFailure(subject, seed), `seed ${seed}`).toBeDefined();
  });
});

describe("the diagnosis names", () => {
  const agreement = claims.filter(({ id }) => /^(parameters|weights|field|saddle|step)-agrees?$/.test(id));
  const diagnosis = async (operations) => {
    const subject = { name: "mistaken", ...operations, maxCities: 5 };
    // The energy last: it is one number, so more mistakes give the same.
    const { claim } = (await firstFailure(subject, 1, agreement)) ?? { claim: "energy-agrees" };
    return (await certify(subject, { seed: 1, claims: [claim] })).claims[0].counterexample.diagnosis;
  };

  it.each(formulaMutants().map((mistake) => [mistake.id, mistake]))("%s", async (_, { changes, description }) => {
    expect((await diagnosis(denseSubject(changes))).toLowerCase()).toContain(description.toLowerCase());
  });

  it("single precision", async () => {
    const subject = wrongSubjects.find(({ name }) => name === "field rounded to single precision");
    expect(await diagnosis(subject)).toContain("--precision float32");
  });

  it("nothing when no known mistake fits", async () => {
    expect(await diagnosis({ energy: () => 1234.5 })).toBeUndefined();
  });
});

describe("a failure shrinks to what can be checked on paper", () => {
  const shrunk = async (name, claim) => {
    const subject = wrongSubjects.find((wrong) => wrong.name === name);
    return (await certify(subject, { seed: 1, claims: [claim] })).claims[0].counterexample;
  };

  it("for the printed distance term, which needs a chain and three positions", async () => {
    const { input, entry, diagnosis } = await shrunk("eq-11-d-term", "field-agrees");
    expect(input.network).toMatchObject({ chains: 1, C: 1, distances: { length: 4 } });
    expect(new Set([...input.network.distances.flat(), ...input.state.flat()])).toEqual(new Set([0, 1]));
    expect(Math.abs(entry.actual - entry.expected)).toBe(1);
    expect(diagnosis).toContain("The distance term runs backwards");
  });

  it("for a fault of size, to the least size that shows it", async () => {
    const { input } = await shrunk("saddle wrong beyond 6 cities", "saddle-agrees");
    expect(input.network.distances).toHaveLength(7);
  });

  it("for 2-opt", async () => {
    const { input } = await shrunk("2-opt that forgets the closing link", "two-opt-is-two-optimal");
    expect(input.tour).toHaveLength(4);
    expect(JSON.stringify(input.distances)).toMatch(/^[[\],01]+$/);
  });
});
