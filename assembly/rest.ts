// A position rests when it holds a single 1 among zeros, and its field keeps them all there. Without chains two bounds
// can show that, so a step spends nothing on the position, and leaves its field unwritten.
import { addTo, after, before } from "./blocks";
import { A, B, columnSums, greatestRowTerm, maxDistance, restingOnes, rowTerms, state, stride } from "./settings";

/** A share of A + B that is far above rounding, so that the field, if it were computed, would have the same signs. */
const MARGIN = 1e-6;

/** Takes note of a position in which nothing moves. */
export function noteStill(position: usize): void {
  if (columnOf(position) !== 1) return;
  let x: usize = 0;
  while (load<f64>(state + position * stride + x) === 0) x += 8;
  store<usize>(restingOnes + (position << 2), x + 1);
}

export function forgetStill(position: usize): void {
  store<usize>(restingOnes + (position << 2), 0);
}

export function wasStill(position: usize): bool {
  return load<usize>(restingOnes + (position << 2)) !== 0;
}

/** The distance term is at least 0, and at most `maxDistance` for each unit of output in the two positions beside. */
export function rests(position: usize): bool {
  const margin = MARGIN * (A + B);
  if (!wasStill(position) || load<f64>(greatestRowTerm) - B >= -margin) return false;
  const links = maxDistance * (columnOf(before(position)) + columnOf(after(position)));
  return load<f64>(rowTerms + placeOfOne(position)) + A - links > margin;
}

/** Adds a still position's share to the row sums. */
export function addStill(position: usize, rows: usize): void {
  addTo(rows + placeOfOne(position), 1);
}

function placeOfOne(position: usize): usize {
  return load<usize>(restingOnes + (position << 2)) - 1;
}

function columnOf(position: usize): f64 {
  return load<f64>(columnSums + (position << 3));
}
