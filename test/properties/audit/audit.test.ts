import { describe, expect, it } from "vitest";
import { colorsFor } from "../../../cli/support/terminal.js";
import { loadInstance } from "../../../formats/files.js";
import type { Network } from "../../../model/network.js";
import { audit } from "../../../properties/audit/audit.js";
import { exhaust } from "../../../properties/audit/exhaust.js";
import { onlyToursAreStable, sufficientConditions } from "../../../properties/audit/only-tours-are-stable.js";
import { isTour, vertex } from "../../../properties/audit/points.js";
import { toursAreStable } from "../../../properties/audit/tours-are-stable.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { type Draws, drawsFrom } from "../../../properties/generators/draws.js";
import { grid } from "../../../properties/grid.js";
import { exact, ZERO } from "../../../reference/arithmetic.js";
import { instability, type SparsePoint } from "../../../reference/extensions/sparse-stability.js";
import { tourOf } from "../../../reference/paper/energy.js";
import { type ExactNetwork, exactNetwork } from "../../../reference/paper/parameters.js";
import { isStable, stablePoints } from "../../../reference/paper/stability.js";
import { auditText } from "../../../views/audit-text.js";
import { matrixInstance } from "./examples.js";

const HOPFIELD_AND_TANK = { family: "hopfield-tank", A: 500, B: 500, C: 200, D: 500, nPrime: 15 } as const;
const TWO_PAIRS = grid(4, 4, (x, y) => (x === y ? 0 : x === (y ^ 1) ? 1 : 9));

/** Small whole numbers, so that fields often vanish exactly. */
function tiny(draw: Draws, shapes: number[][]): Network {
  const [n, chains] = draw.pick(shapes);
  const [least, most] = draw.pick([
    [0, 1],
    [0, 3],
    [1, 2],
    [1, 9],
  ]);
  const upper = grid(n, n, () => draw.whole(least, most));
  const distances = grid(n, n, (x, y) => upper[Math.min(x, y)][Math.max(x, y)]);
  if (draw.whole(1, 5) === 1) return { distances, chains, C: draw.pick([1 / 64, 0.5, 1, 8]) };
  const [C, drive] = [draw.pick([0.5, 1, 2, 4]), draw.whole(0, 6)];
  const near = () => Math.max(0, drive + draw.whole(-4, 5));
  const parameters = { A: near(), B: near(), D: draw.pick([0, 0.25, 0.5, 1]), nPrime: n - chains + drive / C };
  return { distances, chains, C, parameters };
}

function denselyStable(net: ExactNetwork, { active, denominator }: SparsePoint) {
  const v = Array(net.n * net.m).fill(ZERO);
  for (const { x, i, value } of active) v[i * net.n + x] = value;
  return isStable(net, v, denominator);
}

function allTours(net: ExactNetwork, start: number[] = []): SparsePoint[] {
  if (start.length === net.m) return [vertex(start.map((x, i) => ({ x, i })))];
  const next = [...Array(net.n).keys()].filter((x) => !start.includes(x) && !start.includes(net.couple(x)));
  // A rotation changes no field, so the first piece stays first.
  return next
    .filter((x) => start.length > 0 || [0, net.couple(0)].includes(x))
    .flatMap((x) => allTours(net, [...start, x]));
}

describe("The audit, against brute force", () => {
  it("The stability check that builds no T agrees with the dense one, on vertices, edges and faces", () => {
    const draw = drawsFrom(1);
    let stable = 0;
    for (let k = 0; k < 500; k++) {
      const net = exactNetwork(
        tiny(draw, [
          [3, 0],
          [3, 1],
          [4, 1],
          [4, 2],
        ]),
      );
      for (let tries = 0; tries < 8; tries++) {
        const outputs = grid(net.n, net.m, (x, i) => ({ x, i, value: exact(draw.pick([0, 0, 0, 0, 0, 1, 2, 2])) }));
        const point = { active: outputs.flat().filter(({ value }) => value.gt(0)), denominator: exact(2) };
        expect(instability(net, point) === undefined).toBe(denselyStable(net, point));
        stable += Number(denselyStable(net, point));
      }
    }
    expect(stable).toBeGreaterThan(20);
  });

  it("The audit proves that all tours are stable just when trying every tour shows it", () => {
    const draw = drawsFrom(2);
    const reasons = new Set();
    for (let k = 0; k < 1500; k++) {
      const network = tiny(draw, [
        [3, 0],
        [3, 1],
        [4, 0],
        [4, 1],
        [4, 2],
        [5, 0],
        [5, 1],
        [5, 2],
        [6, 3],
      ]);
      const net = exactNetwork(network);
      const verdict = toursAreStable(net, network.distances);
      const truth = allTours(net).every((tour) => instability(net, tour) === undefined);
      expect(verdict.status, JSON.stringify(network)).toBe(truth ? "proved" : "refuted");
      if (verdict.status === "refuted") {
        expect([isTour(net, verdict.witness), instability(net, verdict.witness) === undefined]).toEqual([true, false]);
      }
      reasons.add(verdict.reason);
    }
    expect(reasons.size).toBe(4);
  });

  it("When the audit proves that only tours are stable, no other vertex or edge is, and each witness is stable", () => {
    const draw = drawsFrom(3);
    const seen = { proved: 0, refuted: 0, undecided: 0 };
    for (let k = 0; k < 1000; k++) {
      const network = tiny(draw, [
        [3, 0],
        [3, 1],
        [4, 2],
        [3, 0],
        [4, 2],
        [4, 1],
      ]);
      const float = floatNetwork(network);
      const net = float.exact;
      const verdict = onlyToursAreStable(float, 1);
      seen[verdict.status]++;
      if (verdict.status === "refuted") {
        expect([isTour(net, verdict.witness), denselyStable(net, verdict.witness)]).toEqual([false, true]);
      }
      if (verdict.onVerticesAndEdges !== "proved") continue;
      const others = stablePoints(net).filter(
        ({ v, denominator }) => !denominator.eq(1) || v.some((o) => !o.isInteger()) || !tourOf(net, v),
      );
      expect(others, JSON.stringify(network)).toEqual([]);
    }
    expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(200);
    expect(seen.undecided).toBeLessThan(30);
  });

  it("Exhaustion finds nothing that the theorems rule out, though it does find flat valleys", () => {
    const draw = drawsFrom(4);
    const seen = { whole: 0, valleys: 0 };
    for (let k = 0; k < 500; k++) {
      const net = exactNetwork(
        tiny(draw, [
          [4, 0],
          [4, 0],
          [5, 1],
          [5, 2],
          [5, 0],
        ]),
      );
      const { isolated, faces } = sufficientConditions(net);
      if (isolated.length > 0) continue;
      const found = exhaust(net);
      seen.whole += Number(faces.length === 0);
      if (typeof found === "string") continue;
      seen.valleys++;
      expect(faces).not.toEqual([]);
      expect(found.active.filter(({ value }) => value.lt(found.denominator)).length).toBeGreaterThan(1);
    }
    expect(Math.min(seen.whole, seen.valleys)).toBeGreaterThan(0);
  });
});

describe("the paper's parameters", () => {
  it.each([0, 1, 3])("The paper's parameters meet Theorems A and B with %i chains, for any C", (chains) => {
    const draw = drawsFrom(chains);
    for (const C of [1e-10, 1e-5, 1, 1e4]) {
      const { distances } = tiny(draw, [[7, chains]]);
      const net = exactNetwork({ distances, chains, C });
      expect([toursAreStable(net, distances).status, sufficientConditions(net).isolated]).toEqual(["proved", []]);
    }
  });

  it("The paper's parameters leave a flat valley of minima on two distant pairs of cities", () => {
    const { verdict, onlyToursStable } = audit(matrixInstance(TWO_PAIRS));
    expect([verdict, onlyToursStable.onVerticesAndEdges]).toEqual(["refuted", "proved"]);
    expect(onlyToursStable.witness?.state.map(({ output }) => output).sort()).toEqual(["1", "1", "1/2", "1/2"]);
  });

  it("The paper's parameters leave a flat valley on an odd number of cities whose least distance is tied", () => {
    const pairs = grid(9, 9, (x, y) => (x === y ? 0 : x === (y ^ 1) ? 1 : 9));
    expect(audit(matrixInstance(pairs)).onlyToursStable.reason).toMatch(/inside a face/);
  });

  it("The paper's parameters are proved outright with a chain, and left undecided on nine cities with no tie", () => {
    const line = grid(9, 9, (x, y) => (x === y ? 0 : 100 + Math.abs(2 ** x - 2 ** y)));
    const chained = audit(
      matrixInstance(line, [
        [2, 5],
        [5, 7],
      ]),
    );
    expect(chained).toMatchObject({ verdict: "proved", cities: 9, chains: 1, positions: 7 });
    expect(audit(matrixInstance(line)).verdict).toBe("undecided");
  });
});

describe("audit", () => {
  it("The audit refutes both halves for Hopfield and Tank's parameters, and shows the witnesses", async () => {
    const result = audit(await loadInstance("examples/ten-cities.csv"), HOPFIELD_AND_TANK);
    expect(result.allToursStable.witness).toMatchObject({ falls: { city: 1, position: 2 } });
    expect(result.onlyToursStable).toMatchObject({ status: "refuted", onVerticesAndEdges: "refuted" });
    expect(auditText(result, colorsFor({}))).toMatch(/Tour: 5 1 6 [\s\S]*Position {2}Cities/);
  });

  it("The text says what the verdict means for a run before it shows any witness", async () => {
    const text = auditText(audit(await loadInstance("examples/ten-cities.csv")), colorsFor({}));
    expect(text).toMatch(
      /^What it means for a run.*\n {2}A run that comes to rest with every output at 0 or 1 is on a tour/,
    );
  });

  it("The audit adds sigma to the number of cities without rounding", () => {
    // With N′ = 4 + 2⁻⁶⁰ the bias just holds a tour's neurons on. Rounded to 4, it would not.
    const model = { family: "hopfield-tank", A: 9, B: 9, C: 1, D: 2 ** -70, sigma: 2 ** -60 } as const;
    expect(audit(matrixInstance(TWO_PAIRS), model).verdict).toBe("proved");
    expect(audit(matrixInstance(TWO_PAIRS), { ...model, sigma: 0 }).verdict).toBe("refuted");
  });

  it("Without the term C, the empty state is a witness, even when every tour is stable", () => {
    const result = audit(matrixInstance(TWO_PAIRS), { ...HOPFIELD_AND_TANK, C: 0, D: 0 });
    expect([result.allToursStable.status, result.onlyToursStable.witness]).toEqual(["proved", { state: [] }]);
  });

  it("A family that has no chains refuses fixed edges", () => {
    expect(() => audit(matrixInstance(TWO_PAIRS, [[0, 1]]), { family: "qubo", penalty: 1 })).toThrow(/has no chains/);
  });

  it("The audit names the cities of a chain in a witness", () => {
    const d = grid(5, 5, (x, y) => Number(x !== y));
    const { tour = [] } =
      audit(
        matrixInstance(d, [
          [4, 1],
          [1, 2],
        ]),
        HOPFIELD_AND_TANK,
      ).allToursStable.witness ?? {};
    expect(tour.join("")).toMatch(/325|523/);
    expect(tour.toSorted()).toEqual([1, 2, 3, 4, 5]);
  });

  it("The audit divides the distances by the scale that it is given", async () => {
    const rings = await loadInstance("examples/rings.tsp");
    expect(audit(rings, undefined, { scale: "unit-square" }).scale).toBe(2000);
    expect(audit(matrixInstance(TWO_PAIRS), undefined, { scale: "longest" }).parameters.dU).toBe(1);
    expect(audit(matrixInstance(TWO_PAIRS), undefined, { scale: 4 }).parameters.dU).toBe(2.25);
    expect(() => audit(matrixInstance(TWO_PAIRS), undefined, { scale: "unit-square" })).toThrow(/only points/);
  });

  it("The audit refuses an instance that makes no network, or too large a one", () => {
    expect(() =>
      audit(
        matrixInstance(TWO_PAIRS, [
          [0, 1],
          [1, 2],
          [2, 3],
        ]),
      ),
    ).toThrow(/only one tour/);
    expect(() => audit(matrixInstance([[0]]))).toThrow(/at least 3 cities, and there are 1/);
    expect(() => audit({ ...matrixInstance(TWO_PAIRS), cities: 1201 })).toThrow(/limit is 1,200 cities/);
  });
});
