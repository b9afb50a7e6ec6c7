import { clearedRowsOf, sizeOf } from "./block";
import { gather } from "./product";
import { forgetStill } from "./rest";
import { blockSize, columnSums, keptStride, state, stateProduct, stride } from "./settings";
import { laneCount, laneSum } from "./vectors";

/** Computes a block's sums and kept product afresh. */
export function refreshBlock(block: usize): void {
  const first = block * blockSize;
  const count = sizeOf(block);
  const rows = clearedRowsOf(block);
  const bytes = stride;
  const zero = f64x2.splat(0);
  let nonzeros = zero;
  for (let i = first; i < first + count; i++) {
    forgetStill(i);
    const outputs = state + i * bytes;
    let column = zero;
    for (let x: usize = 0; x < bytes; x += 16) {
      const v = v128.load(outputs + x);
      column = f64x2.add(column, v);
      nonzeros = i64x2.sub(nonzeros, f64x2.ne(v, zero));
      v128.store(rows + x, f64x2.add(v128.load(rows + x), v));
    }
    store<f64>(columnSums + (i << 3), laneSum(column));
  }
  const kept = stateProduct + first * keptStride;
  memory.fill(kept, 0, count * keptStride);
  gather(state + first * bytes, kept, count, laneCount(nonzeros));
}
