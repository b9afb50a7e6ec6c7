// Asking a program what it computes, for `identify`.
import { InputError } from "../../model/errors.js";
import { type Declaration, type FamilyNetwork, type FamilyParameters, PAPER_FAMILY } from "../../model/families.js";
import { SubjectFault } from "../../protocol/client.js";
import { declarationOf } from "../../protocol/hello.js";
import type { ProtocolOp } from "../../protocol/operations.js";
import { FITTED_OPS } from "../diagnosis/families/observations.js";
import { type Identification, identify } from "../diagnosis/identify.js";
import { type Probed, probed } from "../diagnosis/probing.js";
import { drawsFrom } from "../generators/draws.js";
import { type DeclaredScope, drawFamilyNetwork } from "../generators/families.js";
import type { InspectableSubject } from "../operations.js";
import { offeredOps } from "../subject.js";
import { askInProtocol } from "./case.js";

export interface Identified extends Identification {
  readonly name: string;
  /** The parameters that every request held, for a program that takes them from its requests. */
  readonly sent?: FamilyParameters;
  /** What went wrong with the first request that got no answer. */
  readonly fault?: string;
}

/** The fit costs the cube of the number of cities for each of many explanations. */
const MAX_CITIES = 32;

/**
 * A program without a model is sent its cities alone. One that takes parameters is sent the same ones every time.
 * @throws InputError if it offers nothing that can be fitted, or does not answer in time.
 */
export async function identifySubject(subject: InspectableSubject): Promise<Identified> {
  const ops = offeredOps(subject);
  if (!FITTED_OPS.some((op) => ops.includes(op))) {
    throw new InputError(
      `${subject.name} offers none of ${FITTED_OPS.join(", ")}, so there is nothing to identify it by`,
    );
  }
  const own = declarationOf(subject);
  const declared = own ?? (declarationOf({ protocol: 2, maxCities: subject.maxCities }) as Declaration);
  const { minCities, maxCities } = declared.accepts;
  if (minCities > MAX_CITIES)
    throw new InputError(`identify takes at most ${MAX_CITIES} cities, and minCities is ${minCities}`);
  const scope: DeclaredScope = { precision: "float64", maxCities, explicitParameters: false, builtIn: false, declared };
  const sent = own === undefined ? { C: 1 } : parametersFor(scope);
  const { family, normalise = "none" } = declared.model ?? {};
  const takesC = own === undefined || family === PAPER_FAMILY;
  const extra = { ...(family && { family, normalise, parameters: sent }), ...(takesC && sent) };

  let fault: string | undefined;
  const asked = probed(ops, ({ op, ...request }) =>
    askInProtocol(subject, op as ProtocolOp, request).catch((error) => {
      if (error instanceof SubjectFault && error.kind === "timeout") throw new InputError(error.message);
      fault ??= Object(error).message;
    }),
  );
  const answersTo: Probed["answersTo"] = async (requests) => {
    const bare = requests.map((request) => {
      const { distances, coordinates } = request.network as FamilyNetwork;
      return { ...request, network: { distances, chains: 0, ...(coordinates && { coordinates }), ...extra } };
    });
    return (await asked.answersTo(bare)).map(({ answer }, k) => ({ request: requests[k], answer }));
  };
  const identification = await identify({ ops, answersTo }, scope);
  const open = Object.entries(sent ?? {}).filter(([name]) => declared.model?.parameters?.[name] === undefined);
  return {
    ...identification,
    name: subject.name,
    ...(open.length > 0 && { sent: Object.fromEntries(open) }),
    ...(fault && { fault }),
  };
}

/** Generic values of two digits, beside those that are fixed. */
function parametersFor(scope: DeclaredScope): FamilyParameters | undefined {
  const { model } = scope.declared;
  if (model === undefined) return undefined;
  const unit = { distances: [0, 1, 2].map((x) => [0, 1, 2].map((y) => Number(x !== y))) };
  const drawn = Object.entries(drawFamilyNetwork(drawsFrom(1), scope, 3, unit).parameters);
  return {
    ...Object.fromEntries(drawn.map(([name, value]) => [name, Number(value.toPrecision(2))])),
    ...model.parameters,
  };
}
