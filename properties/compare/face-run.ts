/**
 * The runs behind the pictures of basins, compared with the reference's field on Theorem 1's face.
 */

import type { Network } from "../../model/network.js";
import { field, parameters } from "../../reference/api.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import type { FaceTrace, FreeOutputs } from "../run-operations.js";
import { allWithin, DIGITS, gamma } from "./within.js";

/** The error of Simpson's rule over two steps, with that of the steps, as a share of the field: docs/theory/remark-7.md. */
const SIMPSON_ERROR = 3.5e-3;
/** What rounding can do to a field, in units of 2C + B, in the subject or here. */
const FIELD_ERROR = gamma(32);

type Fields = (outputs: FreeOutputs) => number[];

/** Whether the path solves the reference's equations from `start`, and ends where its winner is certain. */
export function checkFaceRun(network: Network, start: FreeOutputs, { path, winner }: FaceTrace): Outcome {
  const fields = scaledFields(network);
  const steps = path.slice(2).map((to, i) => checkTwoSteps(fields, path[i], path[i + 1], to));
  return allOf([
    allWithin("The path's start", path[0], start, 0),
    ...steps,
    checkEnd(fields(path[path.length - 1]), winner),
  ]);
}

/** Whether both free fields vanish at `point`. */
export function checkFaceSaddle(network: Network, point: FreeOutputs): Outcome {
  return allWithin("At the face's saddle, the field", scaledFields(network)(point), [0, 0], 2 * FIELD_ERROR);
}

/** The two free fields over 2C + B. They are affine in the outputs, so three exact values give them everywhere. */
function scaledFields(network: Network): Fields {
  const { B, C } = parameters(network, DIGITS);
  const at = (x: number, y: number): number[] =>
    field(
      network,
      [
        [1, 0],
        [0, 0],
        [0, x],
        [0, y],
      ],
      DIGITS,
    )
      .slice(2)
      .map(([, h]) => Number(h) / (2 * Number(C) + Number(B)));
  const [origin, alongX, alongY] = [at(0, 0), at(1, 0), at(0, 1)];
  return ([x, y]) => origin.map((h, i) => h + x * (alongX[i] - h) + y * (alongY[i] - h));
}

function checkTwoSteps(fields: Fields, from: FreeOutputs, middle: FreeOutputs, to: FreeOutputs): Outcome {
  const [first, second, third] = [from, middle, to].map(fields);
  const potential = (v: number): number => Math.log(v / (1 - v));
  // Near 1, an output holds few digits of its potential.
  const blur = (v: number): number => gamma(4) * (1 / (1 - v) + Math.abs(potential(v)));
  const truncation = SIMPSON_ERROR * Math.max(...second.map(Math.abs));
  return allWithin(
    "The change of the potentials over two steps",
    [0, 1].map((i) => potential(to[i]) - potential(from[i])),
    [0, 1].map((i) => (first[i] + 4 * second[i] + third[i]) / 6),
    [0, 1].map((i) => truncation + 2 * FIELD_ERROR + blur(from[i]) + blur(to[i])),
  );
}

function checkEnd([x, y]: readonly number[], winner: FaceTrace["winner"]): Outcome {
  if (winner === "neither") return allWithin("The field where the run stops", [x, y], [0, 0], 3 * FIELD_ERROR);
  if (winner !== "x" && winner !== "y") return broken("The run names no winner.", "x, y or neither", winner);
  const [winning, losing] = winner === "x" ? [x, y] : [y, x];
  if (winning > -FIELD_ERROR && losing < FIELD_ERROR) return HELD;
  return broken("The run stops outside its winner's trap.", `a positive field for ${winner} alone`, { x, y });
}
