/** The field is minus the gradient of the energy, and a tour's energy is affine in its length. */

import type { Decimal } from "decimal.js";
import { tabulate } from "../../../reference/arithmetic.js";
import type { ExactNetwork } from "../../../reference/paper/parameters.js";
import { Proof, type Theorem, theorem } from "../proof.js";
import {
  allTours,
  DIGITS,
  sizeName,
  sizesUpTo,
  stateEntering,
  unknownNetwork,
  withUnknownParameters,
} from "../symbolic.js";
import { above, all, constant, equal, type Formula, positiveReal, real, total } from "../terms.js";

const MAX_CITIES = 5;
const SIZES = `3 to ${MAX_CITIES} cities`;
const LARGER = "Networks of more cities.";

const scaling = theorem(
  {
    id: "scaling",
    statement:
      "Multiplying every distance by one positive number changes no weight and no bias of the paper's network. " +
      "The network whose distances are all 0 is the one that has 0 for every distance in units of dU.",
    range: `Every dU > 0, all distances and every C > 0, for ${SIZES} and every number of chains.`,
    leftToProse: `${LARGER} The other proofs rely on this one when they take dU = 1.`,
  },
  (reference) =>
    sizesUpTo(MAX_CITIES).map((size) => {
      const { network, hypotheses } = unknownNetwork(reference, size);
      const dU = positiveReal("dU");
      const same = (stretched: ExactNetwork, unit: ExactNetwork): Formula => {
        const [left, right] = [stretched, unit].map((each) => [
          each.scaled.bias,
          ...reference.scaledWeights(each).flat(),
        ]);
        return all([
          above(stretched.scale, 0),
          ...left.map((value, k) => equal(value, right[k].times(stretched.scale))),
        ]);
      };
      const times = (factor: Decimal, longest: Decimal): ExactNetwork => ({
        ...network,
        d: (x, y) => network.d(x, y).times(factor),
        ...reference.paperSetting(real("C"), network.K, network.m, network.dL.times(factor), longest),
      });
      const proof = new Proof(sizeName(size), [...hypotheses, above(dU, 0)]);
      proof.show("dU > 0", same(times(dU, dU), network));
      proof.show("dU = 0", same(times(constant(0), constant(0)), times(constant(0), constant(1))));
      return proof;
    }),
);

const gradient = theorem(
  {
    id: "gradient",
    statement:
      "The field T·v + bias is minus the gradient of the penalty sum of Eq 8 and Eq 9, " +
      "and that sum equals the quadratic form of Eq 3.",
    range: `All real A, B, C, D, N′, distances and outputs, for ${SIZES} and every number of chains.`,
    leftToProse: LARGER,
  },
  (reference) =>
    sizesUpTo(MAX_CITIES).map((size) => {
      const network = withUnknownParameters(unknownNetwork(reference, size).network);
      const v = unknownOutputs(network.n * network.m);
      const penalties = (state: readonly Decimal[]): Decimal => reference.penaltyEnergy(network, state, DIGITS);
      const proof = new Proof(sizeName(size), []);
      proof.show("the two energies are equal", equal(penalties(v), reference.energy(network, v, DIGITS)));
      proof.show("the gradient", isMinusGradient(reference.field(network, v, DIGITS), penalties, v));
      return proof;
    }),
);

const tourEnergy = theorem(
  {
    id: "tour-energy",
    statement: "With the paper's parameters, a tour whose links add up to L has the energy D·L − 3m − C·m²/2.",
    range: `Every tour, all distances and every C > 0, for ${SIZES} and every number of chains.`,
    leftToProse: LARGER,
  },
  (reference) =>
    sizesUpTo(MAX_CITIES).map((size) => {
      const { network, hypotheses } = unknownNetwork(reference, size);
      const { m, d, couple } = network;
      const offset = real("C")
        .times((m * m) / 2)
        .plus(3 * m);
      const energies = allTours(network).map((tour) => {
        const length = total(tour.map((x, i) => d(couple(x), tour[(i + 1) % m])));
        return equal(reference.penaltyEnergy(network, stateEntering(network, tour), DIGITS), length.minus(offset));
      });
      const proof = new Proof(sizeName(size), hypotheses);
      proof.show("the energy of each tour", all(energies));
      return proof;
    }),
);

function unknownOutputs(count: number): Decimal[] {
  return tabulate(count, (k) => real(`v${k}`));
}

/** E(v + w) − E(v − w) = −2·w·h for every w. Letting w tend to 0 along an axis gives the partial derivative. */
export function isMinusGradient(
  h: readonly Decimal[],
  energy: (state: readonly Decimal[]) => Decimal,
  v: readonly Decimal[],
): Formula {
  const w = v.map((_, k) => real(`w${k}`));
  const [ahead, behind] = [1, -1].map((sign) => energy(v.map((output, k) => output.plus(w[k].times(sign)))));
  return equal(ahead.minus(behind), total(h.map((field, k) => field.times(w[k]))).times(-2));
}

export const ENERGY_THEOREMS: readonly Theorem[] = [scaling, gradient, tourEnergy];
