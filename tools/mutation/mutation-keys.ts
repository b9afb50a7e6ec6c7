export interface MutationKey {
  /** Globs of the files to mutate. */
  readonly mutate: readonly string[];
  /** Globs of the tests that may kill them. Fewer than all is quicker, and can only lower the score. */
  readonly tests: readonly string[];
  /** In percent. A lower score breaks the build. */
  readonly threshold: number;
  /** A key with some of these files and some of these tests. What it has just caught need not be tried again. */
  readonly extends?: string;
}

/** Cases that `certify` runs, with a pinned seed. */
const CLAIMS = "test/tools/mutation/claims.mutation.ts";

export const MUTATION_KEYS: Readonly<Record<string, MutationKey>> = {
  reference: {
    mutate: ["reference/**/*.ts"],
    tests: ["test/reference/**/*.test.ts"],
    threshold: 98,
  },
  optimizedByClaimsAlone: {
    mutate: [
      "optimized/{basins,network,product}/*.ts",
      "optimized/improve/{*-network,exact-sum,swap-gain,swap-search,two-opt}.ts",
      // These check arguments, plan memory and threads, and wire the parts together.
      "!optimized/*/{face-parameters,network-bytes,plan-network,prepare-network,engine-lender,run-view}.ts",
    ],
    tests: [CLAIMS],
    threshold: 85,
  },
  optimized: {
    mutate: ["optimized/**/*.ts"],
    tests: ["test/optimized/**/*.test.ts", CLAIMS],
    threshold: 92,
    extends: "optimizedByClaimsAlone",
  },
  properties: {
    mutate: ["properties/*.ts", "properties/{bounds,checks,runner}/**/*.ts"],
    tests: [
      "test/properties/{all-within,bounds,chain-network-of,every-claim-can-fail,sound-solver}.test.ts",
      "test/properties/{checks,claims,runner}/*.test.ts",
    ],
    threshold: 90,
  },
  formats: {
    mutate: ["formats/**/*.ts"],
    tests: ["test/formats/**/*.test.ts", "test/cli/solve/open-checkpoint.test.ts"],
    threshold: 90,
  },
};
