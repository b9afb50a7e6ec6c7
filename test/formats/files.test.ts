import { truncateSync } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, it, vi } from "vitest";
import { loadInstance, loadJson, loadText, loadTour, systemReason } from "../../formats/files.js";
import { parseTour } from "../../formats/tour.js";
import { scratch } from "../support/scratch.js";
import { read, refusal, refusalOf, tsplibPoints } from "./support.js";

// The real limits take hundreds of megabytes to reach. test/cli/verify.e2e.test.ts meets them.
vi.mock("../../formats/input/limits.js", async (original) => {
  const limits = await original<typeof import("../../formats/input/limits.js")>();
  return { ...limits, LIMITS: { ...limits.LIMITS, bytes: 400, cities: 6, rows: 12, matrixCities: 4, cells: 40 } };
});

const pipeIn = (chunks: Iterable<Buffer>) =>
  vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from(chunks) as never);

afterEach(() => vi.restoreAllMocks());

describe("loading", () => {
  it("reads a file, gzipped or not, whatever it is called", async () => {
    const file = scratch();
    const text = "Łódź,1,2";
    expect(await loadInstance(file("a.tsp", text))).toMatchObject({ name: "a", labels: ["Łódź"] });
    expect(await loadInstance(file("b.csv", gzipSync(text)))).toMatchObject({ name: "b", labels: ["Łódź"] });
    const options = { encoding: "windows-1250", columns: ["3", "2"] };
    const { labels, metric } = await loadInstance(file("c", Buffer.from("\xa3,1,2", "latin1")), options);
    expect([labels, metric]).toMatchObject([["Ł"], { coordinates: Float64Array.of(2, 1) }]);
  });

  it("reads standard input for -", async () => {
    pipeIn([Buffer.from("x,y\n1,"), Buffer.from("oops")]);
    await expect(loadInstance("-")).rejects.toThrow('standard input:2: "oops" is not a finite number');
  });

  it("reads JSON as PowerShell saves it", async () => {
    const file = scratch();
    expect(await loadJson(file("a", Buffer.from('\ufeff{"a": 1}\r\n', "utf16le")))).toEqual({ a: 1 });
    await expect(loadJson(file("b", "{\n1"))).rejects.toThrow(`${file("b")}:2: not valid JSON`);
  });

  it("needs nobody to listen to its warnings", async () => {
    expect(await loadText(scratch()("a", Uint8Array.of(0xfc)))).toBe("ü");
  });

  it("says why a file cannot be read", async () => {
    const file = scratch();
    await expect(loadText(file("a"))).rejects.toThrow(`${file("a")}: cannot be read: no such file or directory`);
    await expect(loadText(file(""))).rejects.toThrow("cannot be read: it is a directory");
    await expect(loadText(file("b", gzipSync("1,2").subarray(0, 14)))).rejects.toThrow(
      "b: damaged gzip data: unexpected end",
    );
    expect(systemReason(new Error("no system call"))).toBe("no system call");
  });
});

describe("limits", () => {
  it("hold for a file, a gzip bomb and a pipe without end", async () => {
    const file = scratch();
    expect(await loadText(file("full", "a".repeat(400)))).toHaveLength(400);
    truncateSync(file("full"), 401);
    await expect(loadText(file("full"))).rejects.toThrow(/full: too large: the limit is 400 bytes$/);
    await expect(loadText(file("bomb", gzipSync("a".repeat(401))))).rejects.toThrow("400 bytes, once unpacked");
    pipeIn({ [Symbol.iterator]: () => ({ next: () => ({ value: Buffer.from("1,2\n") }) }) });
    await expect(loadText("-")).rejects.toThrow("standard input: too large: the limit is 400 bytes");
  });

  it("count a run of blanks as one boundary", () => {
    expect(read("1          2\n".repeat(6)).cities).toBe(6);
  });

  it("let through as many cities as they say, under a header and comments", () => {
    expect(read(`# 6 cities, 2 axes\nx1,y1\n${"1,2\n".repeat(6)}`).cities).toBe(6);
    expect(read(JSON.stringify(Array(6).fill({ name: '[",,', x: 1, y: 2 }))).cities).toBe(6);
  });

  it("include the heap, since running out of it aborts the process", () => {
    expect(refusal("1,2\n".repeat(6), { heap: 1000 })).toMatch(/^\[too-large\] .*--max-old-space-size=1024$/);
  });

  it("hold for a tour", () => {
    const long = () => parseTour("1 ".repeat(21), { cities: 4, fixedEdges: [] });
    expect(refusalOf(long)).toBe("[too-large] too large: the limit is 6 cities");
  });

  it.each([
    ["400 bytes", "1".repeat(401)],
    ["6 cities", "1,2\n".repeat(7)],
    ["6 cities", tsplibPoints(Array(7).fill([1, 2])).replace("DIMENSION: 7", "")],
    ["12 rows", `from,to,km\n${"1,2,3\n".repeat(12)}`],
    ["6 cities", "[1,2]\n".repeat(7)],
    ["6 cities", JSON.stringify({ x: Array(7).fill(1), y: [1] })],
    ["100 levels of nesting", "[".repeat(101)],
    ["4 cities in a distance matrix", "0,0,0,0,0\n".repeat(5)],
    ["40 cells", "1,2,3,4,5,6,7\n".repeat(6)],
    ["40 cells", "1 2 3 4 5 6 7\n".repeat(6)],
    ["40 cells", JSON.stringify([..."abcdef"].map((key) => ({ [key]: 1, z: 1 })))],
    ["40 cells", `x,y\n${"1,".repeat(8)}1\n${"1,2\n".repeat(4)}`],
    ["40 values", JSON.stringify(Array(6).fill(Array(6).fill(1)))],
  ])("refuse more than %s: %#", (limit, text) => {
    expect(refusal(text)).toBe(`[too-large] too large: the limit is ${limit}`);
  });
});

it("loads a tour with the options that are given, and names its file", async () => {
  const [path, warnings] = [scratch()("t.tour", gzipSync("0 2 1 3")), [] as string[]];
  const { tour } = await loadTour(path, { cities: 4, fixedEdges: [] }, { onWarning: (text) => warnings.push(text) });
  expect(tour).toEqual([0, 2, 1, 3]);
  expect(warnings).toEqual([`${path}: the list counts cities from 0; messages count them from 1`]);
});

it("loads text in the encoding that is given, and names a file that is not in it", async () => {
  const path = scratch()("t.txt", Uint8Array.of(0xe0));
  expect(await loadText(path, { encoding: "koi8-r" })).toBe("Ю");
  await expect(loadText(path, { encoding: "utf-8" })).rejects.toThrow(`${path}: this is not valid utf-8 text`);
});
