/** A browser has relaxed SIMD or lacks it: there is nothing to switch on. */
export function allowRelaxedSimd(): void {}

/** A browser cannot tell in advance that it has no room for the kernel. */
export const WHY_NO_KERNEL: string | undefined = undefined;
