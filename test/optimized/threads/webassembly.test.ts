import { setFlagsFromString } from "node:v8";
import { afterEach, expect, it, vi } from "vitest";
import { addressSpaceShortage, allowRelaxedSimd } from "../../../optimized/threads/webassembly.js";

vi.mock("node:v8", () => ({ setFlagsFromString: vi.fn() }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it.each([
  ["11.3.244.8-node.26", "", [["--experimental-wasm-relaxed-simd"]]],
  ["11.3.244.8-node.26", "1", []],
  ["12.4.254.21-node.27", "", []],
])("V8 %s, with HOPFIELD_TSP_NO_V8_FLAGS set to %j, is given the flags %j", (v8, declined, flags) => {
  setFlagsFromString.mockClear();
  vi.stubEnv("HOPFIELD_TSP_NO_V8_FLAGS", declined);
  vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, v8 });
  allowRelaxedSimd();
  expect(setFlagsFromString.mock.calls).toEqual(flags);
});

const limits = (soft) => `Max locked memory  8388608  8388608  bytes\nMax address space  ${soft}  unlimited  bytes\n`;

it("names a limit on addresses that leaves the kernel no room", () => {
  expect(addressSpaceShortage(limits(8 * 2 ** 30), "")).toMatch(/ulimit -v of 8 GiB/);
});

it.each([
  ["there is no limit", limits("unlimited"), ""],
  ["the limits are unknown", "", ""],
  ["the limit is high", limits(48 * 2 ** 30), ""],
  ["Node reserves only what it uses", limits(8 * 2 ** 30), "--disable-wasm-trap-handler"],
])("tries the kernel where %s", (_, text, flags) => {
  expect(addressSpaceShortage(text, flags)).toBeUndefined();
});
