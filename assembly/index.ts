// The kernel, in AssemblyScript. optimized/network/plain-engine.ts is its twin, and the place to start reading.
import { advanceBlock } from "./advance-block";
import { curveBlock } from "./curve-block";
import { fieldBlock } from "./find-field";
import { refreshBlock } from "./refresh-block";
import { surveyBlock } from "./survey-block";

export { joinState, joinSurvey } from "./join-blocks";
export * from "./settings";

/** Does one block of a pass. The passes are numbered as in optimized/kernel/kernel.ts. */
export function runBlock(pass: i32, block: usize, dt: f64): void {
  if (pass === 0) refreshBlock(block);
  else if (pass === 1) fieldBlock(block);
  else if (pass === 2) surveyBlock(block);
  else if (pass === 3) curveBlock(block);
  else advanceBlock(block, dt);
}
