import { afterEach, expect, it, vi } from "vitest";
import { createWorkspace, kernelModulesOf } from "../../../optimized/kernel/kernel.js";

afterEach(() => vi.restoreAllMocks());

it("compiles one build for each kind of memory, once", () => {
  const modules = kernelModulesOf(["unfused"]);
  expect(modules("alone")).toBe(modules("alone"));
  expect(createWorkspace(modules("alone"), 70_000, false).memory.buffer).toHaveProperty("byteLength", 2 * 65536);
  expect(createWorkspace(modules("shared"), 1, true).memory.buffer).toBeInstanceOf(SharedArrayBuffer);
});

it("takes the first build that compiles, and none where none does", () => {
  const second = {};
  const compile = vi.spyOn(WebAssembly, "Module").mockImplementation(
    class {
      constructor() {
        if (compile.mock.calls.length !== 2) throw new WebAssembly.CompileError("no such instruction");
        Object.assign(second, { module: this });
      }
    },
  );
  expect(kernelModulesOf(["fused", "unfused", "fused"])("alone")).toBe(second.module);
  expect(compile).toHaveBeenCalledTimes(2);
  expect(kernelModulesOf(["fused", "unfused"])("alone")).toBeUndefined();
});
