import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { Watchdog } from "../../../properties/runner/watchdog.js";

let [microseconds, eachReading] = [0, 0];
let hung: string[];

beforeEach(() => {
  [microseconds, eachReading, hung] = [7e6, 0, []];
  vi.useFakeTimers();
  vi.spyOn(process, "cpuUsage").mockImplementation(() => {
    microseconds += eachReading;
    return { user: 0.75 * microseconds, system: 0.25 * microseconds };
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function watching(seconds, threads = ["a"], cities = 10) {
  const watchdog = new Watchdog(seconds);
  eachReading = 0;
  for (const thread of threads)
    watchdog.watch(
      thread,
      () => cities,
      (message) => hung.push(message),
    );
  return watchdog;
}

/** The seconds on the wall until a case is given up, while the process has this many cores. */
function secondsUntilHang(cores) {
  for (let seconds = 0.5; seconds <= 1000; seconds += 0.5) {
    microseconds += 0.5e6 * cores;
    vi.advanceTimersByTime(500);
    if (hung.length > 0) return seconds;
  }
  return Infinity;
}

it.each([
  ["a core", ["a"], 1, 10.5],
  ["more than a core", ["a"], 3, 10.5],
  ["a quarter of a core", ["a"], 0.25, 42],
  ["a core between two threads", ["a", "b"], 1, 21],
  ["no processor time at all", ["a"], 0, 10],
])("gives up a case of 10 seconds that has %s", (_, threads, cores, seconds) => {
  watching(10, threads);
  expect(secondsUntilHang(cores)).toBe(seconds);
});

it("says so once, and names the flag", () => {
  watching(1);
  vi.advanceTimersByTime(9000);
  expect(hung).toEqual(["The built-in solver did not finish this case. It hangs, or it needs a longer --timeout."]);
});

it("allows four times as long for 600 cities", () => {
  watching(10, ["a"], 600);
  expect(secondsUntilHang(1)).toBe(40.5);
});

it.each([
  [0.001, 60.5],
  [0.06, 120.5],
])("allows a minute by default, and more if its own loop takes long: %d s", (loop, seconds) => {
  eachReading = 1e6 * loop;
  watching(undefined);
  expect(Math.abs(secondsUntilHang(1) - seconds)).toBeLessThanOrEqual(0.5);
});

it.each(["release", "stop"])("gives nothing up after %s", (method) => {
  watching(1)[method]("a");
  expect(secondsUntilHang(1)).toBe(Infinity);
});
