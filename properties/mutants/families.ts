// Mutants of a declared family and its dynamics. Each gives the right answer to a slightly different request.
import {
  asPaperNetwork,
  type Declaration,
  type Dynamics,
  FAMILY_ACTIVATIONS,
  FAMILY_PARAMETERS,
  type Family,
  type FamilyNetwork,
  type FamilyParameters,
  isTextbook,
  PAPER_FAMILY,
  POTENTIAL_INTEGRATORS,
  UPDATES,
} from "../../model/families.js";
import type { Matrix, Real } from "../../model/network.js";
import type { ProtocolOp } from "../../protocol/operations.js";
import type { Term } from "../cause.js";
import { grid } from "../grid.js";
import { referenceSubject } from "../subjects/reference-subject.js";
import { floatCoefficients } from "../textbook.js";
import { formulaMutants } from "./arithmetic.js";
import { answerOf, type Mutant } from "./mutant.js";

/** The operations whose answer is fixed by the family and the dynamics. */
export const FAMILY_OPS = ["weights", "field", "energy", "step", "advance"] as const satisfies ProtocolOp[];

interface Request {
  readonly op: ProtocolOp;
  readonly network: FamilyNetwork;
  readonly state?: Matrix;
  readonly potentials?: Matrix;
  readonly dynamics?: Dynamics;
}

function rightAnswer(request: Request): Matrix<Real> {
  return answerOf(referenceSubject(17), request) as Matrix<Real>;
}

function mutant(
  id: string,
  term: Term,
  description: string,
  answer: (request: Request) => unknown,
  ops: readonly ProtocolOp[] = FAMILY_OPS,
): Mutant {
  const operations = ops.map((op) => [op, (request: Request) => answer({ ...request, op })]);
  return { id, term, description, ops, subject: Object.fromEntries(operations) };
}

function onNetwork(change: (network: FamilyNetwork) => Partial<FamilyNetwork>): (request: Request) => Matrix<Real> {
  return (request) => rightAnswer({ ...request, network: { ...request.network, ...change(request.network) } });
}

/** The same field with some of its eight coefficients replaced. */
function onCoefficients(changes: FamilyParameters): (request: Request) => Matrix<Real> {
  return onNetwork((network) =>
    isTextbook(network) ? { family: "general", parameters: { ...floatCoefficients(network), ...changes } } : {},
  );
}

export function familyMutants({ model, dynamics }: Declaration): Mutant[] {
  if (model === undefined) return [];
  const families = new Set<Family>([model.family, model.energy?.family ?? model.family]);
  const names = [...new Set([...families].flatMap((family): readonly string[] => FAMILY_PARAMETERS[family]))];
  const ofModel =
    model.family === PAPER_FAMILY ? paperMistakes() : [...parameterMistakes(names), ...termMistakes(dynamics)];
  return [...ofModel, transposition(), ...dynamicsMistakes(dynamics)];
}

function paperMistakes(): Mutant[] {
  return formulaMutants().map(({ id, term, description, ops, subject }) =>
    mutant(
      id,
      term,
      description,
      (request) => answerOf(subject, { ...request, network: asPaperNetwork(request.network) } as Pick<Request, "op">),
      ops,
    ),
  );
}

const PARAMETER_TERMS: Readonly<Record<string, Term>> = {
  ...{ A: "a", B: "b", C: "c", D: "f", F: "s", sigma: "beta" },
  ...{ a: "a", b: "b", c: "c", s: "s", f: "f", g: "g", beta: "beta", betaPerCity: "beta" },
};

function parameterMistakes(names: readonly string[]): Mutant[] {
  const replacing = (
    name: string,
    id: string,
    description: string,
    value: (given: FamilyParameters) => number,
  ): Mutant =>
    mutant(
      id,
      PARAMETER_TERMS[name] ?? "other",
      description,
      onNetwork(({ parameters }) =>
        name in parameters ? { parameters: { ...parameters, [name]: value(parameters) } } : {},
      ),
    );
  const rescaled = names.flatMap((name) =>
    Object.entries({ missing: 0, halved: 0.5, doubled: 2, negated: -1 }).map(([word, factor]) =>
      replacing(name, `${name}-${word}`, `the parameter ${name} is ${word}`, (given) => factor * given[name]),
    ),
  );
  const confused = [
    ["A", "B"],
    ["B", "A"],
  ].filter((pair) => pair.every((name) => names.includes(name)));
  return [
    ...rescaled,
    ...confused.map(([used, due]) =>
      replacing(
        due,
        `${used}-for-${due}`,
        `the parameter ${used} is used in the place of ${due}`,
        (given) => given[used] ?? given[due],
      ),
    ),
  ];
}

function termMistakes({ integrator, update }: Declaration["dynamics"]): Mutant[] {
  // In a step of one stage, each position sees only its own field.
  const oneStage = integrator === "euler" && update === "synchronous";
  const [withoutNext, withoutPrevious] = [onCoefficients({ f: 0 }), onCoefficients({ g: 0 })];
  const unwrapped = (request: Request): Matrix<Real> => {
    const [first, last] = [withoutPrevious(request), withoutNext(request)];
    return rightAnswer(request).map((row, x) => [first[x][0], ...row.slice(1, -1), last[x][row.length - 1]]);
  };
  const ofField: readonly ProtocolOp[] = ["weights", "field", "step", "advance"];
  return [
    mutant("next-only", "g", "the distance term has only the next position", withoutPrevious, ofField),
    mutant("previous-only", "f", "the distance term has only the previous position", withoutNext, ofField),
    mutant(
      "own-output",
      "s",
      "the row and column sums include the neuron's own output, with no term to offset it",
      onCoefficients({ s: 0 }),
    ),
    mutant(
      "no-wrap-around",
      "wrap-around",
      "the last position is not linked to the first",
      unwrapped,
      oneStage ? ["field", "step", "advance"] : ["field", "step"],
    ),
    mutant(
      "not-normalised",
      "normalise",
      "the distances are not normalised",
      onNetwork(() => ({ normalise: "none" })),
    ),
    mutant(
      "normalised",
      "normalise",
      "the distances are divided by the longest",
      onNetwork(() => ({ normalise: "max" })),
    ),
  ];
}

function transposition(): Mutant {
  const turned = <Entry>(rows: Matrix<Entry>): Matrix<Entry> => grid(rows.length, rows.length, (x, i) => rows[i][x]);
  const answer = (request: Request): unknown => {
    const { op, network, state, potentials } = request;
    if (network.chains > 0) return rightAnswer(request);
    const result = rightAnswer({
      ...request,
      state: state && turned(state),
      potentials: potentials && turned(potentials),
    });
    return op === "energy" ? result : turned(result);
  };
  const description = "the state is transposed: it has a row for each position, and should have one for each city";
  return mutant("transposed", "layout", description, answer, ["field", "energy", "step", "advance"]);
}

function dynamicsMistakes(declared: Declaration["dynamics"]): Mutant[] {
  const stepping = (
    id: string,
    term: Term,
    description: string,
    change: (given: Dynamics) => Partial<Dynamics>,
  ): Mutant => {
    const answer = ({ dynamics: given, ...request }: Request): unknown =>
      rightAnswer({ ...request, dynamics: given && { ...given, ...change(given) } });
    return mutant(id, term, description, answer, ["advance"]);
  };
  const choices = {
    activation: FAMILY_ACTIVATIONS,
    integrator: declared.update === "synchronous" ? POTENTIAL_INTEGRATORS : [],
    update: declared.integrator === "euler" ? UPDATES : [],
  };
  const otherChoices = (["activation", "integrator", "update"] as const).flatMap((setting) =>
    choices[setting]
      .filter((choice) => choice !== declared[setting])
      .map((choice) =>
        stepping(
          `${setting}-${choice}`,
          setting,
          `the ${setting} is ${choice}, and should be ${declared[setting]}`,
          () => ({ [setting]: choice }),
        ),
      ),
  );
  return [
    ...otherChoices,
    declared.tau === null
      ? stepping("leak-kept", "leak", "there is a leak −u, and should be none", () => ({ tau: 1 }))
      : stepping("leak-dropped", "leak", "the leak −u/tau is missing", () => ({ tau: null })),
    stepping("dt-halved", "integrator", "the step is half as long as dt", ({ dt }) => ({ dt: dt / 2 })),
  ];
}
