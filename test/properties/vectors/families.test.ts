import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { Declaration } from "../../../model/families.js";
import { floatAdvance, floatFieldOf } from "../../../properties/compare/advance.js";
import { mapGrid, totalOver } from "../../../properties/grid.js";
import { familyMutants } from "../../../properties/mutants/families.js";
import { answerOf } from "../../../properties/mutants/mutant.js";
import { makeFamilyVectors } from "../../../properties/vectors/families.js";
import { readVectors, type VectorFile, writeVectors } from "../../../properties/vectors/file.js";
import { gradeAnswers } from "../../../properties/vectors/grade.js";
import type { FamilyRequest } from "../../../properties/vectors/vector.js";
import { declarationOf, type SelfDescription } from "../../../protocol/hello.js";

const declare = (self: SelfDescription) =>
  declarationOf({ ...self, accepts: { maxCities: 4, ...self.accepts } }) as Declaration;

/** A right program in doubles, whose energy has a constant of its own. */
function inDoubles(request: FamilyRequest, constant = 0): unknown {
  const field = floatFieldOf(request.network);
  if (request.op === "weights" || request.op === "step") return undefined;
  if (request.op === "advance") {
    return mapGrid(floatAdvance(field, request.potentials, request.dynamics, "float64"), ({ value }) => value);
  }
  const [h, bias] = [request.state, mapGrid(request.state, () => 0)].map(field.value);
  if (request.op === "field") return mapGrid(request.state, (_, x, i) => h(x, i));
  return constant - totalOver(request.state, (v, x, i) => (v * (h(x, i) + bias(x, i))) / 2);
}

function grade(file: VectorFile, answer: (request: FamilyRequest, id: number) => unknown) {
  const lines = file.vectors.flatMap(({ id, request }) => {
    const result = answer(request as FamilyRequest, id);
    return result === undefined ? [] : JSON.stringify({ id, result });
  });
  const { verdict, operations } = gradeAnswers(file, lines.join("\n"));
  return { verdict, of: Object.fromEntries(operations.map((operation) => [operation.op, operation])) };
}

const printed = (result: unknown, digits: number) =>
  result &&
  JSON.parse(JSON.stringify(result), (_, value) => (typeof value === "number" ? +value.toPrecision(digits) : value));

const textbook = declare({ model: { family: "hopfield-tank", parameters: { sigma: 5 }, normalise: "max" } });
const file = makeFamilyVectors(textbook, "float64");

describe("the vectors of a family", () => {
  it("can be read again, and keep what the program has fixed", () => {
    expect(readVectors(JSON.parse(writeVectors(file)), "v.json")).toEqual(file);
    const networks = file.vectors.map(({ request }) => (request as FamilyRequest).network);
    expect(new Set(networks.map(({ parameters, normalise }) => `${parameters.sigma} ${normalise}`))).toEqual(
      new Set(["5 max"]),
    );
  });

  it.each([0, -3.7e9])("pass a right program whose energy is off by %d", (constant) => {
    const { verdict, of } = grade(file, (request) => inDoubles(request, constant));
    expect([verdict, of.field.passed, of.energy.passed, of.advance.passed]).toEqual(["passed", 100, 100, 100]);
  });

  it("fail an energy that is off by one part in 1e9", () => {
    const { of } = grade(file, (request) =>
      request.op === "energy" ? Number(inDoubles(request)) * (1 + 1e-9) : undefined,
    );
    expect(of.energy.wrong.length).toBeGreaterThan(90);
  });

  it("do not pass an energy whose partner has no answer", () => {
    const { verdict, of } = grade(file, (request, id) =>
      request.op === "energy" && id % 2 === 0 ? inDoubles(request) : undefined,
    );
    expect([verdict, of.energy.missing.length]).toEqual(["failed", 100]);
  });

  it.each([
    ["A-for-B", "field", "b"],
    ["no-wrap-around", "advance", "wrap-around"],
    ["not-normalised", "weights", "normalise"],
    ["transposed", "step", "layout"],
    ["leak-dropped", "advance", "leak"],
    ["activation-logistic", "advance", "activation"],
    ["update-by-city", "advance", "update"],
  ])("catch %s in %s, and name it", (id, op, term) => {
    const { subject = {} } = familyMutants(textbook).find((mutant) => mutant.id === id) ?? {};
    const { of } = grade(file, (request) => (request.op === op ? answerOf(subject, request) : undefined));
    expect(of[op].example?.causes).toMatchObject([{ term }]);
  });

  it("name rounded replies as such, and no mistake for an error that none explains", () => {
    const rounded = grade(file, (request) =>
      request.op === "field" ? printed(inDoubles(request), 6) : inDoubles(request),
    );
    expect(rounded.of.field.example?.diagnosis).toContain("rounded to 6 significant digits");
    const scaled = grade(file, (request) =>
      request.op === "field" ? mapGrid(inDoubles(request) as number[][], (h) => h * (1 + 1e-11)) : undefined,
    );
    expect([scaled.of.field.status, scaled.of.field.example?.diagnosis]).toEqual(["failed", undefined]);
  });
});

it.each<SelfDescription>([
  { model: { family: "sum-to-one" }, dynamics: { integrator: "runge-kutta", tau: null }, digits: 10 },
  { model: { family: "qubo" }, accepts: { input: "integers" } },
  { model: { family: "talavan-yanez" }, dynamics: { update: "by-city" }, accepts: { chains: true } },
])("a right program passes the vectors of %j", (self) => {
  const { verdict, of } = grade(makeFamilyVectors(declare(self), "float64"), (request) =>
    printed(inDoubles(request), self.digits ?? 17),
  );
  expect([verdict, of.field.passed, of.energy.passed]).toEqual(["passed", 100, 100]);
  expect(of.advance?.passed).toBe(self.model?.family === "qubo" ? undefined : 100);
});

describe("a stored file of version 2", () => {
  const stored = () => JSON.parse(readFileSync(new URL("fixtures/version-2.json", import.meta.url), "utf8"));

  it("opens whole, and passes a right program", () => {
    const read = readVectors(stored(), "v.json");
    expect([read, grade(read, (request) => inDoubles(request)).verdict]).toEqual([stored(), "passed"]);
  });

  it("is refused if a difference has lost its partner", () => {
    const json = stored();
    json.vectors.splice(
      json.vectors.findIndex(({ rule }: { rule: string }) => rule === "difference"),
      1,
    );
    expect(() => readVectors(json, "v.json")).toThrow("there is no other energy");
  });
});
