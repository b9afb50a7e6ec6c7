import { linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { checkOutputs, filesNamedBy, writeOutput } from "../../../cli/support/output-files.js";
import { scratch } from "../../support/scratch.js";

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

  it("is never a program, nor a file that a command names in any way", async () => {
    const file = scratch();
    linkSync(file("solver", ""), file("other-name"));
    await expect(checkOutputs([file("s.py", "")])).rejects.toThrow("it is a program");
    for (const command of [
      [file("solver")],
      ["sh", "-c", `cat '${file("solver")}'`],
      ["run", `--model=${file("solver")}`],
    ]) {
      await expect(checkOutputs([file("other-name")], filesNamedBy(command))).rejects.toThrow("it is also an input");
    }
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
