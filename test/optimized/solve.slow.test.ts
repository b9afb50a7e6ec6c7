import { describe, expect, test } from "vitest";
import { solve } from "../../optimized/solve.js";
import { scattered } from "../support/scattered.js";
import { untimed } from "./untimed.js";

describe("with real workers", () => {
  test("the result does not depend on the number of threads", async () => {
    const options = { scheme: "multilevel", improve: "2-opt", trials: 4 };
    const alone = await solve(scattered(210), { ...options, threads: 1 });
    const shared = await solve(scattered(210), { ...options, threads: 3, onProgress() {} });
    expect(untimed(shared)).toEqual(untimed(alone));
  });

  test("a timer's abort stops a trial that would take minutes", async () => {
    const controller = new AbortController();
    const onProgress = ({ running }) => running[0].steps > 0 && setTimeout(() => controller.abort("late"));
    const options = { scheme: "classic", integrator: "runge-kutta", threads: 1, signal: controller.signal, onProgress };
    await expect(solve(scattered(260), options)).rejects.toBe("late");
  });
});

test("a run that no machine can hold is refused before it starts", async () => {
  await expect(solve(scattered(200_000), { scheme: "classic" })).rejects.toMatchObject({ code: "too-large" });
});
