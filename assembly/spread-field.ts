// The field of a network of low rank without chains. Its distance term goes from the registers straight into it.
import { after, before } from "./block";
import {
  A,
  B,
  columnSums,
  field,
  keptScratch,
  keptStride,
  rowTerms,
  spreadMatrix,
  state,
  stateProduct,
  stride,
} from "./settings";
import { addScaled, both, fieldOf, plusProduct } from "./vectors";

/** Finds the field of two positions, which may be the same. */
export function spreadField(position: usize, last: usize): void {
  const kept = keptStride;
  addNeighbours(position, keptScratch);
  addNeighbours(last, keptScratch + kept);
  const columnA = both(B * load<f64>(columnSums + (position << 3)));
  const columnB = both(B * load<f64>(columnSums + (last << 3)));
  const own = both(A + B);
  const bytes = stride;
  const toLast = (last - position) * bytes;
  const toField = field - state;
  const coefficients = keptScratch;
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
    for (let k = coefficients; k < coefficients + kept; k += 8, panel += 64) {
      const a = v128.load64_splat(k);
      const b = v128.load64_splat(k + kept);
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
  memory.copy(coefficients, stateProduct + after(position) * keptStride, keptStride);
  addScaled(coefficients, 1, stateProduct + before(position) * keptStride, keptStride);
}
