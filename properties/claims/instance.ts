/**
 * The claims of `certify --instance`: the paper's claims, put to one instance at its full size.
 */

import { constant } from "fast-check";
import type { Network, State } from "../../model/network.js";
import type { Claim, Scope } from "../claim.js";
import { tourAtEnd } from "../compare/end-of-run.js";
import { floatNetwork } from "../compare/float-network.js";
import { checkSample } from "../compare/sampled-step.js";
import { checkTwoOptimal } from "../compare/tours.js";
import { type Draws, drawsFrom } from "../generators/draws.js";
import { type InstanceCase, networkOf } from "../generators/instance-case.js";
import { drawKeys } from "../generators/states.js";
import { grid } from "../grid.js";
import type { Operation, Operations } from "../operations.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import { parametersAgree } from "./paper/agreement.js";
import {
  largestEnergyGivesLength,
  largestFieldAgrees,
  largestSaddleIsAtRest,
  largestStepAgrees,
} from "./paper/sizes.js";

interface Drawn {
  readonly network: Network;
  readonly draw: Draws;
  readonly seed: number;
}

/** The claims about one instance, each with that one case. Only an outside program has a greatest size. */
export function instanceClaims(input: InstanceCase, builtIn: boolean): Claim[] {
  const size = networkOf(input, "float64").distances.length;
  const on = <Needs extends Operation>(
    id: string,
    statement: string,
    { source, needs }: Pick<Claim<unknown, Needs>, "source" | "needs">,
    check: (subject: Pick<Operations, Needs>, drawn: Drawn, scope: Scope) => Promise<Outcome>,
  ): Claim => ({
    id: `instance-${id}`,
    statement: `On ${input.instance}, ${statement}`,
    source,
    needs,
    minCities: builtIn ? 3 : size,
    given: () => constant(input),
    check: (subject, _input, scope) =>
      check(
        subject,
        { network: networkOf(input, scope.precision), draw: drawsFrom(input.seed), seed: input.seed },
        scope,
      ),
  });

  return [
    on("parameters-agree", "the parameters match the reference.", parametersAgree, (subject, { network }, scope) =>
      parametersAgree.check(subject, { network }, scope),
    ),
    on(
      "field-agrees",
      "sampled entries of the field match the reference.",
      largestFieldAgrees,
      (subject, drawn, scope) => largestFieldAgrees.check(subject, withBusyState(drawn), scope),
    ),
    on(
      "step-agrees",
      "sampled entries of an Euler step match the reference.",
      largestStepAgrees,
      (subject, drawn, scope) => largestStepAgrees.check(subject, withBusyState(drawn), scope),
    ),
    on(
      "energy-gives-length",
      "the energy of a tour gives its length.",
      largestEnergyGivesLength,
      (subject, { network, draw }, scope) =>
        largestEnergyGivesLength.check(subject, { network, keys: drawKeys(draw, network) }, scope),
    ),
    on("saddle-is-at-rest", "the field vanishes at the saddle.", largestSaddleIsAtRest, (subject, { network }, scope) =>
      largestSaddleIsAtRest.check(subject, { network }, scope),
    ),
    on(
      "run-agrees",
      "a run's cached field and moves are right at sampled steps, and it ends on a tour.",
      { source: "Section 5; docs/reference/instance.md", needs: ["sampleRun"] },
      checkRun,
    ),
    on(
      "two-opt-is-two-optimal",
      "2-opt's result is 2-optimal.",
      { source: "Section 3", needs: ["twoOpt"] },
      async (subject, { network: { distances }, draw }, scope) => {
        const request = { distances, tour: draw.shuffled([...distances.keys()]) };
        return checkTwoOptimal(request, await subject.twoOpt(request), scope);
      },
    ),
  ];
}

/** Every neuron is partly on, so that one state tries every term. The outputs need no rounding in either precision. */
function withBusyState({ network, draw }: Drawn): { network: Network; state: State } {
  const n = network.distances.length;
  const unit = 2 ** -Math.ceil(Math.log2(8 * n));
  return { network, state: grid(n, n - network.chains, () => draw.whole(1, 15) * unit) };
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
