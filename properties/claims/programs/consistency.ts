/** Claims that compare a program's answers with each other. They use the declared model only for the size of rounding. */

import type { Declaration, FamilyNetwork } from "../../../model/families.js";
import type { Matrix, Real, State } from "../../../model/network.js";
import { exact, sum } from "../../../reference/arithmetic.js";
import { advanceBound } from "../../compare/advance.js";
import {
  asPrinted,
  checkEntries,
  familyEnergyBound,
  familyFieldBound,
  floatFamily,
  ifDecisive,
} from "../../compare/families.js";
import { allWithin, gamma } from "../../compare/within.js";
import type { Draws } from "../../generators/draws.js";
import {
  type DeclaredScope,
  drawCitiesToStep,
  drawDynamics,
  drawFamilyState,
  drawPotentials,
  forEnergy,
} from "../../generators/families.js";
import { among } from "../../generators/shrinking.js";
import { grid, mapGrid, total, totalOver } from "../../grid.js";
import { broken, type Outcome } from "../../outcome.js";
import type { TextbookNetwork } from "../../textbook.js";
import { whyNoPotentials } from "./agreement.js";
import { declaredClaim } from "./declared.js";

const SMALL = { maxCities: 12, atLeast: 40 };

/** City x of the new network is city `order[x]` of the old, and position i is the old position i + `shift`. */
interface Symmetry {
  readonly order: readonly number[];
  readonly shift: number;
}

/** The two ends of a chain keep their labels. */
function drawSymmetry(draw: Draws, { distances, chains }: FamilyNetwork): Symmetry {
  const cities = [...distances.keys()];
  const order = [...cities.slice(0, 2 * chains), ...draw.shuffled(cities.slice(2 * chains))];
  return { order, shift: draw.whole(1, cities.length - chains - 1) };
}

function relabelled<Network extends FamilyNetwork>(network: Network, { order }: Symmetry): Network {
  const { distances, coordinates } = network;
  return {
    ...network,
    distances: among(distances, order),
    ...(coordinates && { coordinates: order.map((x) => coordinates[x]) }),
  };
}

function rotated<Value>(values: Matrix<Value>, { order, shift }: Symmetry): Matrix<Value> {
  return mapGrid(values, (_, x, i) => values[order[x]][(i + shift) % values[0].length]);
}

/** Both answers have the same bound, entry for entry. */
function checkMoved(
  what: string,
  [before, after]: readonly Matrix<Real>[],
  bounds: Matrix,
  symmetry: Symmetry,
  scope: DeclaredScope,
  origin?: Matrix,
): Outcome {
  const both = mapGrid(bounds, (bound, x, i) => bound + asPrinted(bound, before[x][i], scope));
  const outcome = checkEntries(what, after, rotated(before, symmetry), rotated(both, symmetry), scope, origin);
  return reworded(outcome, `${what} changes when the cities are relabelled and the positions rotated.`);
}

/** These comparisons have no exact value, so their failures say what was compared. */
function reworded(outcome: Outcome, message: string): Outcome {
  return outcome.kind === "broken" ? { ...outcome, finding: { ...outcome.finding, message } } : outcome;
}

export const familyFieldIsSymmetric = declaredClaim({
  id: "family-field-is-symmetric",
  statement: "Relabelling the cities and rotating the positions moves the field's entries with them.",
  needs: ["field"],
  ...SMALL,
  draw: (draw, network: TextbookNetwork, kind, { precision }) => ({
    network,
    state: drawFamilyState(draw, network, kind, precision),
    symmetry: drawSymmetry(draw, network),
  }),
  check: async (subject, { network, state, symmetry }, scope) => {
    const before = await subject.field({ network, state });
    const after = await subject.field({ network: relabelled(network, symmetry), state: rotated(state, symmetry) });
    const bounds = familyFieldBound(floatFamily(network), state, scope.precision);
    return checkMoved("The field", [before, after], bounds, symmetry, scope);
  },
});

export const advanceIsSymmetric = declaredClaim({
  id: "advance-is-symmetric",
  statement: "Relabelling the cities and rotating the positions moves the result of a synchronous step with them.",
  about: "declared",
  needs: ["advance"],
  cities: drawCitiesToStep,
  ...SMALL,
  inapplicable: (declared) =>
    whyNoPotentials(declared) ??
    (declared.dynamics.update === "synchronous" ? undefined : "a step neuron by neuron depends on their order"),
  draw: (draw, network: FamilyNetwork, kind, scope) => {
    const dynamics = drawDynamics(draw, scope, network);
    const potentials = drawPotentials(draw, network, dynamics.u0, kind, scope.precision);
    return { network, potentials, dynamics, symmetry: drawSymmetry(draw, network) };
  },
  check: async (subject, { symmetry, ...request }, scope) => {
    const [network, potentials] = [relabelled(request.network, symmetry), rotated(request.potentials, symmetry)];
    const answers = [await subject.advance(request), await subject.advance({ ...request, network, potentials })];
    return checkMoved("The step", answers, advanceBound(request, scope.precision), symmetry, scope, potentials);
  },
});

interface Energy {
  readonly value: Real;
  readonly bound: number;
}

async function energyAt(
  subject: { energy(request: { network: FamilyNetwork; state: State }): Real | Promise<Real> },
  network: TextbookNetwork,
  state: State,
  scope: DeclaredScope,
): Promise<Energy> {
  const value = await subject.energy({ network, state });
  return { value, bound: familyEnergyBound(network, state, value, scope) };
}

const rise = (from: Energy, to: Energy): number => Number(exact(to.value).minus(exact(from.value)));

export const familyEnergyIsSymmetric = declaredClaim({
  id: "family-energy-is-symmetric",
  statement:
    "Relabelling the cities and rotating the positions leaves the energy's rise from the empty state the same.",
  needs: ["energy"],
  ...SMALL,
  draw: (draw, drawn: FamilyNetwork, kind, scope) => {
    const network = forEnergy(draw, scope, drawn) as TextbookNetwork;
    return {
      network,
      state: drawFamilyState(draw, network, kind, scope.precision),
      symmetry: drawSymmetry(draw, network),
    };
  },
  check: async (subject, { network, state, symmetry }, scope) => {
    const energies: Energy[] = [];
    for (const [net, v] of [
      [network, state],
      [relabelled(network, symmetry), rotated(state, symmetry)],
    ] as const) {
      for (const at of [mapGrid(v, () => 0), v]) energies.push(await energyAt(subject, net, at, scope));
    }
    const [before, after] = [rise(energies[0], energies[1]), rise(energies[2], energies[3])];
    const bound = total(energies.map((energy) => energy.bound));
    const outcome = ifDecisive(allWithin("The energy", after, before, bound), bound, Math.abs(before));
    return reworded(outcome, "The energy changes when the cities are relabelled and the positions rotated.");
  },
});

export const tourEnergyIsAffine = declaredClaim({
  id: "tour-energy-is-affine",
  statement: "The energy of a tour is an affine function of its length.",
  needs: ["energy"],
  minCities: 4,
  ...SMALL,
  draw: (draw, drawn: FamilyNetwork, _, scope) => ({
    network: forEnergy(draw, scope, drawn) as TextbookNetwork,
    tours: grid(4, 1, () => draw.shuffled([...drawn.distances.keys()])).flat(),
  }),
  check: async (subject, { network, tours }, scope) => {
    const n = network.distances.length;
    const points: { length: ReturnType<typeof exact>; energy: Energy }[] = [];
    for (const tour of tours) {
      const length = sum(tour.map((x, i) => exact(network.distances[x][tour[(i + 1) % n]])));
      const state = grid(n, n, (x, i) => Number(tour[i] === x));
      points.push({ length, energy: await energyAt(subject, network, state, scope) });
    }
    // The energies of the others are read off the line through the shortest tour and the longest.
    const [first, ...rest] = points.sort((a, b) => a.length.comparedTo(b.length));
    const last = rest[rest.length - 1];
    const [span, whole] = [Number(last.length.minus(first.length)), rise(first.energy, last.energy)];
    const expected = rest.map(({ length }) => (span && Number(length.minus(first.length)) / span) * whole);
    const bound = 2 * total(points.map(({ energy }) => energy.bound));
    const actual = rest.map(({ energy }) => rise(first.energy, energy));
    const outcome = ifDecisive(allWithin("The energy", actual, expected, bound), bound, Math.abs(whole));
    return reworded(
      outcome,
      "The energies of these tours, less the shortest one's, do not lie on a line with their lengths.",
    );
  },
});

/** Why the field of the declared model is not minus the gradient of its energy, if it is not. */
export function whyNoGradient({ model }: Declaration): string | undefined {
  if (model?.energy !== undefined) return "the program declares an energy that differs from its field's";
  if (model?.family === "sum-to-one-forward") return "the field of sum-to-one-forward is not a gradient";
  const { f, g = f } = model?.parameters ?? {};
  return (f ?? g) === g ? undefined : "a field with f ≠ g is not a gradient";
}

export const fieldDescendsEnergy = declaredClaim({
  id: "field-descends-energy",
  statement: "The field is minus the gradient of the program's own energy.",
  needs: ["field", "energy"],
  ...SMALL,
  inapplicable: whyNoGradient,
  draw: (draw, drawn: TextbookNetwork, kind, { declared, precision }) => {
    const link = declared.model?.parameters?.g ?? drawn.parameters.f;
    const network =
      drawn.family === "general" ? { ...drawn, parameters: { ...drawn.parameters, f: link, g: link } } : drawn;
    const [from, state] = ["sparse" as const, kind].map((each) => drawFamilyState(draw, network, each, precision));
    return { network, from, state };
  },
  // The energy is quadratic, so its change is exactly minus the mean of the fields at the two ends, times the move.
  check: async (subject, { network, from, state }, scope) => {
    const ends = [await energyAt(subject, network, from, scope), await energyAt(subject, network, state, scope)];
    let [work, bound] = [0, ends[0].bound + ends[1].bound];
    for (const v of [from, state]) {
      const field = mapGrid(await subject.field({ network, state: v }), Number);
      const bounds = familyFieldBound(floatFamily(network), v, scope.precision);
      const half = (x: number, i: number): number => (state[x][i] - from[x][i]) / 2;
      const ours = gamma(2 * v.length + 4);
      work += totalOver(field, (h, x, i) => h * half(x, i));
      bound += totalOver(
        field,
        (h, x, i) => (asPrinted(bounds[x][i], h, scope) + ours * Math.abs(h)) * Math.abs(half(x, i)),
      );
    }
    const change = rise(ends[0], ends[1]);
    const outcome = ifDecisive(allWithin("The change", change, -work, bound), bound, Math.abs(work));
    return outcome.kind === "broken"
      ? broken(
          "From the first state to the second, the energy does not change as the program's own field says.",
          -work,
          change,
        )
      : outcome;
  },
});
