import { expect, it } from "vitest";
import { analyseQubo } from "../../../properties/audit/qubo.js";
import { drawsFrom } from "../../../properties/generators/draws.js";
import { grid, mapGrid } from "../../../properties/grid.js";
import { exact } from "../../../reference/arithmetic.js";
import { exactFamily, familyEnergy } from "../../../reference/extensions/families.js";
import { denseState, planeDistances, sumsOf, wholeDistances } from "./examples.js";

/** The least length of a state for each total of its squared violations, by trying every state of 0 and 1. */
function leastLengths(d) {
  const n = d.length;
  const least = new Map();
  for (let bits = 0; bits < 2 ** (n * n); bits++) {
    const { rows, columns, length } = sumsOf(
      d,
      grid(n, n, (x, i) => (bits >> (x * n + i)) & 1),
    );
    least.set(rows + columns, Math.min(length, least.get(rows + columns) ?? Infinity));
  }
  return least;
}

function energyOf(d, penalty, witness) {
  const { rows, columns, length } = sumsOf(d, denseState(d.length, witness));
  expect(rows + columns).toBeGreaterThan(0);
  return penalty * (rows + columns) + length;
}

it("A QUBO is proved just when trying every state shows that only shortest tours are ground states", () => {
  const draw = drawsFrom(1);
  const seen = { proved: 0, refuted: 0, undecided: 0 };
  for (const n of [...Array(40).fill(3), 4, 4, 4]) {
    const d = wholeDistances(draw, n);
    const [qubo, least] = [analyseQubo(d), leastLengths(d)];
    for (const penalty of [0, 0.25, qubo.threshold / 2, qubo.threshold, qubo.threshold + 1 / 1024, 100]) {
      const others = Math.min(
        ...[...least].flatMap(([broken, length]) => (broken > 0 ? penalty * broken + length : [])),
      );
      const verdict = qubo.decide(penalty);
      expect(verdict.status, JSON.stringify({ d, penalty })).toBe(others > least.get(0) ? "proved" : "refuted");
      if (verdict.status === "refuted") expect(energyOf(d, penalty, verdict.witness)).toBe(others);
      seen[verdict.status]++;
    }
  }
  expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(80);
});

it("The bounds for large QUBOs never contradict the exact threshold", () => {
  const draw = drawsFrom(2);
  const seen = { proved: 0, refuted: 0, undecided: 0 };
  for (let k = 0; k < 150; k++) {
    const d = draw.pick([wholeDistances, planeDistances])(draw, draw.whole(4, 8));
    const [solved, bounded] = [analyseQubo(d, true), analyseQubo(d, false)];
    expect(bounded.threshold, JSON.stringify(d)).toBeGreaterThanOrEqual(solved.threshold);
    expect(bounded.threshold).toBeLessThanOrEqual(Math.max(...d.flat()));
    for (const share of [0, 0.3, 0.7, 0.999, 1, 1.001, 1.3, 2]) {
      const { status } = bounded.decide(share * solved.threshold);
      expect([solved.decide(share * solved.threshold).status, "undecided"], JSON.stringify({ d, share })).toContain(
        status,
      );
      seen[status]++;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

it("On cities in the plane, a penalty of a tenth of the longest distance is refuted", () => {
  const d = planeDistances(drawsFrom(3), 40);
  const penalty = 0.1 * Math.max(...d.flat());
  const { status, witness } = analyseQubo(d).decide(penalty);
  expect(status).toBe("refuted");
  const parameters = { penalty };
  const exactly = familyEnergy(
    exactFamily({ distances: d, chains: 0, family: "qubo", parameters }),
    mapGrid(denseState(40, witness), (v) => exact(v)),
    20,
  );
  expect(Number(exactly)).toBeCloseTo(energyOf(d, penalty, witness), 10);
});

it("On cities in the plane, the penalty that is proved is well below the longest distance", () => {
  const d = planeDistances(drawsFrom(3), 40);
  expect(analyseQubo(d).threshold).toBeLessThan(0.8 * Math.max(...d.flat()));
});
