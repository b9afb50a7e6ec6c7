// The host sets these by name, in the instance of every thread. optimized/kernel/layout.ts says what each one holds.
// biome-ignore-all lint/style/useConst: the host assigns them
export let cities: usize = 0;
export let positions: usize = 0;
export let chains: usize = 0;
export let kind: i32 = 0;
export let approximate: bool = false;
export let blockSize: usize = 0;
export let stride: usize = 0;
export let cachedStride: usize = 0;

export let A: f64 = 0;
export let B: f64 = 0;
export let C: f64 = 0;
export let offset: f64 = 0;
export let target: f64 = 0;
export let maxDistance: f64 = 0;
export let far: f64 = 0;
export let u0: f64 = 0;
export let saturationPotential: f64 = 0;
export let border: f64 = 0;
export let kappa: f64 = 0;

export let state: usize = 0;
export let field: usize = 0;
export let stateProduct: usize = 0;
export let velocityProduct: usize = 0;
export let gatherMatrix: usize = 0;
export let spreadMatrix: usize = 0;
export let modeMatrix: usize = 0;
export let integerMatrix: usize = 0;
export let weights: usize = 0;
export let starts: usize = 0;
export let neighbours: usize = 0;
export let rowTerms: usize = 0;
export let greatestRowTerm: usize = 0;
export let restingOnes: usize = 0;
export let rowSums: usize = 0;
export let columnSums: usize = 0;
export let blockRows: usize = 0;
export let blockTotals: usize = 0;
export let results: usize = 0;
export let zeros: usize = 0;

// Each thread has its own of these.
export let scratch: usize = 0;
export let cachedScratch: usize = 0;
export let products: usize = 0;
export let listValues: usize = 0;
export let listPlaces: usize = 0;
export let listEnds: usize = 0;
export let spare: usize = 0;
