/**
 * The claims of `certify --instance`: claims about the paper's model and about the families, put to one instance at
 * its full size.
 */

import type { Network } from "../../model/network.js";
import { type Claim, claim, listing, type Scope } from "../claim.js";
import { tourAtEnd } from "../compare/end-of-run.js";
import { floatNetwork } from "../compare/float-network.js";
import { checkSample } from "../compare/sampled-step.js";
import { checkTwoOptimal } from "../compare/tours.js";
import { type Places, whyNotAccepted, withFixedStep } from "../generators/accepted.js";
import { type Draws, draws, drawsFrom } from "../generators/draws.js";
import { type DeclaredScope, drawFamilyNetwork } from "../generators/families.js";
import { type InstanceCase, networkFor, networkOf } from "../generators/instance-case.js";
import { drawKeys, drawStateAndStep, STATE_KINDS, type StateKind } from "../generators/states.js";
import type { Operation, Operations } from "../operations.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import { parametersAgree } from "./paper/agreement.js";
import { drawContest, runsReachTheProvableTour } from "./paper/settling.js";
import {
  energyAgreesAtEverySize,
  fieldAgreesAtEverySize,
  largestEnergyGivesLength,
  type StateCase,
  saddleIsAtRestAtEverySize,
  stepAgreesAtEverySize,
} from "./paper/sizes.js";
import { advanceAgrees, familyEnergyAgrees, familyFieldAgrees, familyStepAgrees } from "./programs/agreement.js";
import type { DeclaredClaim } from "./programs/declared.js";

interface Drawn {
  readonly network: Network;
  readonly draw: Draws;
  readonly seed: number;
  readonly kind: StateKind;
}

/** What one case of a claim changes in the input. Each case also gets a seed of its own. */
type Variant = Pick<InstanceCase, "state">;

/** The claims about one instance. Only an outside program has a greatest size. */
export function instanceClaims(instance: InstanceCase, builtIn: boolean): Claim[] {
  const size = networkOf(instance, "float64").distances.length;
  const on = <Needs extends Operation>(
    id: string,
    statement: string,
    { source, about, needs }: Pick<Claim<unknown, Needs>, "source" | "about" | "needs">,
    variants: readonly Variant[],
    check: (subject: Pick<Operations, Needs>, drawn: Drawn, scope: Scope) => Promise<Outcome>,
    inapplicable?: Claim["inapplicable"],
  ): Claim =>
    claim({
      id: `instance-${id}`,
      statement: `On ${instance.instance}, ${statement}`,
      source,
      about,
      needs,
      minCities: builtIn ? 3 : size,
      ...listing(() =>
        variants.map((variant) => draws().map((draw) => ({ ...instance, ...variant, seed: draw.whole(1, 1e6) }))),
      ),
      inapplicable: (scope) => whyNotAccepted(scope, { network: networkFor(scope, instance) }) ?? inapplicable?.(scope),
      check: (subject, input, scope) => {
        const { seed, state: kind = "interior" } = input;
        return check(subject, { network: networkFor(scope, input), draw: drawsFrom(seed), seed, kind }, scope);
      },
    });

  // The parameters and the saddle depend on nothing but the instance, so one case is all that there are.
  const once = [{}];
  const several = Array<Variant>(size <= 200 ? 4 : 2).fill({});
  const states = STATE_KINDS.map((state) => ({ state }));
  const withState = ({ network, draw, kind }: Drawn, scope: Scope): StateCase => ({
    network,
    ...withFixedStep(scope, drawStateAndStep(draw, network, kind, scope.precision)),
  });
  const STATES = "inside the cube, on its faces and at its vertices";

  const onFamily = (declared: DeclaredClaim, statement: string): Claim => {
    const { id, maxCities = Infinity } = declared;
    const inapplicable = (scope: Scope): string | undefined => {
      if (size > maxCities) return `it takes at most ${maxCities} cities`;
      return instance.fixedEdges.length > 0 ? "it takes no fixed edges" : declared.inapplicable?.(scope);
    };
    return on(
      id,
      statement,
      declared,
      states,
      (subject, { network, draw, kind }, given) => {
        const { distances, coordinates }: Places = network;
        const scope = given as DeclaredScope;
        const drawn = drawFamilyNetwork(draw, scope, size, { distances, ...(coordinates && { coordinates }) });
        return declared.check(subject, declared.draw(draw, drawn, kind === "clamping" ? "sparse" : kind, scope), scope);
      },
      inapplicable,
    );
  };

  return [
    on(
      "parameters-agree",
      "the parameters match the reference.",
      parametersAgree,
      once,
      (subject, { network }, scope) => parametersAgree.check(subject, { network }, scope),
    ),
    on(
      "field-agrees",
      `every entry of the field matches the reference ${STATES}.`,
      fieldAgreesAtEverySize,
      states,
      (subject, drawn, scope) => fieldAgreesAtEverySize.check(subject, withState(drawn, scope), scope),
    ),
    on(
      "step-agrees",
      `an Euler step matches the reference ${STATES}.`,
      stepAgreesAtEverySize,
      states,
      (subject, drawn, scope) => stepAgreesAtEverySize.check(subject, withState(drawn, scope), scope),
    ),
    on(
      "energy-agrees",
      `the energy matches the model ${STATES}.`,
      energyAgreesAtEverySize,
      states,
      (subject, drawn, scope) => energyAgreesAtEverySize.check(subject, withState(drawn, scope), scope),
    ),
    on(
      "energy-gives-length",
      "the energy of a tour gives its length.",
      largestEnergyGivesLength,
      several,
      (subject, { network, draw }, scope) =>
        largestEnergyGivesLength.check(subject, { network, keys: drawKeys(draw, network) }, scope),
    ),
    on(
      "saddle-is-at-rest",
      "the field, computed in doubles, vanishes at the saddle.",
      saddleIsAtRestAtEverySize,
      once,
      (subject, { network }, scope) => saddleIsAtRestAtEverySize.check(subject, { network }, scope),
    ),
    on(
      "runs-reach-the-provable-tour",
      "a run from between two tours ends on the one that the field favours all the way.",
      runsReachTheProvableTour,
      several,
      (subject, { network, draw }, scope) =>
        runsReachTheProvableTour.check(subject, { network, ...drawContest(draw, network) }, scope),
      runsReachTheProvableTour.inapplicable,
    ),
    on(
      "run-agrees",
      "a run's cached field and moves are right at sampled steps, and it ends on a tour.",
      { source: "Section 5", needs: ["sampleRun"] },
      several,
      checkRun,
    ),
    onFamily(familyFieldAgrees, `every entry of the field matches the reference for the declared family ${STATES}.`),
    onFamily(familyEnergyAgrees, "the energy matches the reference for the declared family, up to a constant."),
    onFamily(familyStepAgrees, `an Euler step matches the reference for the declared family ${STATES}.`),
    onFamily(advanceAgrees, "one step of the potentials matches the reference for the declared dynamics."),
    on(
      "two-opt-is-two-optimal",
      "the result of 2-opt is 2-optimal.",
      { source: "Section 3", needs: ["twoOpt"] },
      several,
      async (subject, { network: { distances }, draw }, scope) => {
        const request = { distances, tour: draw.shuffled([...distances.keys()]) };
        return checkTwoOptimal(request, await subject.twoOpt(request), scope);
      },
    ),
  ];
}

async function checkRun(
  subject: Pick<Operations, "sampleRun">,
  { network, seed }: Drawn,
  scope: Scope,
): Promise<Outcome> {
  const net = floatNetwork(network);
  // The cached field is oldest just before every 64th step.
  const every = net.n <= 50 ? 4 : net.n <= 200 ? 32 : net.n <= 500 ? 192 : 448;
  const { samples, end } = await subject.sampleRun({ network, seed, every });
  if (samples.length === 0) return broken("The run took no step.", "steps", end);
  const outcomes: Outcome[] = [];
  for (const sample of samples) {
    outcomes.push(checkSample(net, sample));
    if (outcomes.at(-1)?.kind === "broken") return allOf(outcomes);
  }
  return allOf([
    ...outcomes,
    tourAtEnd(net, end, scope) ? HELD : broken("The run did not end on a tour.", "a tour", end),
  ]);
}
