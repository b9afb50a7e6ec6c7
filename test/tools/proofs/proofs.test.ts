import { readFileSync } from "node:fs";
import { afterAll, describe, expect, it } from "vitest";
import { claims } from "../../../properties/claims/index.js";
import { Proof } from "../../../tools/proofs/proof.js";
import { PROVED_CLAIMS } from "../../../tools/proofs/proved-claims.js";
import { checkTheorem, THEOREMS } from "../../../tools/proofs/report.js";
import { startSolver } from "../../../tools/proofs/solver.js";
import { symbolicReference } from "../../../tools/proofs/symbolic.js";
import { above, atLeast, below, real, total } from "../../../tools/proofs/terms.js";

const solver = await startSolver();
afterAll(() => solver.close());

const theoremNamed = (name) => THEOREMS.find(({ id }) => id === name);

describe("The proofs read their formulas off the reference", () => {
  it("Lemma 3 is proved of the reference as it is", async () => {
    expect(await checkTheorem(theoremNamed("lemma-3"), await symbolicReference(), solver)).toEqual({ holds: true });
  });

  it.each([
    [
      "the weight between two cities in one position",
      "lemma-3",
      "inhibition.plus(scaled.B)",
      "inhibition.plus(scaled.A)",
    ],
    ["the weight to the previous position", "gradient", "times(d(x, couple(y)))", "times(d(couple(x), y))"],
    ["the parameter B", "theorem-1", "threePlusC.plus(dL)", "threePlusC.minus(dL)"],
    ["the parameter A", "stable-vertices-are-tours", "threePlusC.minus(dL)", "threePlusC.minus(dL.times(2))"],
    ["the bias", "tours-are-stable", "C.times(m).plus(3)", "C.times(m).plus(2)"],
    ["the weight between two positions of a city", "repair", "y === x && j !== i", "y === x && j > i"],
    ["a family's weight of a neuron on itself", "families-gradient", "s: A.plus(B),", "s: A,"],
    ["the weights of a QUBO", "families-gradient", "F: penalty.times(4)", "F: penalty.times(2)"],
    ["a family's weight of the length", "families-tour-energy", "length: half(D)", "length: D"],
    ["the bias of sums to one", "sum-to-one", "A.plus(B).minus(half(F))", "A.plus(B).minus(F)"],
  ])("A change to %s in the reference's source breaks the proof %s", async (_, id, right, wrong) => {
    let edits = 0;
    const reference = await symbolicReference((source) => {
      edits += Number(source.includes(right));
      return source.replace(right, wrong);
    });
    expect(edits).toBeGreaterThan(0);
    expect(await checkTheorem(theoremNamed(id), reference, solver)).toEqual({
      holds: false,
      remark: expect.stringMatching(/has a counterexample|hypotheses are unsat/),
    });
  });

  it("A counterexample that the reference does not confirm is a failure", async () => {
    // The solver is given a reference in which Lemma 3's matrix is singular for other distances.
    const reference = await symbolicReference((source) =>
      source.replace("threePlusC.plus(dL)", "threePlusC.plus(1).plus(dL)"),
    );
    expect(await checkTheorem(theoremNamed("lemma-3-singular"), reference, solver)).toEqual({
      holds: false,
      remark: expect.stringMatching(/does not confirm/),
    });
  });
});

describe("The checking of a proof", () => {
  const x = real("x");

  it("A proof from hypotheses that contradict each other fails", async () => {
    const proof = new Proof("empty", [above(x, 1), below(x, 0)]);
    proof.show("anything", above(x, 5));
    await expect(proof.check(solver)).rejects.toThrow("the hypotheses are unsat");
  });

  it("A step may use only hypotheses and earlier steps, and never the example", () => {
    const proof = new Proof("circular", [above(x, 0)], [above(x, 5)]);
    expect(() => proof.show("large", above(x, 1), { from: [above(x, 5)] })).toThrow("has not been shown");
  });

  it("A step that hides a term cannot rely on what the term is", async () => {
    const proof = new Proof("square", []);
    proof.show("open", atLeast(x.times(x), 0));
    proof.show("hidden", atLeast(x.times(x), 0), { hiding: [x.times(x)] });
    await expect(proof.check(solver)).rejects.toThrow('the step "hidden" has a counterexample');
  });

  it("A step that needs more work than the solver is allowed is a failure", async () => {
    const [y, z] = [real("y"), real("z")];
    const proof = new Proof("hard", []);
    proof.show(
      "squares",
      atLeast(total([x, y, z].map((t) => t.times(t))), total([x.times(y), y.times(z), z.times(x)])),
    );
    await proof.check(solver);
    const limited = await startSolver(100);
    await expect(proof.check(limited).finally(limited.close)).rejects.toThrow('cannot decide the step "squares"');
  });
});

it("Each claim that is marked as proved exists, and so does each of its theorems", () => {
  expect(claims.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(PROVED_CLAIMS)));
  expect(THEOREMS.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.values(PROVED_CLAIMS).flat()));
});

it("reports/proofs.md gives the present statement and range of every theorem", () => {
  const report = readFileSync("reports/proofs.md", "utf8");
  for (const { statement, range } of THEOREMS) {
    expect(report).toContain(`${statement}\n\n- **It holds.**`);
    expect(report).toContain(range);
  }
});
