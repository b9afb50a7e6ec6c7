import type { Reporter, TestModule, Vitest } from "vitest/node";
import { missingRequirements } from "./requirements.js";

/** Ends a run by saying which tests were skipped, and what to install. With FAIL_ON_SKIP=1, a skip fails the run. */
export default class SkipReporter implements Reporter {
  private vitest!: Vitest;

  onInit(vitest: Vitest) {
    this.vitest = vitest;
  }

  onTestRunEnd(modules: readonly TestModule[]) {
    // Choosing tests by name skips all the others.
    if (this.vitest.config.testNamePattern) return;
    const files = modules
      .map((module) => ({ file: module.relativeModuleId, count: [...module.children.allTests("skipped")].length }))
      .filter(({ count }) => count > 0);
    if (files.length === 0) return;
    const missing = missingRequirements();
    const lines = ["Some tests were skipped:", ...files.map(({ file, count }) => `  ${count} in ${file}`)];
    if (missing.length > 0) lines.push("This machine lacks:", ...missing.map((advice) => `  ${advice}`));
    if (process.env.FAIL_ON_SKIP === "1") {
      lines.push("FAIL_ON_SKIP is 1, so the run fails.");
      process.exitCode = 1;
    }
    this.vitest.logger.log(`${lines.join("\n")}\n`);
  }
}
