import { after, before, sizeOf } from "./block";
import { LOW_RANK } from "./constants";
import { findChainLinks } from "./find-links";
import {
  A,
  B,
  blockSize,
  chains,
  columnSums,
  field,
  kind,
  rowTerms,
  state,
  stateProduct,
  stride,
  zeros,
} from "./settings";
import { spreadField } from "./spread-field";
import { both, fieldOf } from "./vectors";

/** The end of the block in hand, and the first position of it whose field has not been found. */
let end: usize = 0;
let found: usize = 0;

export function fieldBlock(block: usize): void {
  startField(block);
  for (let i = block * blockSize; i < end; i++) findField(i);
}

/** Readies `findField`, which must then be given positions of this block in rising order. */
export function startField(block: usize): void {
  found = block * blockSize;
  end = found + sizeOf(block);
  if (chains > 0) findChainLinks(found, end - found);
}

export function findField(position: usize): void {
  if (chains > 0) subtractLinks(position, field + position * stride, zeros);
  else if (kind !== LOW_RANK) {
    subtractLinks(position, stateProduct + after(position) * stride, stateProduct + before(position) * stride);
  } else if (position >= found) {
    found = min(position + 2, end);
    spreadField(position, found - 1);
  }
}

function subtractLinks(position: usize, next: usize, previous: usize): void {
  const bytes = stride;
  const rows = rowTerms;
  const outputs = state + position * bytes;
  const fields = field + position * bytes;
  const own = both(A + B);
  const column = both(B * load<f64>(columnSums + (position << 3)));
  for (let x: usize = 0; x < bytes; x += 16) {
    const links = f64x2.add(v128.load(next + x), v128.load(previous + x));
    v128.store(fields + x, fieldOf(v128.load(rows + x), column, own, v128.load(outputs + x), links));
  }
}
