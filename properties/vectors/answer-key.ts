import { Decimal } from "decimal.js";
import { twoOpt } from "../../reference/api.js";
import { saddleByProposition1 } from "../../reference/paper/saddle.js";
import type { Precision } from "../claim.js";
import { NEAR_THE_BORDER, trapRadius } from "../compare/end-of-run.js";
import { expectEnergy } from "../compare/energy.js";
import { expectField, expectParameters, expectWeights } from "../compare/field.js";
import { expectStep } from "../compare/fixed-step.js";
import { floatNetwork } from "../compare/float-network.js";
import { decisiveSaddleBound } from "../compare/saddle.js";
import { betterReconnection } from "../compare/swaps.js";
import type { Expectation, Nested } from "../compare/within.js";
import { mapGrid } from "../grid.js";
import type { PaperRequest, Shaped, TestVector } from "./vector.js";
import { isNearATour } from "./vector.js";

export const DIGITS = 40;

type Key<Vector> =
  Vector extends Exclude<TestVector, { rule: "difference" }> ? Pick<Vector, "rule" | "expected" | "allowed"> : never;
export type AnswerKey = Key<TestVector>;

/** The exact answer and the error that an outside program is allowed; undefined if the precision cannot decide. */
export function answerKey(request: PaperRequest, precision: Precision): AnswerKey | undefined {
  const scope = { precision, builtIn: false };
  const within = ({ values, bounds }: Expectation): AnswerKey => ({
    rule: "within",
    expected: mapEntries(values, (value) => `${value.toSignificantDigits(DIGITS)}`),
    allowed: mapEntries(bounds(scope), roundedUp),
  });
  switch (request.op) {
    case "parameters":
      return within(expectParameters(request, DIGITS));
    case "weights":
      return within(expectWeights(request, DIGITS));
    case "field":
      return within(expectField(request, DIGITS));
    case "energy":
      return within(expectEnergy(request, DIGITS));
    case "step":
      return within(expectStep(request, DIGITS));
    case "saddle": {
      const net = floatNetwork(request.network);
      const [values, bound] = [saddleByProposition1(net.exact, DIGITS), decisiveSaddleBound(net, scope)];
      return values && bound ? within({ values, bounds: () => bound }) : undefined;
    }
    case "swap": {
      const { better, decidable } = betterReconnection(request.network, scope);
      return decidable ? { rule: "equal", expected: [...better], allowed: 0 } : undefined;
    }
    case "twoOpt":
      return { rule: "two-optimal", expected: [...twoOpt(request.distances, request.tour)], allowed: 0 };
    case "settle": {
      const net = floatNetwork(request.network);
      const allowed = NEAR_THE_BORDER;
      if (!isNearATour(request.network, request.state, trapRadius(net))) {
        return { rule: "any-tour", expected: null, allowed };
      }
      return { rule: "within", expected: mapGrid(request.state, (v) => `${Math.round(v)}`), allowed };
    }
  }
}

/** A bound as a file holds it: to three digits. */
export function roundedUp(bound: Decimal | number): number {
  return Number(new Decimal(bound).toSignificantDigits(3, Decimal.ROUND_UP));
}

function mapEntries<To>(values: Nested<Decimal | number>, change: (value: Decimal) => To): Shaped<To> {
  if (typeof values === "number") return change(new Decimal(values));
  if (Decimal.isDecimal(values)) return change(values);
  const parts = Object.entries(values).map(([key, part]) => [key, mapEntries(part, change)]);
  return (Array.isArray(values) ? parts.map(([, part]) => part) : Object.fromEntries(parts)) as Shaped<To>;
}
