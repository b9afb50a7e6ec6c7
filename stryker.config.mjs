// `npx stryker run` mutates the reference and runs its tests. `npm run mutation` starts from these settings too.
export default {
  testRunner: "vitest",
  // Coverage already tells which tests reach a mutant, so vitest need not trace imports for each.
  vitest: { configFile: "tools/mutation/vitest.config.mjs", related: false },
  mutate: ["reference/**/*.ts"],
  // Code that runs only on import cannot be tied to a test.
  ignoreStatic: true,
  disableTypeChecks: false,
  timeoutFactor: 2,
  timeoutMS: 3000,
  dryRunTimeoutMinutes: 20,
  ignorePatterns: ["/reports"],
  cleanTempDir: "always",
  reporters: ["progress", "clear-text"],
  clearTextReporter: { reportTests: false, logTests: false },
};
