import { expect, it } from "vitest";
import { nudge } from "../../../optimized/network/nudge.js";

it.each([
  ["moves an interior neuron whatever its field", 0.5, -99, 0.75, 0.5625],
  ["moves it down as well as up", 0.5, 99, 0.25, 0.4375],
  ["leaves a neuron that is held at 0", 0, -1.26, 0.75, 0],
  ["leaves a neuron that is held at 1", 1, 1.26, 0.25, 1],
  ["lifts one that is barely held at 0", 0, -1.25, 0.25, 0.0625],
  ["lowers one that is barely held at 1", 1, 1.25, 0.75, 0.9375],
  ["reflects noise that would land on 0", 0.0625, 0, 0.25, 0.125],
  ["reflects noise that would land on 1", 0.9375, 0, 0.75, 0.875],
])("a nudge of 1/8 %s", (_, output, field, draw, after) => {
  const [state, draws] = [[Float64Array.of(output)], []];
  nudge({ state, field: [Float64Array.of(field)] }, 0.125, () => draws.push(draw) && draw);
  expect([state[0][0], draws.length]).toEqual([after, Number(after !== output)]);
});
