/** What is measured: for each score, the files that are mutated and the tests that may catch the mutants. */

export interface MutationKey {
  /** Globs of the files to mutate. */
  readonly mutate: readonly string[];
  /** Sets of globs of the tests that may catch them. Fewer than all is quicker, and can only lower the score. */
  readonly testSets: readonly (readonly string[])[];
  /** The least score, in percent, that does not break the build. */
  readonly threshold: number;
  /** How many mutants `--sample` tries. It is less where a mutant takes longer to try. */
  readonly sample: number;
}

/** The cases of `certify --seed 1`, as tests. */
const CLAIMS = ["test/tools/mutation/claims.mutation.ts"];

const ALL_OF_OPTIMIZED = ["optimized/**/*.ts", "!**/*.generated.ts"];

export const MUTATION_KEYS: Readonly<Record<string, MutationKey>> = {
  reference: {
    mutate: ["reference/**/*.ts"],
    testSets: [["test/reference/**/*.test.ts"]],
    threshold: 98,
    sample: 2000,
  },
  optimizedByClaimsAlone: {
    mutate: [
      ...ALL_OF_OPTIMIZED,
      // These compute no result. They start threads, hand out trials, and report progress.
      "!optimized/{threads,no-threads}/*.ts",
      "!optimized/trials/{*-host,node-worker,progress,recorder,runner,schedule}.ts",
    ],
    testSets: [CLAIMS],
    threshold: 90,
    sample: 1000,
  },
  optimized: {
    mutate: ALL_OF_OPTIMIZED,
    testSets: [["test/optimized/**/*.test.ts"], CLAIMS],
    threshold: 95,
    sample: 1000,
  },
  kernel: {
    mutate: ["assembly/*.ts"],
    testSets: [CLAIMS],
    threshold: 75,
    sample: 60,
  },
  properties: {
    mutate: ["properties/*.ts", "properties/{compare,runner}/**/*.ts"],
    testSets: [
      [
        "test/properties/{claim,outcome,grid,textbook,every-claim-can-fail,sound-solver}.test.ts",
        "test/properties/{claims,compare,runner}/**/*.test.ts",
      ],
      [
        "test/properties/diagnosis/identify.test.ts",
        "test/properties/{certified,claims/solver/fast-paths}.slow.test.ts",
      ],
    ],
    threshold: 94,
    sample: 500,
  },
  formats: {
    mutate: ["formats/**/*.ts"],
    testSets: [["test/formats/**/*.test.ts"], ["test/cli/solve/*.test.ts"]],
    threshold: 97,
    sample: 1500,
  },
  protocol: {
    mutate: ["protocol/**/*.ts"],
    testSets: [["test/protocol/**/*.test.ts", "test/properties/runner/program.test.ts"]],
    threshold: 90,
    sample: 100,
  },
};
