import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { colorsFor } from "../../../cli/support/terminal.js";
import type { Precision } from "../../../properties/claim.js";
import { arithmeticMutants } from "../../../properties/mutants/arithmetic.js";
import { behaviourMutants } from "../../../properties/mutants/behaviour.js";
import { denseSubject } from "../../../properties/mutants/model-terms.js";
import { answerOf } from "../../../properties/mutants/mutant.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import type { VectorFile } from "../../../properties/vectors/file.js";
import { readVectors, writeRequests, writeVectors } from "../../../properties/vectors/file.js";
import { gradeAnswers } from "../../../properties/vectors/grade.js";
import { makeVectors } from "../../../properties/vectors/make.js";
import { checkAnswer } from "../../../properties/vectors/vector.js";
import { gradeText } from "../../../views/grade-text.js";

const made: Partial<Record<Precision, VectorFile>> = {};
const vectorsFor = (precision: Precision) => (made[precision] ??= makeVectors({ precision, explicitParameters: true }));
const mutants = () => [...arithmeticMutants(), ...behaviourMutants()];
const mutant = (wanted: string) => mutants().find(({ id }) => id === wanted)?.subject ?? {};
const storedJson = () => JSON.parse(readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8"));
const stored = () => readVectors(storedJson(), "v.json");

function replies(file: VectorFile, subject: Parameters<typeof answerOf>[0]) {
  return file.vectors.flatMap(({ id, request }) =>
    request.op in subject ? JSON.stringify({ id, result: answerOf(subject, request) }) : [],
  );
}
const grade = (file: VectorFile, lines: string[]) => gradeAnswers(file, lines.join("\n"));

describe.each([
  ["float64", "ad26b9e9422217e5"],
  ["float32", "1cdce18b0d52ae3e"],
] as const)("the %s vectors", (precision, hash) => {
  it("are the same bytes on every machine, and can be read again", () => {
    const text = writeVectors(vectorsFor(precision));
    expect(readVectors(JSON.parse(text), "v.json").vectors).toHaveLength(2200);
    expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe(hash);
  });

  it("are each failed by the mistake that they hunt, and hunt every mistake that the precision shows", () => {
    const { vectors, mistakes } = vectorsFor(precision);
    const subjects = Object.fromEntries(mutants().map(({ id, subject }) => [id, subject]));
    const missed = vectors.filter((v) => checkAnswer(v, answerOf(subjects[v.hunts], v.request)).kind !== "broken");
    expect(missed).toEqual([]);
    expect(Object.keys(subjects).filter((id) => !(id in mistakes))).toEqual(
      precision === "float64" ? [] : ["single-precision", "error-1e-9", "swap-single-precision"],
    );
  });

  it("are all passed by sound programs, structured or dense", () => {
    const file = vectorsFor(precision);
    const dense = precision === "float64" ? denseSubject({}) : mutant("single-precision");
    const statuses = (lines: string[]) => grade(file, lines).operations.map(({ status }) => status);
    expect(statuses(replies(file, optimizedSubject))).toEqual(Array(9).fill("passed"));
    expect(statuses(replies(file, dense))).toEqual([...Array(6).fill("passed"), ...Array(3).fill("skipped")]);
  });
});

describe("grading", () => {
  const right = () => replies(stored(), optimizedSubject);

  it("passes right answers to a stored file, in any order", () => {
    expect(grade(stored(), ["", ...right().reverse()]).verdict).toBe("passed");
    expect(JSON.parse(writeRequests(stored()).split("\n")[0])).toMatchObject({ id: 1, op: "parameters" });
  });

  it.each([
    ["a missing answer", (lines: string[]) => lines.slice(1), /1 unanswered \(1\)/],
    [
      "one that is unsupported",
      (lines: string[]) => lines.with(0, '{"id":1,"error":{"code":"unsupported"}}'),
      /1 unanswered/,
    ],
    ["a second answer", (lines: string[]) => [...lines, lines[0]], /second answer to vector 1/],
    ["an unknown id", (lines: string[]) => [...lines, '{"id":"1","result":0}'], /no vector has the id "1"/],
    ["chatter", (lines: string[]) => ["loading", ...lines], /line 1: not a reply/],
    ["an error", (lines: string[]) => lines.with(0, '{"id":1,"error":{"code":"invalid"}}'), /with the error/],
    ["NaN", (lines: string[]) => lines.with(0, '{"id":1,"result":{"A":NaN}}'), /result.A is "NaN"/],
    ["no result", (lines: string[]) => lines.with(0, '{"id":1}'), /neither "result" nor "error"/],
    ["no answers", () => [], /nothing was checked/],
  ])("does not pass %s", (_, change, said) => {
    const result = grade(stored(), change(right()));
    expect(result.verdict).toBe("failed");
    expect(gradeText(result, colorsFor({}))).toMatch(said);
  });

  it("skips an operation that is wholly unsupported", () => {
    const declined = [1, 2].map((id) => JSON.stringify({ id, error: { code: "unsupported" } }));
    const result = grade(stored(), [...declined, ...right().slice(2)]);
    expect([result.verdict, result.operations[0].status]).toEqual(["passed", "skipped"]);
  });

  it.each([
    ["next-only", "field", /only the next position/],
    ["single-precision", "energy", /--precision float32/],
    ["eight-cities", "energy", /eighth city/],
    ["swap-on-a-tie", "swap", /A tie is swapped/],
    ["two-opt-one-swap", "twoOpt", /after its first swap/],
    ["settle-ignores-start", "settle", /does not start from/],
  ])("diagnoses %s", (id, op, said) => {
    const all = vectorsFor("float64");
    const file = { ...all, vectors: all.vectors.filter(({ request }) => request.op === op) };
    expect(grade(file, replies(file, mutant(id))).operations[0].example?.diagnosis).toMatch(said);
  });
});

it.each([
  ["a newer version", (json) => Object.assign(json, { formatVersion: 3 }), /upgrade/],
  ["an id used twice", (json) => json.vectors.push(json.vectors[0]), /vector 1: its id is used twice/],
  ["a missing bound", (json) => Object.assign(json.vectors[0], { allowed: {} }), /own answer/],
  ["a shortened answer", (json) => json.vectors[2].expected.pop(), /has length/],
  [
    "the wrong rule",
    (json) => Object.assign(json.vectors[0], { rule: "any-tour", expected: null, allowed: 1 }),
    /no rule/,
  ],
  ["an invalid network", (json) => Object.assign(json.vectors[0].request.network, { C: 0 }), /C must be/],
] as [string, (json: ReturnType<typeof storedJson>) => unknown, RegExp][])(
  "refuses a file with %s",
  (_, damage, said) => {
    const json = storedJson();
    damage(json);
    expect(() => readVectors(json, "v.json")).toThrow(said);
  },
);
