import type { Platform } from "./schedule.js";

/** A browser, or any host but Node. */
export const host: Platform = {
  cores: () => 1,
  // No browser tells how much a page may take; a WebAssembly memory ends here.
  memory: () => 2 ** 32,
  counter: () => new Int32Array(1),
  pause: () => new Promise((resolve) => setTimeout(resolve)),
};
