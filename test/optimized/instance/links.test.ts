import { expect, it } from "vitest";
import type { Edge } from "../../../model/instance.js";
import { fixedLinks } from "../../../optimized/instance/links.js";

const edges = (text: string) => text.split(" ").map((edge) => edge.split(">").map(Number) as unknown as Edge);

it("gives each chain from its lower end, and takes an edge twice", () => {
  expect(fixedLinks(6, edges("4>0 0>2 2>0 5>3")).chains()).toEqual([[1], [2, 0, 4], [3, 5]]);
});

it("takes a whole tour", () => {
  const links = fixedLinks(4, edges("0>2 2>1 1>3 3>0"));
  expect(links.chains()).toEqual([]);
  expect(links.walk(0)).toEqual([0, 2, 1, 3]);
});

it.each([
  ["0>5", "the fixed edge 0–5 names no city: they run from 0 to 4"],
  ["-1>2", "names no city"],
  ["1>2.5", "names no city"],
  ["2>2", "the fixed edge 2–2 joins a city to itself"],
  ["0>1 0>2 3>0", "the fixed edge 3–0 is the third at city 0"],
  ["0>1 1>2 2>0", "a cycle of 3 cities through city 0, and a tour has 5"],
  ["1>2 2>3 3>4 4>1", "a cycle of 4 cities through city 1"],
])("refuses %s", (text, message) => {
  expect(() => fixedLinks(5, edges(text))).toThrow(message);
});
