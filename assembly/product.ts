// The product of the distances with a block of positions: d = spread·gather. For distances of low rank, gather gives r
// coefficients for a position; otherwise it is all of d.
//
// A packed matrix is a run of panels of 8 rows. A panel holds its 8 entries of each column together: one cache line.
import { addTo } from "./blocks";
import {
  cachedScratch,
  cachedStride,
  cities,
  far,
  gatherMatrix,
  kind,
  listEnds,
  listPlaces,
  listValues,
  neighbours,
  spare,
  spreadMatrix,
  starts,
  stride,
  weights,
} from "./settings";
import { plusProduct, sum } from "./vectors";

// The values of `kind`.
export const DENSE = 0;
export const SPARSE = 1;
export const LOW_RANK = 2;

/** `output` += gather·`input`, for `count` positions that hold at most `nonzeros` entries other than 0. */
export function gather(input: usize, output: usize, count: usize, nonzeros: usize): void {
  if (nonzeros === 0) return;
  if (kind === SPARSE) multiplySparse(input, output, count);
  else if (nonzeros * 2 > count * cities)
    multiplyDense(gatherMatrix, cities, input, stride, output, cachedStride, count);
  else multiplyListed(gatherMatrix, cities, input, stride, output, cachedStride, count);
}

/** As `gather`, for a single `value` at byte `x`. Only for distances of low rank, of which that reads two lines. */
export function gatherOne(x: usize, value: f64, output: usize): void {
  for (let k: usize = 0; k < cachedStride; k += 8) {
    addTo(output + k, value * load<f64>(gatherMatrix + (k & ~63) * cities + (x << 3) + (k & 63)));
  }
}

/** `output` = spread·`input`. Only for distances of low rank. */
export function spread(input: usize, output: usize, count: usize): void {
  memory.fill(output, 0, count * stride);
  multiplyDense(spreadMatrix, cachedStride >> 3, input, cachedStride, output, stride, count);
}

/** `output` = d·`input`. */
export function multiply(input: usize, output: usize, count: usize, nonzeros: usize): void {
  const gathered = kind === LOW_RANK ? cachedScratch : output;
  memory.fill(gathered, 0, count * cachedStride);
  gather(input, gathered, count, nonzeros);
  if (kind === LOW_RANK) spread(gathered, output, count);
}

/** Columns of a panel that are used together: 16 KiB, which stay in the first-level cache across a block. */
const DEPTH: usize = 256;

/** `output` += matrix·`input`, for `count` vectors, rounded up to an even number. Strides are in bytes. */
export function multiplyDense(
  matrix: usize,
  depth: usize,
  input: usize,
  inputStride: usize,
  output: usize,
  outputStride: usize,
  count: usize,
): void {
  for (let k: usize = 0; k < depth; k += DEPTH) {
    const bytes = min(DEPTH, depth - k) << 3;
    for (let row: usize = 0; row < outputStride; row += 64) {
      const panel = matrix + row * depth + (k << 6);
      for (let j: usize = 0; j < count; j += 2) {
        const from = input + j * inputStride + (k << 3);
        const to = output + j * outputStride + row;
        addTile(panel, from, from + inputStride, bytes, to, to + outputStride);
      }
    }
  }
}

/** A tile of 8 rows by 2 vectors, held in eight registers. */
function addTile(panel: usize, inputA: usize, inputB: usize, bytes: usize, outputA: usize, outputB: usize): void {
  let a0 = v128.load(outputA);
  let a1 = v128.load(outputA, 16);
  let a2 = v128.load(outputA, 32);
  let a3 = v128.load(outputA, 48);
  let b0 = v128.load(outputB);
  let b1 = v128.load(outputB, 16);
  let b2 = v128.load(outputB, 32);
  let b3 = v128.load(outputB, 48);
  for (const end = inputA + bytes; inputA < end; inputA += 8, inputB += 8, panel += 64) {
    const a = v128.load64_splat(inputA);
    const b = v128.load64_splat(inputB);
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
  v128.store(outputA, a0);
  v128.store(outputA, a1, 16);
  v128.store(outputA, a2, 32);
  v128.store(outputA, a3, 48);
  v128.store(outputB, b0);
  v128.store(outputB, b1, 16);
  v128.store(outputB, b2, 32);
  v128.store(outputB, b3, 48);
}

/** As `multiplyDense`, but the work is in proportion to the entries of `input` that are not 0. */
function multiplyListed(
  matrix: usize,
  depth: usize,
  input: usize,
  inputStride: usize,
  output: usize,
  outputStride: usize,
  count: usize,
): void {
  const listed = list(input, inputStride, count);
  for (let row: usize = 0; row < outputStride; row += 64) {
    if (listed > depth >> 1) warm(matrix + row * depth, depth);
    let start: usize = 0;
    for (let j: usize = 0; j < count; j++) {
      const end = load<usize>(listEnds + (j << 2));
      if (end > start) addListed(matrix + row * depth, start, end, output + j * outputStride + row);
      start = end;
    }
  }
}

/** Lists each entry that is not 0, with the place of its column in a panel. */
function list(input: usize, inputStride: usize, count: usize): usize {
  const values = listValues;
  const places = listPlaces;
  const zero = f64x2.splat(0);
  let end: usize = 0;
  for (let j: usize = 0; j < count; j++, input += inputStride) {
    for (let x: usize = 0; x < inputStride; x += 64) {
      const at = input + x;
      const low = v128.or(v128.load(at), v128.load(at, 16));
      const high = v128.or(v128.load(at, 32), v128.load(at, 48));
      if (!v128.any_true(f64x2.ne(v128.or(low, high), zero))) continue;
      for (let y = x; y < x + 64; y += 8) {
        const value = load<f64>(input + y);
        store<f64>(values + (end << 3), value);
        store<usize>(places + (end << 2), y << 3);
        end += <usize>(value !== 0);
      }
    }
    store<usize>(listEnds + (j << 2), end);
  }
  return end;
}

/** Reads a panel in order, which the processor can fetch ahead. Reading it by the list would wait for each line. */
function warm(panel: usize, depth: usize): void {
  let bits = 0;
  for (const end = panel + (depth << 6); panel < end; panel += 64) bits |= load<i32>(panel);
  store<i32>(spare, bits);
}

function addListed(panel: usize, start: usize, end: usize, output: usize): void {
  let a0 = v128.load(output);
  let a1 = v128.load(output, 16);
  let a2 = v128.load(output, 32);
  let a3 = v128.load(output, 48);
  const last = listPlaces + (end << 2);
  let value = listValues + (start << 3);
  for (let place = listPlaces + (start << 2); place < last; place += 4, value += 8) {
    const a = v128.load64_splat(value);
    const column = panel + load<usize>(place);
    a0 = f64x2.add(a0, f64x2.mul(v128.load(column), a));
    a1 = f64x2.add(a1, f64x2.mul(v128.load(column, 16), a));
    a2 = f64x2.add(a2, f64x2.mul(v128.load(column, 32), a));
    a3 = f64x2.add(a3, f64x2.mul(v128.load(column, 48), a));
  }
  v128.store(output, a0);
  v128.store(output, a1, 16);
  v128.store(output, a2, 32);
  v128.store(output, a3, 48);
}

/** `output` += (far·11ᵀ − savings)·`input`, for `count` vectors, two at a time. */
function multiplySparse(input: usize, output: usize, count: usize): void {
  const bytes = stride;
  const lists = starts;
  const near = neighbours;
  const savings = weights;
  const rows = cities;
  for (let j: usize = 0; j < count; j += 2, input += bytes << 1, output += bytes << 1) {
    const second = input + bytes;
    const constant = f64x2(far * sum(input, bytes), far * sum(second, bytes));
    let k: usize = 0;
    for (let x: usize = 0; x < rows; x++) {
      let total = constant;
      for (const end = load<usize>(lists + (x << 2), 4); k < end; k++) {
        const y = load<usize>(near + (k << 2)) << 3;
        const pair = v128.load64_lane(second + y, v128.load64_zero(input + y), 1);
        total = f64x2.sub(total, f64x2.mul(v128.load64_splat(savings + (k << 3)), pair));
      }
      const to = output + (x << 3);
      store<f64>(to, load<f64>(to) + f64x2.extract_lane(total, 0));
      store<f64>(to + bytes, load<f64>(to + bytes) + f64x2.extract_lane(total, 1));
    }
  }
}
