import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { finiteNumber, integer, listOf, positiveNumber } from "../../cli/support/options.js";
import { checkOutputs, writeOutput } from "../../cli/support/output-files.js";
import { scratch } from "../support/scratch.js";

describe("an option's value", () => {
  it("is read when it is wholly a number in range", () => {
    expect([integer(1)("1e3"), integer(0, 9)("9"), positiveNumber(".5"), finiteNumber("-1e-5")]).toEqual([
      1000, 9, 0.5, -1e-5,
    ]);
    expect(listOf(integer(1))("1, 2")).toEqual([1, 2]);
  });

  it.each(["", " ", "3x", "0x10", "1.5", "0", "1e99", "Infinity", "1,000"])("is no count as %j", (text) => {
    expect(() => integer(1)(text)).toThrow("Expected a whole number, 1 or more.");
  });

  it("is refused with what was expected", () => {
    expect(() => integer(0, 9)("10")).toThrow("from 0 to 9");
    expect(() => positiveNumber("0")).toThrow("above 0");
    expect(() => finiteNumber("1e999")).toThrow("Expected a number.");
  });
});

describe("an output file", () => {
  it("is checked without being touched", async () => {
    const file = scratch();
    await checkOutputs([file("new"), undefined, file("old", "kept")], [file("input", ""), undefined]);
    expect([readdirSync(file("")).sort(), readFileSync(file("old"), "utf8")]).toEqual([["input", "old"], "kept"]);
  });

  it("is refused with the cause", async () => {
    const file = scratch();
    symlinkSync(file("input", ""), file("link"));
    await expect(checkOutputs([file("no/a")])).rejects.toThrow(
      `cannot be written: there is no directory ${file("no")}`,
    );
    await expect(checkOutputs([file("")])).rejects.toThrow("it is a directory");
    await expect(checkOutputs([file("input/a")])).rejects.toThrow("not a directory");
    await expect(checkOutputs([file("link")], [file("input")])).rejects.toThrow("it is also an input");
    await expect(checkOutputs([file("a"), file("a")])).rejects.toThrow("named for two outputs");
    await expect(checkOutputs([""])).rejects.toThrow("is empty");
    await expect(writeOutput(file("no/a"), "")).rejects.toThrow("cannot be written: no such file or directory");
  });

  it("is replaced whole, through a link, leaving nothing behind", async () => {
    const file = scratch();
    symlinkSync(file("target", "old"), file("link"));
    const before = statSync(file("target")).ino;
    await writeOutput(file("link"), "new");
    expect(readFileSync(file("target"), "utf8")).toBe("new");
    expect(statSync(file("target")).ino).not.toBe(before);
    expect([lstatSync(file("link")).isSymbolicLink(), readdirSync(file("")).sort()]).toEqual([
      true,
      ["link", "target"],
    ]);
  });
});
