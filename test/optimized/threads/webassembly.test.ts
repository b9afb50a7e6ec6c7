import { setFlagsFromString } from "node:v8";
import { afterEach, expect, it, vi } from "vitest";
import { allowRelaxedSimd } from "../../../optimized/threads/webassembly.js";

vi.mock("node:v8", () => ({ setFlagsFromString: vi.fn() }));
afterEach(() => vi.restoreAllMocks());

it.each([
  ["11.3.244.8-node.26", [["--experimental-wasm-relaxed-simd"]]],
  ["12.4.254.21-node.27", []],
])("V8 %s is given the flags %j", (v8, flags) => {
  setFlagsFromString.mockClear();
  vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, v8 });
  allowRelaxedSimd();
  expect(setFlagsFromString.mock.calls).toEqual(flags);
});
