import { expect, it } from "vitest";
import { loadInstance } from "../../../formats/files.js";
import { audit } from "../../../properties/audit/audit.js";
import { drawsFrom } from "../../../properties/generators/draws.js";
import { mapGrid } from "../../../properties/grid.js";
import { matrixInstance, planeDistances, wholeDistances } from "./examples.js";

const SUGGEST = { suggest: true };
const TEN_CITIES = await loadInstance("examples/ten-cities.csv");

it("For any family, instance and parameters, the suggestion is proved once it has been printed and read again", () => {
  const draw = drawsFrom(1);
  const weight = () => draw.pick([0, 1, 500, 10 ** (8 * draw.real() - 4)]);
  for (let k = 0; k < 120; k++) {
    const n = draw.whole(3, 4);
    const unit = draw.pick([1, 1e-7, 12345.678]);
    const d = mapGrid(draw.pick([wholeDistances, planeDistances])(draw, n), (distance) => distance * unit);
    const [A, B, C, D] = [weight(), weight(), weight(), weight()];
    const model = [
      { family: "talavan-yanez", C: draw.pick([1e-50, 1e-10, 1e-5, 0.07, 1e4, 1e50]) },
      { family: "hopfield-tank", A, B, C, D, sigma: draw.pick([-1, 0, 0.1, 5]) },
      { family: "sum-to-one", A, B, C, D, F: weight() },
      { family: "qubo", penalty: weight() },
    ][k % 4];
    const { suggested, changes, parameters } = audit(matrixInstance(d), model, SUGGEST);
    expect(suggested, JSON.stringify({ d, model })).not.toBeNull();
    const printed = Object.fromEntries(Object.entries(suggested).map(([name, value]) => [name, Number(`${value}`)]));
    const family = model.family === "talavan-yanez" ? "hopfield-tank" : model.family;
    expect(audit(matrixInstance(d), { family, ...printed }).verdict).toBe("proved");
    const different = Object.keys(suggested).filter((name) => suggested[name] !== parameters[name]);
    expect(changes.filter(({ reason }) => reason !== "").map(({ parameter }) => parameter)).toEqual(different);
  }
});

it("The repair of the paper's parameters raises A and B to just above C·N′", () => {
  expect(audit(TEN_CITIES, undefined, SUGGEST)).toMatchObject({
    verdict: "refuted",
    suggested: { A: 3.0002, B: 3.0002, C: 1e-5, D: 0.841, nPrime: 300010 },
  });
});

it("The repair is proved with fixed edges, and where two cities are in one place", () => {
  const d = planeDistances(drawsFrom(2), 9).map((row) => row.with(8, row[7]));
  d[8] = d[7];
  for (const fixed of [[], [[0, 1]]]) {
    expect(audit(matrixInstance(d, fixed), undefined, SUGGEST).suggested).toMatchObject({ A: 3.0001, B: 3.0001 });
  }
});

it("For Hopfield and Tank's parameters, the suggestion lowers C and D, and keeps the penalties", () => {
  const own = { A: 500, B: 500, C: 200, D: 500, nPrime: 15 };
  expect(audit(TEN_CITIES, { family: "hopfield-tank", ...own }, SUGGEST).suggested).toEqual({ ...own, C: 33.3, D: 70 });
});

it("Parameters that are proved already are suggested as they are", () => {
  const own = { A: 500, B: 500, C: 0, D: 1, F: 600 };
  expect(audit(TEN_CITIES, { family: "sum-to-one", ...own }, SUGGEST)).toMatchObject({ suggested: own, changes: [] });
});

it("The suggested penalty of a small QUBO is the least of four digits that is proved", () => {
  expect(audit(TEN_CITIES, { family: "qubo", penalty: 5 }, SUGGEST).suggested).toEqual({ penalty: 0.5375 });
  expect(audit(TEN_CITIES, { family: "qubo", penalty: 0.5374 }).verdict).toBe("refuted");
});

it("Distances that would need a parameter out of range get no suggestion, and the reason", () => {
  const huge = matrixInstance(mapGrid(planeDistances(drawsFrom(3), 4), (distance) => distance * 1e80));
  for (const model of [undefined, { family: "qubo", penalty: 1 }]) {
    expect(audit(huge, model, SUGGEST)).toMatchObject({
      suggested: null,
      suggestionReason: expect.stringMatching(/--scale longest/),
    });
  }
});
