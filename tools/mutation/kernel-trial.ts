/** The process that compiles one version of the kernel, puts it to the claims, and prints its fate. */

import { json } from "node:stream/consumers";
import { compile } from "../../assembly/compile.js";
import { BINARIES } from "../../optimized/kernel/binaries.generated.js";
import type { Job } from "./kernel.js";
import type { Fate } from "./mutants.js";

async function fateOf({ sources, folder, ...settings }: Job): Promise<Fate> {
  const base64 = async (shared: boolean): Promise<string> =>
    Buffer.from(await compile(sources, { shared, fused: true, optimize: false })).toString("base64");
  try {
    const binaries = { alone: await base64(false), shared: await base64(true) };
    for (const build of Object.values(BINARIES)) Object.assign(build, binaries);
  } catch (error) {
    return { status: "CompileError", statusReason: `${error}` };
  }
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
