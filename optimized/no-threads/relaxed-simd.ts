/** A browser has relaxed SIMD or lacks it: there is nothing to switch on. */
export function allowRelaxedSimd(): void {}
