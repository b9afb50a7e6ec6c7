import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runCli } from "../support/run-cli.js";
import { scratch } from "../support/scratch.js";

describe("hopfield-tsp init", () => {
  it("makes the folder that it is given, and writes a helper and a starter there", () => {
    const file = scratch();
    expect(runCli(["init", "c", file("new/folder")]).stdout).toContain(`To certify it, in ${file("new/folder")}:`);
    expect(readdirSync(file("new/folder")).sort()).toEqual(["adapter.c", "hopfield_tsp.h"]);
  });

  it("overwrites nothing, and says which files it kept", () => {
    const file = scratch();
    const init = () => runCli(["init", "python"], { cwd: file("") });
    file("adapter.py", "mine");
    expect(init()).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Wrote hopfield_tsp.py.*\nKept adapter.py/),
    });
    expect(init().stdout).toContain("Kept hopfield_tsp.py, which is up to date.");
    file("hopfield_tsp.py", "edited");
    expect(init().stdout).toContain("Kept hopfield_tsp.py, which differs");
    expect(["adapter.py", "hopfield_tsp.py"].map((name) => readFileSync(file(name), "utf8"))).toEqual([
      "mine",
      "edited",
    ]);
  });

  it.each([
    [["rust"], "Allowed choices are python, octave, c"],
    [["python", "package.json"], "it is a file"],
  ])("refuses the arguments %j", (args, message) => {
    expect(runCli(["init", ...args])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
