import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";

const folder = new URL(".", import.meta.url);

/** The kernel's source files, by name. */
export function readSources() {
  const names = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(new URL(name, folder), "utf8")]));
}

/**
 * Compiles `sources` to WebAssembly. A module must say whether its memory is `shared` between threads. A `fused` one
 * multiplies and adds in one instruction, which needs relaxed SIMD.
 *
 * @returns {Promise<Uint8Array>}
 */
export async function compile(sources, { shared, fused, optimize = true }) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = ["--runtime", "stub", "--importMemory", "--noAssert", "--enable", shared ? "simd,threads" : "simd"];
  if (shared) flags.push("--sharedMemory", "--maximumMemory", "65536");
  if (fused) flags.push("--enable", "relaxed-simd");
  // 112 warns of vectors in exported functions, though none of those is exported from the module.
  flags.push("--disableWarning", "112");
  if (optimize) flags.push("-O3");
  let binary;
  const { error, stderr } = await asc.main(["index.ts", "--outFile", "kernel.wasm", ...flags], {
    readFile: (path) => sources[basename(path)] ?? null,
    writeFile: (_, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`The kernel does not compile.\n${stderr}`);
  return binary;
}
