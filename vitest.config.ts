import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: {
    // Tests see the sources. Only the script that a worker runs comes from dist/.
    alias: {
      "#trials/host": fileURLToPath(new URL("optimized/trials/node-host.ts", import.meta.url)),
      "#threads": fileURLToPath(new URL("optimized/threads", import.meta.url)),
    },
  },
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", "./test/support/skip-reporter.ts"],
    // A guard against hangs only: no test asserts a speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
