// vitest as Stryker runs it. `npx stryker run` gets the reference's tests and no plugin. `npm run mutation` names the
// tests of its key, and adds three plugins that change nothing but the time.
import { dirname, relative, resolve } from "node:path";
import { BaseSequencer } from "vitest/node";
import base from "../../vitest.config.js";
import { WarmWorker } from "./warm-worker.js";

const {
  tests = ["test/reference/**/*.test.ts"],
  mutated = [],
  cold = true,
  patience,
} = JSON.parse(process.env.MUTATION_RUN ?? "{}");

/** Neighbouring mutants tend to fall to the same test file, so the latest killers go first, and then the quick. */
class KillersFirst extends BaseSequencer {
  async sort(files) {
    const { cache, config } = this.ctx;
    const rank = ({ moduleId }) => {
      const last = cache.getFileTestResults(`:${relative(config.root, moduleId)}`);
      return last ? last.duration - (last.failed ? 1e9 : 0) : 0;
    };
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

/** Stryker asks for the pool of threads, which only a plugin can overrule. */
const warmPool = {
  name: "warm-pool",
  configureVitest({ project }) {
    project.config.pool = "warm";
    project.config.poolRunner = { name: "warm", createPoolWorker: (options) => new WarmWorker(options, patience) };
  },
};

// The protocol's client is tested through the runner, whose built copy would load a client without mutants.
const FROM_SOURCE = mutated.includes("protocol") ? [...mutated, "properties"] : mutated;
const BUILT = ["model", "reference", "optimized", "formats", "protocol", "properties"].filter(
  (folder) => !FROM_SOURCE.includes(folder),
);

/** The folders without mutants come from dist/, which a warm thread loads once. The subjects must see the mutants. */
const fromDist = {
  name: "from-dist",
  enforce: "pre",
  resolveId(source, importer) {
    if (!source.startsWith(".") || !source.endsWith(".js")) return undefined;
    const path = relative(".", resolve(dirname(importer), source)).replaceAll("\\", "/");
    const isBuilt = BUILT.includes(path.split("/")[0]) && !path.startsWith("properties/subjects/");
    return isBuilt ? resolve("dist", path) : undefined;
  },
};

/**
 * Stryker's switches call a function for every expression, and count coverage in every run, which makes a numerical
 * loop many times slower. Behind a constant, those of the other mutants cost next to nothing.
 */
const quickSwitches = {
  name: "quick-switches",
  transform(code) {
    if (!code.includes("function stryMutAct_")) return undefined;
    const guarded = code
      .replace(/stryMutAct_\w+\("(\d+)"\)/g, "(__mutant === $1 && $&)")
      .replace(/stryCov_\w+\("/g, "__mutant < 0 && $&");
    const mutant = '__inject("mode") === "mutant" ? Number(__inject("activeMutant")) : -1';
    return { code: `import { inject as __inject } from "vitest"; const __mutant = ${mutant}; ${guarded}`, map: null };
  },
};

export default {
  ...base,
  cacheDir: ".vite",
  plugins: cold ? [] : [warmPool, fromDist, quickSwitches],
  test: {
    ...base.test,
    include: tests,
    maxWorkers: 1,
    server: { deps: { external: [/\/dist\//] } },
    // These are left out unless a key asks for them by name.
    exclude: ["e2e", "slow"]
      .filter((kind) => !tests.some((glob) => glob.includes(`.${kind}.`)))
      .map((kind) => `**/*.${kind}.test.ts`),
    reporters: [{}],
    sequence: { sequencer: KillersFirst },
    unstubEnvs: true,
    unstubGlobals: true,
  },
};
