// d = spread·gather. Of low rank, gather gives r coefficients for a position; otherwise it is all of d.
import { addTo } from "./block";
import { LOW_RANK, SPARSE } from "./constants";
import { multiplyDense } from "./multiply-dense";
import { multiplyListed } from "./multiply-listed";
import { multiplySparse } from "./multiply-sparse";
import { cities, gatherMatrix, keptScratch, keptStride, kind, spreadMatrix, stride } from "./settings";

/** `output` += gather·`input`, for `count` positions that hold at most `nonzeros` entries other than 0. */
export function gather(input: usize, output: usize, count: usize, nonzeros: usize): void {
  if (nonzeros === 0) return;
  if (kind === SPARSE) multiplySparse(input, output, count);
  else if (nonzeros * 2 > count * cities) multiplyDense(gatherMatrix, cities, input, stride, output, keptStride, count);
  else multiplyListed(gatherMatrix, cities, input, stride, output, keptStride, count);
}

/** As `gather`, for a single `value` at byte `x`. Only for distances of low rank, of which that reads two lines. */
export function gatherOne(x: usize, value: f64, output: usize): void {
  for (let k: usize = 0; k < keptStride; k += 8) {
    addTo(output + k, value * load<f64>(gatherMatrix + (k & ~63) * cities + (x << 3) + (k & 63)));
  }
}

/** `output` = spread·`input`. Only for distances of low rank. */
export function spread(input: usize, output: usize, count: usize): void {
  memory.fill(output, 0, count * stride);
  multiplyDense(spreadMatrix, keptStride >> 3, input, keptStride, output, stride, count);
}

/** `output` = d·`input`. */
export function multiply(input: usize, output: usize, count: usize, nonzeros: usize): void {
  const gathered = kind === LOW_RANK ? keptScratch : output;
  memory.fill(gathered, 0, count * keptStride);
  gather(input, gathered, count, nonzeros);
  if (kind === LOW_RANK) spread(gathered, output, count);
}
