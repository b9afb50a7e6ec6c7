// The values of `kind`.
export const DENSE = 0;
export const SPARSE = 1;
export const LOW_RANK = 2;

// Where a block's totals lie in its record, and the whole state's in `results`, in bytes.
export const INTERIOR = 0;
export const RELEASED = 8;
export const FASTEST = 16;
export const STRONGEST = 24;
export const SLOPE = 32;
export const CURVATURE = 40;
export const CHANGE = 48;
export const RESTING = 56;
export const RECORD: usize = 64;
