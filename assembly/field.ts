// The field T·v + bias, from the row sums, the column sums and the cached product of the distances with the state.
import { replaceCached } from "./approximate";
import { after, before, clearedRowsOf, sizeOf } from "./blocks";
import { gather, LOW_RANK, multiply, spread } from "./product";
import { forgetStill } from "./rest";
import {
  A,
  approximate,
  B,
  blockSize,
  cachedScratch,
  cachedStride,
  chains,
  columnSums,
  field,
  kind,
  rowTerms,
  scratch,
  spreadMatrix,
  state,
  stateProduct,
  stride,
  zeros,
} from "./settings";
import { addScaled, fieldOf, laneCount, laneSum, loadCoupled, plusProduct, splat } from "./vectors";

/** Computes a block's sums and cached product afresh. */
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
  const fresh = approximate ? scratch : stateProduct + first * cachedStride;
  memory.fill(fresh, 0, count * cachedStride);
  gather(state + first * bytes, fresh, count, laneCount(nonzeros));
  if (approximate) replaceCached(block);
}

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
  const own = splat(A + B);
  const column = splat(B * load<f64>(columnSums + (position << 3)));
  for (let x: usize = 0; x < bytes; x += 16) {
    const links = f64x2.add(v128.load(next + x), v128.load(previous + x));
    v128.store(fields + x, fieldOf(v128.load(rows + x), column, own, v128.load(outputs + x), links));
  }
}

/** Readies `nextOf`, which gives the distance product of the position after each of a block. */
export function prepareNext(product: usize, first: usize, count: usize): void {
  if (kind !== LOW_RANK) return;
  for (let j: usize = 0; j < count; j++) {
    memory.copy(cachedScratch + j * cachedStride, product + after(first + j) * cachedStride, cachedStride);
  }
  spread(cachedScratch, scratch, count);
}

export function nextOf(product: usize, first: usize, j: usize): usize {
  return kind === LOW_RANK ? scratch + j * stride : product + after(first + j) * stride;
}

/**
 * Writes, in the place of the field, the distance term and −A·v[x′]. d·J·v of the previous position is not cached, which
 * saves two matrices; J·d·v of the next one is.
 */
function findChainLinks(first: usize, count: usize): void {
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

/**
 * Finds the field of two positions, which may be the same, in a network of low rank without chains. Its distance term
 * goes from the registers straight into the field.
 */
function spreadField(position: usize, last: usize): void {
  const cached = cachedStride;
  addNeighbours(position, cachedScratch);
  addNeighbours(last, cachedScratch + cached);
  const columnA = splat(B * load<f64>(columnSums + (position << 3)));
  const columnB = splat(B * load<f64>(columnSums + (last << 3)));
  const own = splat(A + B);
  const bytes = stride;
  const toLast = (last - position) * bytes;
  const toField = field - state;
  const coefficients = cachedScratch;
  let panel = spreadMatrix;
  let rows = rowTerms;
  for (let v = state + position * bytes, end = v + bytes; v < end; v += 64, rows += 64) {
    let a0 = f64x2.splat(0);
    let a1 = a0;
    let a2 = a0;
    let a3 = a0;
    let b0 = a0;
    let b1 = a0;
    let b2 = a0;
    let b3 = a0;
    for (let k = coefficients; k < coefficients + cached; k += 8, panel += 64) {
      const a = v128.load64_splat(k);
      const b = v128.load64_splat(k + cached);
      const d0 = v128.load(panel);
      a0 = plusProduct(a0, d0, a);
      b0 = plusProduct(b0, d0, b);
      const d1 = v128.load(panel, 16);
      a1 = plusProduct(a1, d1, a);
      b1 = plusProduct(b1, d1, b);
      const d2 = v128.load(panel, 32);
      a2 = plusProduct(a2, d2, a);
      b2 = plusProduct(b2, d2, b);
      const d3 = v128.load(panel, 48);
      a3 = plusProduct(a3, d3, a);
      b3 = plusProduct(b3, d3, b);
    }
    v128.store(v + toField, fieldOf(v128.load(rows), columnA, own, v128.load(v), a0));
    v128.store(v + toField, fieldOf(v128.load(rows, 16), columnA, own, v128.load(v, 16), a1), 16);
    v128.store(v + toField, fieldOf(v128.load(rows, 32), columnA, own, v128.load(v, 32), a2), 32);
    v128.store(v + toField, fieldOf(v128.load(rows, 48), columnA, own, v128.load(v, 48), a3), 48);
    const other = v + toLast;
    v128.store(other + toField, fieldOf(v128.load(rows), columnB, own, v128.load(other), b0));
    v128.store(other + toField, fieldOf(v128.load(rows, 16), columnB, own, v128.load(other, 16), b1), 16);
    v128.store(other + toField, fieldOf(v128.load(rows, 32), columnB, own, v128.load(other, 32), b2), 32);
    v128.store(other + toField, fieldOf(v128.load(rows, 48), columnB, own, v128.load(other, 48), b3), 48);
  }
}

function addNeighbours(position: usize, coefficients: usize): void {
  memory.copy(coefficients, stateProduct + after(position) * cachedStride, cachedStride);
  addScaled(coefficients, 1, stateProduct + before(position) * cachedStride, cachedStride);
}
