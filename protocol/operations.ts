/**
 * The operations of the protocol. `OPERATIONS` is the one table of them: the schemas of requests and results, the list
 * of names and the reading of answers all come from it, and the compiler holds it to `ProtocolOperations`.
 */

import { z } from "zod";
import { describeIssue } from "../formats/input/messages.js";
import { InputError } from "../model/errors.js";
import type { Dynamics, FamilyNetwork } from "../model/families.js";
import type { Matrix, Network, NetworkParameters, Real, State, Tour } from "../model/network.js";
import { helloSchema } from "./hello.js";
import {
  type RunResult,
  readCities,
  readMatrix,
  readParameters,
  readReal,
  readReals,
  readRun,
  readState,
  type Sizes,
} from "./results.js";
import {
  distancesSchema,
  dynamicsSchema,
  errorSchema,
  familyNetworkSchema,
  idSchema,
  matrixSchema,
  paperNetworkSchema,
  realSchema,
  stateSchema,
  tourSchema,
} from "./values.js";

export type Answer<Value> = Value | Promise<Value>;

/** Each operation takes the arguments of its message and gives its result. `Net` is the form of its networks. */
export interface ProtocolOperations<Net = Network> {
  /** The paper's A, B, C, D and N′, with the least and the greatest distance. */
  parameters(request: { network: Network }): Answer<NetworkParameters<Real>>;
  /** T, as n·m rows; neuron (x, i) has index i·n + x. */
  weights(request: { network: Net }): Answer<Matrix<Real>>;
  /** T·v + bias. */
  field(request: { network: Net; state: State }): Answer<State<Real>>;
  /** The energy. That of a textbook family may be off by a term that does not depend on the state. */
  energy(request: { network: Net; state: State }): Answer<Real>;
  /** The n values of one position, or `"singular"` when Proposition 1's matrix is. */
  saddle(request: { network: Network }): Answer<readonly Real[] | "singular">;
  /** One Euler step with the piecewise-linear activation. */
  step(request: { network: Net; state: State; dt: number; u0: number }): Answer<State<Real>>;
  /** The tour that a network of four cities in two chains ends on: `[0,1,2,3]`, also on a tie, or `[0,1,3,2]`. */
  swap(request: { network: Network }): Answer<Tour>;
  /** The state in which a run from `state` ends. */
  settle(request: { network: Network; state: State }): Answer<State<Real>>;
  /** A 2-optimal tour, no longer than the given one. */
  twoOpt(request: { distances: Matrix; tour: Tour }): Answer<Tour>;
  /** The potentials after one step. */
  advance(request: { network: FamilyNetwork; potentials: Matrix; dynamics: Dynamics }): Answer<Matrix<Real>>;
  /** A whole run from the program's own start: its last state, or its tour and that tour's length. */
  run(request: { network: FamilyNetwork; seed: number; dynamics?: Dynamics }): Answer<RunResult>;
}

export type ProtocolOp = keyof ProtocolOperations;

interface Definition<Op extends ProtocolOp> {
  /** The version of the protocol that brought it. */
  readonly since: 1 | 2;
  readonly request: Record<keyof Parameters<ProtocolOperations[Op]>[0], z.ZodType>;
  readonly result: z.ZodType;
  /** The sizes of a result depend on the request, so no schema can check them. */
  read(result: unknown, sizes: Sizes): Awaited<ReturnType<ProtocolOperations[Op]>> | Record<string, Real>;
}

const network = z.union([paperNetworkSchema, familyNetworkSchema]);
const [real, state] = [realSchema, stateSchema];

const OPERATIONS = {
  parameters: {
    since: 1,
    request: { network },
    result: z.object({ A: real, B: real, C: real, D: real, nPrime: real, dL: real, dU: real }),
    read: readParameters,
  },
  weights: {
    since: 1,
    request: { network },
    result: matrixSchema.describe("T, as n·m rows. Neuron (x, i) has index i·n + x."),
    read: (result, { n, m }) => readMatrix(result, n * m, n * m, "one for each neuron", "one for each neuron"),
  },
  field: {
    since: 1,
    request: { network, state },
    result: matrixSchema.describe("T·v + bias, shaped as a state."),
    read: readState,
  },
  energy: { since: 1, request: { network, state }, result: real, read: (result) => readReal(result, "result") },
  saddle: {
    since: 1,
    request: { network },
    result: z.array(real).describe("The n values of one position."),
    read: (result, { n }) => (result === "singular" ? result : readReals(result, "result", n, "one for each city")),
  },
  step: { since: 1, request: { network, state, dt: real, u0: real }, result: state, read: readState },
  swap: {
    since: 1,
    request: { network },
    result: tourSchema.describe("[0,1,2,3], also on a tie, or [0,1,3,2]."),
    read: (result, { n }) => readCities(result, n),
  },
  settle: { since: 1, request: { network, state }, result: state, read: readState },
  twoOpt: {
    since: 1,
    request: { distances: distancesSchema, tour: tourSchema },
    result: tourSchema,
    read: (result, { n }) => readCities(result, n),
  },
  advance: {
    since: 2,
    request: { network, potentials: matrixSchema.describe("Shaped as a state."), dynamics: dynamicsSchema },
    result: matrixSchema.describe("The potentials after one step."),
    read: readState,
  },
  run: {
    since: 2,
    request: { network, seed: z.int(), dynamics: dynamicsSchema.optional() },
    result: z.union([z.object({ state }), z.object({ tour: tourSchema, length: real }), z.object({ tour: z.null() })]),
    read: readRun,
  },
} as const satisfies { [Op in ProtocolOp]: Definition<Op> };

export const PROTOCOL_OPS = Object.keys(OPERATIONS) as ProtocolOp[];

/** The operations of protocol 1. */
export type PaperOp = { [Op in ProtocolOp]: (typeof OPERATIONS)[Op]["since"] extends 1 ? Op : never }[ProtocolOp];
export const PAPER_OPS = PROTOCOL_OPS.filter((op): op is PaperOp => OPERATIONS[op].since === 1);

export function isProtocolOp(op: string): op is ProtocolOp {
  return Object.hasOwn(OPERATIONS, op);
}

type Arguments<Op extends ProtocolOp> = z.infer<z.ZodObject<(typeof OPERATIONS)[Op]["request"]>>;
export type Request = { readonly id?: z.infer<typeof idSchema> } & (
  | { readonly op: "hello" }
  | { [Op in ProtocolOp]: { readonly op: Op } & Arguments<Op> }[ProtocolOp]
);

function requestsWith(form: z.ZodType): z.ZodType<Request> {
  const message = (op: string, shape: z.ZodRawShape): z.ZodObject =>
    z.object({ id: idSchema.optional(), op: z.literal(op), ...shape, ...("network" in shape && { network: form }) });
  const operations = PROTOCOL_OPS.map((op) => message(op, OPERATIONS[op].request));
  return z.discriminatedUnion("op", [message("hello", {}), ...operations]) as z.ZodType as z.ZodType<Request>;
}

export const requestSchema = requestsWith(network);
const REQUESTS = { paper: requestsWith(paperNetworkSchema), family: requestsWith(familyNetworkSchema) };

/**
 * The form of its network is settled first, so that the error names the part that is wrong.
 * @throws InputError if the message is no request.
 */
export function parseRequest(message: object): Request {
  const form = "family" in Object(Object(message).network) ? "family" : "paper";
  const { data, error } = REQUESTS[form].safeParse(message);
  if (error) throw new InputError(describeIssue(error));
  return data;
}

/** The `result` of each operation, under its name. */
export const resultSchemas: Readonly<Record<string, z.ZodType>> = {
  hello: helloSchema,
  ...Object.fromEntries(PROTOCOL_OPS.map((op) => [op, OPERATIONS[op].result])),
};

export const replySchema = z.union([
  z.object({ id: idSchema, result: z.union(Object.values(resultSchemas)) }),
  z.object({ id: idSchema, error: errorSchema }),
]);

/** The part of a request that fixes the shape of its result. */
export type Shaping =
  | { readonly network: { readonly distances: Matrix<Real>; readonly chains: number } }
  | { readonly distances: Matrix<Real> };

/**
 * A checked copy of `result`.
 * @throws MisshapenResult if a size is wrong, a value is not a finite number, or a tour is none.
 */
export function readResult(op: ProtocolOp, request: Shaping, result: unknown): unknown {
  const { distances, chains } = "network" in request ? request.network : { ...request, chains: 0 };
  const { read }: Pick<Definition<ProtocolOp>, "read"> = OPERATIONS[op];
  return read(result, { n: distances.length, m: distances.length - chains });
}
