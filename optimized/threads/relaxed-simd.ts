import { setFlagsFromString } from "node:v8";

/**
 * Node 20 has WebAssembly's fused multiply-add behind a flag; later versions have it on. The flag only lets modules
 * compile that otherwise would not, and a seed then gives the same tour on all those versions.
 */
export function allowRelaxedSimd(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--experimental-wasm-relaxed-simd");
}
