/**
 * The mutants that are left out of the scores, because they give the same result as the original for every input. Each
 * entry names one mutant. It is still tried, and the run fails if a test kills it.
 */

export interface Equivalent {
  readonly file: string;
  /** The code and its mutant, as `npm run mutation -- --no-report` prints them. */
  readonly original: string;
  readonly replacement: string;
  readonly reason: string;
}

export const EQUIVALENTS: readonly Equivalent[] = [
  {
    file: "reference/api.ts",
    original: "n > MAX_DENSE_CITIES",
    replacement: "n >= MAX_DENSE_CITIES",
    reason: "The dense and the structured forms give the same digits.",
  },
  {
    file: "reference/api.ts",
    original: "n > MAX_DENSE_CITIES",
    replacement: "true",
    reason: "The dense and the structured forms give the same digits.",
  },
  {
    file: "reference/arithmetic.ts",
    original: 'typeof a === "number" && typeof b === "number"',
    replacement: "false",
    reason: "Two doubles compare as their exact values do.",
  },
  {
    file: "reference/extensions/all-swaps.ts",
    original: "sign(k) * sign(l)",
    replacement: "sign(k) / sign(l)",
    reason: "Dividing by 1 or −1 is multiplying by it.",
  },
  {
    file: "reference/extensions/sparse-stability.ts",
    original: "active.filter((q) => q.x === x || q.x === couple(x))",
    replacement: "active",
    reason: "Every further neuron has a rivalry of 0.",
  },
  {
    file: "reference/extensions/sparse-stability.ts",
    original: "q.x === x || q.x === couple(x)",
    replacement: "true",
    reason: "Every further neuron has a rivalry of 0.",
  },
  {
    file: "reference/extensions/sparse-stability.ts",
    original: "active.filter((q) => [0, 1, m - 1].includes((q.i - i + m) % m))",
    replacement: "active",
    reason: "Every further neuron has a rivalry of 0.",
  },
  {
    file: "reference/extensions/structured.ts",
    original: "K === 0",
    replacement: "false",
    reason: "Without chains, the two products are the same.",
  },
  {
    file: "reference/extensions/structured.ts",
    original: "value < 0n",
    replacement: "value <= 0n",
    reason: "At the limit, both branches give the limit.",
  },
  {
    file: "reference/extensions/structured.ts",
    original: "value > denominator",
    replacement: "value >= denominator",
    reason: "At the limit, both branches give the limit.",
  },
  {
    file: "reference/extensions/structured-potentials.ts",
    original: "value < -one",
    replacement: "value <= -one",
    reason: "At the limit, both branches give the same output.",
  },
  {
    file: "reference/extensions/structured-potentials.ts",
    original: "value > one",
    replacement: "value >= one",
    reason: "At the limit, both branches give the same output.",
  },
  { file: "reference/fractions.ts", original: "value < 0n", replacement: "value <= 0n", reason: "Minus 0 is 0." },
  {
    file: "reference/fractions.ts",
    original: "part.twos > twos",
    replacement: "part.twos >= twos",
    reason: "Of two equal values, either is the greater.",
  },
  {
    file: "reference/fractions.ts",
    original: "part.fives > fives",
    replacement: "part.fives >= fives",
    reason: "Of two equal values, either is the greater.",
  },
  {
    file: "reference/linear-algebra.ts",
    original: "entry >= 0n",
    replacement: "entry > 0n",
    reason: "On a least submatrix that is not copositive, no entry of z is 0.",
  },
  {
    file: "reference/paper/stability.ts",
    original: "pull >= 0n",
    replacement: "true",
    reason: "This only screens the candidates, and isStable decides.",
  },
  {
    file: "reference/paper/stability.ts",
    original: "h.every((pull, k) => held(k, pull))",
    replacement: "true",
    reason: "This only screens the candidates, and isStable decides.",
  },
  {
    file: "reference/paper/stability.ts",
    original: "h.every((pull, k) => held(k, pull))",
    replacement: "h.some((pull, k) => held(k, pull))",
    reason: "This only screens the candidates, and isStable decides.",
  },
  {
    file: "reference/paper/stability.ts",
    original: "h.every((other, k) => held(k, other * C + T[k][free] * pull))",
    replacement: "true",
    reason: "This only screens the candidates, and isStable decides.",
  },
  {
    file: "reference/paper/stability.ts",
    original: "h.every((other, k) => held(k, other * C + T[k][free] * pull))",
    replacement: "h.some((other, k) => held(k, other * C + T[k][free] * pull))",
    reason: "This only screens the candidates, and isStable decides.",
  },
  {
    file: "reference/products.ts",
    original: "size > most",
    replacement: "size >= most",
    reason: "Of two equal values, either is the greater.",
  },
  {
    file: "reference/extensions/structured-potentials.ts",
    original: "value < 0n",
    replacement: "value <= 0n",
    reason: "At 0 the output is exactly ½, which is its own mirror image.",
  },
  {
    file: "reference/extensions/structured-potentials.ts",
    original: "guard <= MAX_GUARD_BITS",
    replacement: "guard < MAX_GUARD_BITS",
    reason: "The guard is 80 times a power of 2, and so never equals the limit.",
  },
];
