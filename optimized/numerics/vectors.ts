export function sum(a: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i];
  return total;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** `target` += `factor`·`source`. */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** Adds Σₖ factors[k]·vectors[k] to `target`, and returns it. Four at a time take hardly longer than one. */
export function combine(
  factors: ArrayLike<number>,
  vectors: readonly Float64Array[],
  target: Float64Array = new Float64Array(vectors[0].length),
): Float64Array {
  let k = 0;
  for (; k + 4 <= vectors.length; k += 4) {
    const [a, b, c, d] = [vectors[k], vectors[k + 1], vectors[k + 2], vectors[k + 3]];
    const [p, q, r, s] = [factors[k], factors[k + 1], factors[k + 2], factors[k + 3]];
    for (let i = 0; i < target.length; i++) target[i] += p * a[i] + q * b[i] + (r * c[i] + s * d[i]);
  }
  for (; k < vectors.length; k++) addScaled(target, factors[k], vectors[k]);
  return target;
}

/** `count` vectors of zeros, which share one allocation. */
export function zeroVectors(count: number, length: number): Float64Array[] {
  const all = new Float64Array(count * length);
  return Array.from({ length: count }, (_, i) => all.subarray(i * length, (i + 1) * length));
}

/** Gram–Schmidt, twice over, in place. A vector that lies in the span of those before it becomes 0. */
export function orthonormalize(vectors: Float64Array[]): Float64Array[] {
  for (const [k, vector] of vectors.entries()) {
    const before = Math.sqrt(dot(vector, vector));
    for (let j = 0; j < 2 * k; j++) addScaled(vector, -dot(vectors[j % k], vector), vectors[j % k]);
    const length = Math.sqrt(dot(vector, vector));
    const factor = length > 1e-12 * before ? 1 / length : 0;
    for (let x = 0; x < vector.length; x++) vector[x] *= factor;
  }
  return vectors;
}
