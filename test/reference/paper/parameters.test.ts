import { describe, expect, it } from "vitest";
import { parameters } from "../../../reference/index.js";
import { matrix, twoChains, WORKED } from "../examples.js";

describe("parameters", () => {
  it("are the worked values for a regular hexagon", () => {
    const distances = matrix(6, 6, (x, y) => ["0", "1", "1.732", "2", "1.732", "1"][(x - y + 6) % 6]);
    const expected = { A: "2.6", B: "3.1", C: "0.1", D: "0.5", nPrime: "36", dL: "1", dU: "2" };
    expect(parameters({ distances, chains: 0, C: "0.1" })).toEqual(expected);
  });

  it("are the worked values for two chains", () => {
    expect(parameters(WORKED)).toEqual({ A: "4", B: "4.375", C: "1", D: "0.125", nPrime: "5", dL: "3", dU: "8" });
  });

  it("have D = 0 when every distance is 0", () => {
    expect(parameters(twoChains(0, 0, 0, 0))).toMatchObject({ A: "4", B: "4", D: "0" });
  });

  it("are as given, when they are given", () => {
    const given = { A: "500", B: "400", D: "300", nPrime: "15" };
    expect(parameters({ ...WORKED, C: 200, parameters: given })).toEqual({ ...given, C: "200", dL: "3", dU: "8" });
  });
});
