import { after, before } from "./block";
import { LOW_RANK } from "./constants";
import { multiply, spread } from "./product";
import { A, field, keptScratch, keptStride, kind, scratch, state, stateProduct, stride } from "./settings";
import { laneCount, loadCoupled } from "./vectors";

/** Readies `nextOf`, which gives the distance product of the position after each of a block. */
export function prepareNext(product: usize, first: usize, count: usize): void {
  if (kind !== LOW_RANK) return;
  for (let j: usize = 0; j < count; j++) {
    memory.copy(keptScratch + j * keptStride, product + after(first + j) * keptStride, keptStride);
  }
  spread(keptScratch, scratch, count);
}

export function nextOf(product: usize, first: usize, j: usize): usize {
  return kind === LOW_RANK ? scratch + j * stride : product + after(first + j) * stride;
}

/**
 * Writes, in the place of the field, the distance term and −A·v[x′]. d·J·v of the previous position is not kept, which
 * saves two matrices; J·d·v of the next one is.
 */
export function findChainLinks(first: usize, count: usize): void {
  let links = field + first * stride;
  const bytes = stride;
  const zero = f64x2.splat(0);
  let nonzeros = zero;
  for (let j: usize = 0; j < count; j++) {
    const previous = state + before(first + j) * bytes;
    const leaving = scratch + j * bytes;
    for (let x: usize = 0; x < bytes; x += 16) {
      const v = loadCoupled(previous, x);
      nonzeros = i64x2.sub(nonzeros, f64x2.ne(v, zero));
      v128.store(leaving + x, v);
    }
  }
  multiply(scratch, links, count, laneCount(nonzeros));
  prepareNext(stateProduct, first, count);
  const rowWeight = f64x2.splat(A);
  for (let j: usize = 0; j < count; j++, links += bytes) {
    const next = nextOf(stateProduct, first, j);
    const outputs = state + (first + j) * bytes;
    for (let x: usize = 0; x < bytes; x += 16) {
      const distance = f64x2.add(v128.load(links + x), loadCoupled(next, x));
      v128.store(links + x, f64x2.sub(distance, f64x2.mul(rowWeight, loadCoupled(outputs, x))));
    }
  }
}
