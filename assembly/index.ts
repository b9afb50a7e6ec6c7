// The kernel, in AssemblyScript. optimized/network/js-engine.ts does the same in plain JavaScript: read that first.
import { advanceBlock } from "./advance";
import { fieldBlock, refreshBlock } from "./field";
import { curvatureBlock, velocityBlock } from "./statistics";

export { joinState, joinStatistics } from "./blocks";
export * from "./settings";

/** Does one block of a pass. The passes are numbered as in optimized/kernel/kernel.ts. */
export function runBlock(pass: i32, block: usize, dt: f64): void {
  if (pass === 0) refreshBlock(block);
  else if (pass === 1) fieldBlock(block);
  else if (pass === 2) velocityBlock(block);
  else if (pass === 3) curvatureBlock(block);
  else advanceBlock(block, dt);
}
