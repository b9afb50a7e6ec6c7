/** A least-squares fit that keeps only the columns that it needs, and prefers earlier columns to later ones. */

export interface Weight {
  /** The index of its column. */
  readonly column: number;
  readonly value: number;
  /** How far the noise that is left in the fit could have moved it. */
  readonly doubt: number;
}

/** A column counts as a combination of earlier ones when no more than this share of it is new. */
const DEPENDENT = 1e-6;
/** A weight is doubted by this many standard errors. */
const STANDARD_ERRORS = 8;
/** The rows are in units of their tolerance, and noise below this share of it is not believed. */
const LEAST_NOISE = 1e-4;

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}

interface Triangle {
  readonly kept: number[];
  /** The kept columns and the target, in an orthonormal basis of those columns. */
  readonly columns: number[][];
  readonly target: number[];
  /** The square of what they leave of the target. */
  readonly rest: number;
}

/** Gram and Schmidt's method, with each projection taken twice so that the basis stays orthogonal. */
function triangulate(columns: readonly (readonly number[])[], target: readonly number[]): Triangle {
  const basis: number[][] = [];
  const split = (vector: readonly number[]): { along: number[]; rest: number[] } => {
    const [along, rest] = [basis.map(() => 0), [...vector]];
    for (const [j, unit] of [...basis.entries(), ...basis.entries()]) {
      const share = dot(unit, rest);
      along[j] += share;
      for (let k = 0; k < rest.length; k++) rest[k] -= share * unit[k];
    }
    return { along, rest };
  };
  const [kept, reduced]: [number[], number[][]] = [[], []];
  for (const [index, column] of columns.entries()) {
    const { along, rest } = split(column);
    const length = Math.sqrt(dot(rest, rest));
    if (!(length > DEPENDENT * Math.sqrt(dot(column, column)))) continue;
    basis.push(rest.map((value) => value / length));
    kept.push(index);
    reduced.push([...along, length]);
  }
  const { along, rest } = split(target);
  const padded = reduced.map((column) => basis.map((_, j) => column[j] ?? 0));
  return { kept, columns: padded, target: along, rest: dot(rest, rest) };
}

function backSubstitute(columns: readonly (readonly number[])[], target: readonly number[]): number[] {
  const [solution, rest] = [columns.map(() => 0), [...target]];
  for (let j = columns.length - 1; j >= 0; j--) {
    solution[j] = rest[j] / columns[j][j];
    for (let k = 0; k < j; k++) rest[k] -= solution[j] * columns[j][k];
  }
  return solution;
}

/**
 * The weights of the columns whose sum is nearest to the target, with each row in units of its tolerance. If the
 * columns fit within that, those that are lost in the noise are dropped one by one.
 */
export function fitColumns(columns: readonly (readonly number[])[], target: readonly number[]): Weight[] {
  let fit = triangulate(columns, target);
  let indices = fit.kept;
  const noise = Math.sqrt(fit.rest / Math.max(1, target.length - indices.length));
  for (;;) {
    const { columns: triangle } = fit;
    const inverse = triangle.map((_, j) =>
      backSubstitute(
        triangle,
        triangle.map((_, k) => Number(j === k)),
      ),
    );
    const spreads = triangle.map((_, j) => STANDARD_ERRORS * Math.hypot(...inverse.map((column) => column[j])));
    const values = backSubstitute(triangle, fit.target);
    const evidence = values.map((value, j) => Math.abs(value) / (spreads[j] * Math.max(noise, LEAST_NOISE)));
    const weakest = evidence.lastIndexOf(Math.min(...evidence));
    if (noise > 1 || !(evidence[weakest] < 1)) {
      return values.map((value, j) => ({ column: indices[j], value, doubt: spreads[j] * noise }));
    }
    fit = triangulate(triangle.toSpliced(weakest, 1), fit.target);
    const left = indices.toSpliced(weakest, 1);
    indices = fit.kept.map((j) => left[j]);
  }
}

/** The number with the fewest digits that is within `doubt` of the value. */
export function shortest(value: number, doubt: number): number {
  const allowed = doubt + 2 ** -48 * Math.abs(value);
  if (Math.abs(value) <= allowed) return 0;
  const candidates = Array.from({ length: 16 }, (_, k) => Number(value.toPrecision(k + 1)));
  return candidates.find((candidate) => Math.abs(candidate - value) <= allowed) ?? value;
}
