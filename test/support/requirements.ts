// What some tests need beyond Node. Without it they are skipped, and skip-reporter.ts says what to install.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const BROWSERS = ["chromium", "google-chrome", "chromium-browser", "google-chrome-stable"];

/** CHROMIUM if it is set, else the first such browser on PATH. */
export const browserPath =
  process.env.CHROMIUM ??
  BROWSERS.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name))).find(
    (path) => existsSync(path),
  );

/** For `skipIf`. */
export const lacks = (tool: string) => spawnSync(tool, ["--version"]).status !== 0;

const FIND_MODULES = `import sys, importlib.util as u
if u.find_spec("numpy") and u.find_spec("pytest"): print(sys.executable)`;

let python: string | undefined;

/** The path of a Python that has NumPy and pytest, or "" if there is none. */
export function scientificPython() {
  python ??= ["python3", "/usr/bin/python3"].reduce(
    (found, name) => found || (spawnSync(name, ["-c", FIND_MODULES], { encoding: "utf8" }).stdout?.trim() ?? ""),
    "",
  );
  return python;
}

/** A line of advice for each requirement that this machine lacks. */
export function missingRequirements() {
  const requirements: [boolean, string][] = [
    [!process.env.TSPLIB_DIR, "TSPLIB: set TSPLIB_DIR to a folder of its instances, optimal tours and optima.csv"],
    [browserPath === undefined, "Chromium: apt-get install chromium, or set CHROMIUM to its path"],
    [!scientificPython(), "Python with NumPy and pytest: apt-get install python3-numpy python3-pytest"],
    [lacks("octave-cli"), "Octave: apt-get install octave"],
    [lacks("cc") || lacks("c++"), "C and C++ compilers: apt-get install g++"],
    [lacks("parallel"), "GNU parallel: apt-get install parallel"],
  ];
  return requirements.filter(([missing]) => missing).map(([, advice]) => advice);
}
