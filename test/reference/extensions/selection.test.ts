import { describe, expect, it } from "vitest";
import { exact } from "../../../reference/arithmetic.js";
import {
  scaledSelectionField,
  select,
  selectionNetwork,
  selectionRun,
} from "../../../reference/extensions/selection.js";
import { scaledField } from "../../../reference/paper/energy.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { numbers } from "../examples.js";

const exacts = (...values) => values.map(exact);

describe("the selection network", () => {
  it("has the field 3 + C − C·σ − B·(σ − v) − D·cost", () => {
    // B = 6, D = 1/8 and σ = 7/8, so the first field is 5 − 7/4 − 9/4 − 1/4.
    const network = selectionNetwork(exacts(2, 8, 4), exact(2));
    expect(scaledSelectionField(network, exacts(0.5, 0.25, 0.125)).map((h) => Number(h) / 8)).toEqual([
      0.75, -1.5, -1.75,
    ]);
  });

  it("is Theorem 1's face when there are two candidates", () => {
    const distances = [
      [0, 0, 3, 8],
      [0, 0, 5, 4],
      [3, 5, 0, 0],
      [8, 4, 0, 0],
    ];
    const fourCities = exactNetwork({ distances, chains: 2, C: "0.7" });
    for (const free of [exacts(0.125, 0.75), exacts(1, 0), exacts("0.3", "0.3")]) {
      const face = scaledField(fourCities, [...exacts(1, 0, 0, 0, 0, 0), ...free]).slice(6);
      expect(scaledSelectionField({ ...fourCities, costs: exacts(5 + 8, 3 + 4) }, free).map(String)).toEqual(
        face.map(String),
      );
    }
  });

  it("steps from the even start by the field over the curvature, to the cheapest's vertex", () => {
    // B = 6 and the curvature is 10. The fields start at 0 and −1.
    const run = numbers([...selectionRun(selectionNetwork(exacts(0, 4), exact(2)))]);
    expect(run.slice(0, 3)).toEqual([
      [0.5, 0.5],
      [0.5, 0.4],
      [0.58, 0.32],
    ]);
    expect(run.at(-1)).toEqual([1, 0]);
  });

  it("keeps the cheapest ahead at every step", () => {
    const run = [...selectionRun(selectionNetwork(exacts(7, 5, 6, 9), exact(1)))];
    expect(run.slice(1).every((v) => [0, 2, 3].every((k) => v[1].gt(v[k])))).toBe(true);
  });

  it.each([1e-10, 1, 1e4])("sees a difference in the 40th digit at C = %d", (C) => {
    expect(select(exacts(3, `1.${"0".repeat(39)}1`, 1), exact(C))).toBe(2);
    expect(select(exacts(1, `0.${"9".repeat(60)}`), exact(C))).toBe(1);
    expect(select(exacts(`1${"0".repeat(39)}1`, "1e40"), exact(C))).toBe(1);
  });

  it("gives a tie to the first", () => {
    expect(select(exacts(5, 5, 2, 9, 2), exact(1))).toBe(2);
    expect(select(exacts(0, 0), exact(1))).toBe(0);
  });

  it("has a field when every cost is 0", () => {
    expect(scaledSelectionField(selectionNetwork(exacts(0), exact(1)), exacts(1)).map(Number)).toEqual([3]);
  });
});
