import { expect, it } from "vitest";
import { mutantsOf, withMutant } from "../../../tools/mutation/kernel-mutants.js";

const source = "let size: usize = 0;\nfunction f(x: usize): void {\n  if (x < 8) y = f64x2.add(y, load<v128>(x));\n}";
const mutants = mutantsOf("kernel.ts", source);

it("mutates operators, instructions, conditions, statements and numbers, but no setting's first value", () => {
  expect(mutants.map(({ original, replacement }) => `${original} → ${replacement}`)).toEqual([
    "x < 8 → true",
    "x < 8 → false",
    "< → <=",
    "8 → 9",
    "y = f64x2.add(y, load<v128>(x)); → {}",
    "add → sub",
  ]);
});

it("puts a mutant in its own place in the source", () => {
  expect(withMutant(source, mutants[2])).toBe(source.replace("x < 8", "x <= 8"));
});
