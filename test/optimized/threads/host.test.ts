import { totalmem } from "node:os";
import { setFlagsFromString } from "node:v8";
import { afterEach, describe, expect, it, vi } from "vitest";
import { allowRelaxedSimd } from "../../../optimized/threads/allow-relaxed-simd.js";
import { host as browser } from "../../../optimized/trials/browser-host.js";
import { host } from "../../../optimized/trials/node-host.js";

vi.mock("node:v8", () => ({ setFlagsFromString: vi.fn() }));
afterEach(() => vi.restoreAllMocks());

describe.each([
  ["Node", host],
  ["a browser", browser],
])("%s", (_, platform) => {
  it("lets other work in during a pause", async () => {
    const pause = platform.pause();
    expect(pause).toBeInstanceOf(Promise);
    expect(await Promise.race([pause, Promise.resolve().then(() => "still paused")])).toBe("still paused");
    await pause;
  });

  it("has a core, memory, and a counter at 0", () => {
    expect(platform.cores()).toBeGreaterThanOrEqual(1);
    expect(platform.memory()).toBeGreaterThan(2 ** 20);
    expect([...platform.counter()]).toEqual([0]);
  });
});

it.each([
  [1e6, 1e6],
  [0, totalmem()],
  [undefined, totalmem()],
  [2 ** 64, totalmem()],
])("with a container's limit of %s, Node has %s bytes", (limit, bytes) => {
  vi.spyOn(process, "constrainedMemory").mockReturnValue(limit);
  expect(host.memory()).toBe(bytes);
});

it.each([
  ["11.3.244.8-node.26", [["--experimental-wasm-relaxed-simd"]]],
  ["12.4.254.21-node.27", []],
])("V8 %s is given the flags %j", (v8, flags) => {
  setFlagsFromString.mockClear();
  vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, v8 });
  allowRelaxedSimd();
  expect(setFlagsFromString.mock.calls).toEqual(flags);
});
