/** The ways in which a program can differ from what it declares, other than by the weights of its terms. */

import {
  type Declaration,
  type Dynamics,
  FAMILY_ACTIVATIONS,
  type FamilyActivation,
  type FamilyNetwork,
  type Normalise,
  PAPER_FAMILY,
  POTENTIAL_INTEGRATORS,
  UPDATES,
  type Update,
} from "../../../model/families.js";
import type { Cause } from "../../cause.js";
import { ACTIVATIONS, TABLEAUX, type Tableau } from "../../compare/advance.js";
import { mapGrid } from "../../grid.js";

/** Each part that is given takes the place of the declared one. */
export interface Changes {
  readonly readsTransposed?: boolean;
  readonly answersTransposed?: boolean;
  network?(network: FamilyNetwork): FamilyNetwork;
  output?(u: number, u0: number): number;
  tableau?(dt: number): Tableau;
  /** The outputs stay those of the step's start in every stage. */
  readonly staleOutputs?: boolean;
  readonly update?: Update;
  /** The length of the step that is taken for `dt`. */
  length?(dt: number): number;
  /** The potential that is stored, where a step leads from `before` to `after`. */
  stored?(after: number, before: number): number;
}

export interface Variant extends Cause {
  /** Two variants of one aspect exclude each other. */
  readonly aspect: "layout" | "distances" | "activation" | "method" | "length" | "stored";
  readonly changes: Changes;
  /** What the program could declare to be right as it is, if there is such a thing. */
  readonly declares?: Partial<Dynamics> & { readonly normalise?: Normalise };
}

const LAYOUTS: readonly (readonly [Changes, string])[] = [
  [
    { readsTransposed: true, answersTransposed: true },
    "The state is transposed: the program takes its rows for positions, and they should be cities.",
  ],
  [
    { readsTransposed: true },
    "The state is transposed as it is read: its rows should be cities, and its columns positions.",
  ],
  [{ answersTransposed: true }, "The answer is transposed: its rows should be cities, and its columns positions."],
];

function distanceVariants(declared: Normalise): Variant[] {
  const said = (normalise: Normalise): string =>
    normalise === "none" ? "used as they are" : `divided by ${normalise === "max" ? "the longest" : normalise}`;
  const normalised = (["none", "max"] as const)
    .filter((normalise) => normalise !== declared)
    .map(
      (normalise): Variant => ({
        aspect: "distances",
        term: "normalise",
        text: `The distances are ${said(normalise)}, and the model says that they are ${said(declared)}. If that is meant, declare "normalise": "${normalise}".`,
        changes: { network: (network) => ({ ...network, normalise }) },
        declares: { normalise },
      }),
    );
  const integers = 'If that is meant, declare "input": "integers" in accepts.';
  const roundings: [(d: number) => number, string][] = [
    [Math.trunc, `The distances are cut to whole numbers. ${integers}`],
    [Math.round, `The distances are rounded to whole numbers. ${integers}`],
    [Math.fround, "The distances are held in single precision. If that is meant, pass --precision float32."],
  ];
  const rounded = roundings.map(
    ([round, text]): Variant => ({
      aspect: "distances",
      term: "other",
      text,
      changes: { network: (network) => ({ ...network, distances: mapGrid(network.distances, (d) => round(d)) }) },
    }),
  );
  return [...normalised, ...rounded];
}

const TRIANGLES = (["upper", "lower"] as const).map(
  (half): Variant => ({
    aspect: "distances",
    term: "other",
    text: `Only the ${half} triangle of the distances is filled in. Set d[y,x] as well as d[x,y].`,
    changes: {
      network: (network) => ({
        ...network,
        distances: mapGrid(network.distances, (d, x, y) => (x < y === (half === "upper") ? d : 0)),
      }),
    },
  }),
);

export const ACTIVATION_FORMULAS: Record<FamilyActivation, string> = {
  tanh: "½(1 + tanh(u/u0))",
  logistic: "1/(1 + exp(−u/u0))",
  linear: "½(1 + u/u0), cut off at 0 and 1",
  threshold: "1 if u > 0, else 0",
};

function activationVariants(declared: FamilyActivation): Variant[] {
  const right = ACTIVATIONS[declared].output;
  const variant = (what: string, output: Changes["output"], advice = ""): Variant => ({
    aspect: "activation",
    term: "activation",
    text: `The activation ${what}, and should be ${ACTIVATION_FORMULAS[declared]}.${advice}`,
    changes: { output },
  });
  const others = FAMILY_ACTIVATIONS.filter((name) => name !== declared).map((activation) => ({
    ...variant(
      `is ${ACTIVATION_FORMULAS[activation]}`,
      ACTIVATIONS[activation].output,
      ` If that is meant, declare the activation "${activation}".`,
    ),
    declares: { activation },
  }));
  const snapped = (low: number) => (u: number, u0: number) => {
    const v = right(u, u0);
    return v < low ? 0 : v > 1 - low ? 1 : v;
  };
  return [
    ...others,
    variant("leaves out u0", (u) => right(u, 1)),
    variant("multiplies u by u0 instead of dividing", (u, u0) => right(u, 1 / u0)),
    variant("is twice as steep", (u, u0) => right(2 * u, u0)),
    variant("is half as steep", (u, u0) => right(u / 2, u0)),
    variant("has the wrong sign of u", (u, u0) => right(-u, u0)),
    variant("runs from −1 to 1", (u, u0) => 2 * right(u, u0) - 1),
    variant("runs from 0 to 2", (u, u0) => 2 * right(u, u0)),
    variant("runs from −½ to ½", (u, u0) => right(u, u0) - 0.5),
    variant("is 1 if u ≥ 0, else 0", (u) => Number(u >= 0)),
    variant("is left out, so that v = u", (u) => u),
    ...[0.01, 0.05, 0.1, 0.2, 0.3].map((low) =>
      variant(`snaps outputs below ${low} to 0 and above ${1 - low} to 1`, snapped(low)),
    ),
  ];
}

export const METHOD_NAMES: Record<Dynamics["integrator"], string> = {
  euler: "Euler's method",
  midpoint: "the midpoint method",
  heun: "Heun's method",
  "runge-kutta": "the Runge–Kutta method",
  adaptive: "the adaptive step",
};
export const UPDATE_NAMES: Record<Update, string> = {
  synchronous: "all at once",
  "by-city": "one after another, city by city",
  "by-position": "one after another, position by position",
};

const RK = TABLEAUX["runge-kutta"];
const SIXTHS = [1 / 6, 1 / 6, 1 / 6, 1 / 6];
const RK_STEP = "It should be dt·(k1 + 2·k2 + 2·k3 + k4)/6";
const RK_STAGES = "They should be at u + dt/2·k1, u + dt/2·k2 and u + dt·k3.";

const MISTAKEN_TABLEAUX: readonly (readonly [Tableau, string])[] = [
  [
    [[1 / 2], [0, 1 / 4], [0, 0, 1 / 2], SIXTHS],
    `The Runge–Kutta step is dt·(k1 + k2 + k3 + k4)/6, which is two thirds of a step, with its last two stages at u + dt/4·k2 and u + dt/2·k3. ${RK_STEP}, with those stages at u + dt/2·k2 and u + dt·k3.`,
  ],
  [
    [...RK.slice(0, 3), SIXTHS],
    `The Runge–Kutta step is dt·(k1 + k2 + k3 + k4)/6, which is two thirds of a step. ${RK_STEP}.`,
  ],
  [[...RK.slice(0, 3), [1 / 4, 1 / 4, 1 / 4, 1 / 4]], `The Runge–Kutta step is dt·(k1 + k2 + k3 + k4)/4. ${RK_STEP}.`],
  [[[1 / 2], [0, 1 / 2], [0, 0, 1 / 2], RK[3]], `All three Runge–Kutta stages are half a step from u. ${RK_STAGES}`],
  [[[1], [0, 1], [0, 0, 1], RK[3]], `All three Runge–Kutta stages are a whole step from u. ${RK_STAGES}`],
  [[[1 / 2], [1 / 2], [1], RK[3]], `All three Runge–Kutta stages are taken along k1. ${RK_STAGES}`],
  [[[1 / 2], [1 / 2], [0, 0, 1], RK[3]], `The Runge–Kutta stage of k3 is taken along k1. ${RK_STAGES}`],
  [[[1 / 2], [0, 1 / 2], [0, 1], RK[3]], `The Runge–Kutta stage of k4 is taken along k2. ${RK_STAGES}`],
  [[[1], [0, 1]], "The step is dt·k2, with k2 the slope a whole step from u. No method of second order does that."],
  [
    [[1 / 2], [1 / 2, 1 / 2]],
    "The step is dt·(k1 + k2)/2, with k2 the slope half a step from u. That mixes Heun's method with the midpoint method.",
  ],
];

function methodVariants({ integrator, update }: Declaration["dynamics"]): Variant[] {
  const method = (text: string, changes: Changes): Variant => ({
    aspect: "method",
    term: "integrator",
    text,
    changes: { update: "synchronous", ...changes },
  });
  const integrators = POTENTIAL_INTEGRATORS.filter((name) => name !== integrator).map((name) => ({
    ...method(
      `The step is taken by ${METHOD_NAMES[name]}, and should be by ${METHOD_NAMES[integrator]}. If that is meant, declare the integrator "${name}".`,
      { tableau: () => TABLEAUX[name] },
    ),
    declares: { integrator: name, update: "synchronous" as const },
  }));
  const updates = UPDATES.filter((name) => name !== update && (integrator === "euler" || name !== "synchronous")).map(
    (name): Variant => ({
      aspect: "method",
      term: "update",
      text: `The neurons are updated ${UPDATE_NAMES[name]}, and should be updated ${UPDATE_NAMES[update]}. If that is meant, declare the update "${name}".`,
      changes: { update: name, tableau: () => TABLEAUX.euler },
      declares: { integrator: "euler", update: name },
    }),
  );
  const mistaken = MISTAKEN_TABLEAUX.map(([tableau, text]) => method(text, { tableau: () => tableau }));
  if (integrator === "euler" || integrator === "adaptive") return [...integrators, ...updates, ...mistaken];
  const stages = TABLEAUX[integrator];
  const withoutDt = (dt: number): Tableau =>
    stages.map((row, k) => (k < stages.length - 1 ? row.map((w) => w / dt) : row));
  return [
    ...integrators,
    ...updates,
    ...mistaken,
    method("The later stages reuse the outputs of the first. Each should apply the activation to its own potentials.", {
      staleOutputs: true,
    }),
    method("The stages add a slope to u without multiplying it by dt.", { tableau: withoutDt }),
  ];
}

const LENGTHS: readonly (readonly [Changes["length"], string])[] = [
  [(dt) => -dt, "The step goes the wrong way: it takes the slope away, and should add it."],
  [(dt) => 2 * dt, "The step is twice as long as it should be."],
  [(dt) => dt / 2, "The step is half as long as it should be."],
  [(dt) => dt * dt, "The step is multiplied by dt twice."],
  [() => 1, "The step is not multiplied by dt."],
];

function storingVariants(limit: number): Variant[] {
  const variant = (text: string, stored: Changes["stored"]): Variant => ({
    aspect: "stored",
    term: "integrator",
    text,
    changes: { stored },
  });
  const replaced = variant(
    "The step takes the place of the potentials, and should be added to them.",
    (u, before) => u - before,
  );
  const cut = variant(
    `The potentials are cut off at ±${limit} after the step, and the model does not cut them off.`,
    (u) => Math.min(limit, Math.max(-limit, u)),
  );
  return limit > 0 ? [replaced, cut] : [replaced];
}

/** The variants that could show in the answers to one operation, of which `largest` is the greatest magnitude. */
export function variantsOf(op: string, { model, dynamics }: Declaration, largest: number): Variant[] {
  const layouts = LAYOUTS.slice(0, op === "energy" ? 1 : undefined).map(
    ([changes, text]): Variant => ({ aspect: "layout", term: "layout", text, changes }),
  );
  const lengths = LENGTHS.map(
    ([length, text]): Variant => ({ aspect: "length", term: "integrator", text, changes: { length } }),
  );
  return [
    ...layouts,
    ...distanceVariants(model?.normalise ?? "none"),
    // In an energy, one triangle cannot be told from half the weight.
    ...(op === "energy" || model?.family === PAPER_FAMILY ? [] : TRIANGLES),
    ...(op === "advance" ? [...activationVariants(dynamics.activation), ...methodVariants(dynamics)] : []),
    ...(op === "advance" || op === "step" ? lengths : []),
    ...(op === "advance" ? storingVariants(largest) : []),
  ];
}

export function changesOf(variants: readonly Variant[]): Changes {
  return Object.assign({}, ...variants.map(({ changes }) => changes));
}
