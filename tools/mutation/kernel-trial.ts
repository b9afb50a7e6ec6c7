/** The process that puts one build of the kernel to the claims, and prints its fate. */

import { json } from "node:stream/consumers";
import { BINARIES } from "../../optimized/kernel/binaries.generated.js";
import type { Job } from "./kernel.js";
import type { Fate } from "./mutants.js";

async function fateOf({ binaries, folder, ...settings }: Job): Promise<Fate> {
  for (const build of Object.values(BINARIES)) Object.assign(build, binaries);
  // The solver is loaded only now, so that it cannot have compiled the original.
  const { claimsInOrder, tryClaim } = await import("./claims.js");
  try {
    for (const claim of claimsInOrder(folder)) await tryClaim(claim, folder, settings);
    return { status: "Survived" };
  } catch (error) {
    return { status: "Killed", statusReason: `${error}`.slice(0, 1000) };
  }
}

const fate = await fateOf((await json(process.stdin)) as Job);
// A helper thread that a mutant has left spinning must not keep the process alive.
process.stdout.write(JSON.stringify(fate), () => process.exit(0));
