import { copyFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { installedCommand } from "../support/installed-command.js";
import { lacks, scientificPython } from "../support/requirements.js";

const HELPERS = { python: "hopfield_tsp.py", octave: "hopfield_serve.m", c: "hopfield_tsp.h" };

const distances = [
  [0, 1, 2],
  [1, 0, 3],
  [2, 3, 0],
];
const network = { distances, chains: 0, family: "sum-to-one-forward", normalise: "none", parameters: { A: 2, D: 0.5 } };
/** Doubles that need all 17 digits, or an exponent. */
const state = [
  [0.1 + 0.2, 1 / 3, 1e-17],
  [2 / 3, 1, 0],
  [0.7 + 0.1, 5e-324, 0.9999999999999999],
];
const dynamics = { activation: "tanh", integrator: "euler", update: "synchronous", u0: 0.25, tau: null, dt: 0.125 };
const FIELD = { op: "field", network, state };
const ADVANCE = { op: "advance", network, potentials: state, dynamics };
const RUN = { op: "run", network, seed: 7 };
const transposed = (matrix) => matrix.map((_, i) => matrix.map((row) => row[i]));
/** The protocol's T, if the weight from city y in position j to city x in position i has the digits x, i, y, j. */
const NUMBERED_WEIGHTS = Array.from({ length: 9 }, (_, a) =>
  Array.from({ length: 9 }, (_, b) => Number([a % 3, Math.floor(a / 3), b % 3, Math.floor(b / 3)].join(""))),
);

/** Sends requests through pipes to a program that is made of `files` and the language's helper. */
function ask(language, files, command, ...requests) {
  const { file, shell } = installedCommand();
  copyFileSync(`examples/starters/${language}/${HELPERS[language]}`, file(HELPERS[language]));
  for (const [name, text] of Object.entries(files)) file(name, text);
  file("requests", requests.map((request, id) => `${JSON.stringify({ id, ...request })}\n`).join(""));
  const { status, stdout, stderr } = shell(`cat requests | { ${command}; }`);
  expect(status, stderr).toBe(0);
  const lines = stdout
    .replace(/(?<=[[,: ])-?(NaN|Infinity|Inf|inf)(?=[\]},])/g, '"$&"')
    .split("\n")
    .slice(0, -1);
  const replies = lines.map((line) => JSON.parse(line));
  expect(replies.map(({ id }) => id)).toEqual([...requests.keys()]);
  return { answers: replies.map(({ result, error }) => error ?? result), stderr };
}

describe.each([
  ["python", lacks("python3")],
  ["octave", lacks("octave-cli")],
  ["c", lacks("cc")],
])("the %s starter", (language, isMissing) => {
  it.skipIf(isMissing)("passes, by the commands that init prints", () => {
    const { shell } = installedCommand();
    const commands = shell(`hopfield-tsp init ${language}`)
      .stdout.match(/^ {2}.*/gm)
      .join("\n");
    const { status, stdout, stderr } = shell(commands.replace("certify", "certify --seed 1 --runs 10 --json"));
    expect(status, stdout + stderr).toBe(0);
    const passed = JSON.parse(stdout).claims.filter(({ status }) => status === "passed");
    expect(passed.map(({ id }) => id)).toEqual(expect.arrayContaining(["family-field-agrees", "advance-agrees"]));
  });
});

describe.skipIf(!scientificPython())("the Python helper", () => {
  const python = (source, ...requests) =>
    ask("python", { "mine.py": `from hopfield_tsp import *\n${source}` }, "python3 mine.py", ...requests);

  it("declares the functions and the model, and asks for coordinates if a function names them", () => {
    const [hello] = python('serve("qubo", energy=lambda v, coordinates: 0)', { op: "hello" }).answers;
    const accepts = { input: "coordinates" };
    expect(hello).toEqual({ name: "mine.py", protocol: 2, ops: ["energy"], model: { family: "qubo" }, accepts });
  });

  it("gives a function the arguments that it names, as arrays of floats, and keeps every digit", () => {
    const source = `
def advance(U, distances, A, D, u0, tau, dt, other=3):
    print(type(U).__name__, distances.dtype, A, D, u0, tau, dt, other)
    return U
serve("sum-to-one-forward", advance=advance, field=lambda v, **rest: v.flatten())`;
    const { answers, stderr } = python(source, ADVANCE, FIELD);
    expect([answers, stderr]).toEqual([[state, state], "ndarray float64 2.0 0.5 0.25 None 0.125 3\n"]);
  });

  it("gives lists where there is no NumPy", () => {
    const source = 'import sys\nsys.modules["numpy"] = None\nserve(field=lambda v, A, D: v if type(v) is list else 0)';
    expect(python(source, FIELD).answers).toEqual([state]);
  });

  it.each([
    ["False", "[:, [0]]", state.map(([first]) => [first, first, first]), "x, i, y, j"],
    ["True", "[[0], :]", state.map(([first]) => [first, first, first]), "i, x, j, y"],
  ])("with transposed=%s, turns states and weights between the two layouts", (flag, firstPosition, expected, axes) => {
    const source = `
import numpy as np
T = np.fromfunction(lambda ${axes}: 1000 * x + 100 * i + 10 * y + j, (3, 3, 3, 3))
shapes = iter([(3, 3, 3, 3), (9, 9)])
serve(field=lambda v, A, D: 0 * v + v${firstPosition}, weights=lambda: T.reshape(next(shapes)), transposed=${flag})`;
    const weights = { op: "weights", network };
    expect(python(source, FIELD, weights, weights).answers).toEqual([expected, NUMBERED_WEIGHTS, NUMBERED_WEIGHTS]);
  });

  it("sends to standard error what imports, C code and child processes print", () => {
    const files = {
      "early.py": 'print("before the helper")',
      "late.py": 'print("after the helper", flush=True)',
      "mine.py": `
import early
from hopfield_tsp import serve
import late, ctypes, os
def energy():
    ctypes.CDLL(None).puts(b"from C")
    return os.system("echo from a child")
serve(energy=energy)`,
    };
    const { answers, stderr } = ask("python", files, "PYTHONUNBUFFERED= python3 mine.py", { ...FIELD, op: "energy" });
    expect(answers).toEqual([0]);
    expect(stderr.trim().split("\n").sort()).toEqual([
      "after the helper",
      "before the helper",
      "from C",
      "from a child",
    ]);
  });

  it("reports an exception with the calls that led to it, and goes on", () => {
    const source = "def inner():\n    return 1 / 0\nserve(field=lambda A, D: inner(), energy=lambda: float('-inf'))";
    const { answers, stderr } = python(source, FIELD, { ...FIELD, op: "energy" });
    const message =
      "ZeroDivisionError: division by zero, in inner (mine.py, line 3), called from <lambda> (mine.py, line 4)";
    expect(answers).toEqual([{ code: "invalid", message }, "-Infinity"]);
    expect(stderr).toContain("Traceback (most recent call last)");
  });

  it.each([
    ["lambda u, A, D, u0, dt, gain: u", "advance takes an argument gain, but this request has only d, n,"],
    ["lambda u, A, u0, dt: u", "advance does not take D. Add each as an argument, or give the value"],
    ["lambda u, A, D, u0: u", "advance does not take dt."],
    ["lambda u, A, D, u0, dt: None", "advance returned None"],
  ])("says what is wrong with the function %s", (advance, message) => {
    const [error] = python(`serve("sum-to-one-forward", {"tau": None}, advance=${advance})`, ADVANCE).answers;
    expect(error).toEqual({ code: "invalid", message: expect.stringContaining(message) });
  });

  it("seeds both random generators before a run, and takes a state or a closed tour", () => {
    const source = `
import random, numpy as np
def run(seed):
    return np.random.rand(3, 3) * random.random() if seed == 7 else (np.array([2, 0, 1, 2]), np.float32(6))
serve(run=run)`;
    const [first, second, tour] = python(source, RUN, RUN, { ...RUN, seed: 8 }).answers;
    expect([first.state.length, second, tour]).toEqual([3, first, { tour: [2, 0, 1], length: 6 }]);
  });
});

describe.skipIf(lacks("octave-cli"))("the Octave helper", () => {
  const octave = (options, ...requests) =>
    ask(
      "octave",
      {
        "mine.m": `hopfield_serve(${options});`,
        "noisy.m": "function v = noisy(v)\n  disp('my own words')\nend\n",
        "broken.m": "function v = broken(v)\n  error('a \"quoted\" fault');\nend\n",
      },
      "octave-cli --eval mine",
      ...requests,
    );

  it("keeps every digit, sends prints to standard error, and reports an error with its line", () => {
    const functions = "'field', @(v) noisy(v), 'advance', @(u, tau) broken(u), 'energy', @(A, D) [A / D, NaN, -Inf]";
    const declared = "'model', 'qubo', 'dynamics', struct('tau', [], 'dt', 1e-20)";
    const { answers, stderr } = octave(`${functions}, ${declared}`, { op: "hello" }, FIELD, ADVANCE, {
      ...FIELD,
      op: "energy",
    });
    expect(answers).toEqual([
      expect.objectContaining({
        ops: ["field", "advance", "energy"],
        model: { family: "qubo" },
        dynamics: { tau: null, dt: 1e-20 },
      }),
      state,
      { code: "invalid", message: expect.stringContaining('a "quoted" fault, in broken (broken.m, line 2)') },
      [4, "NaN", "-Inf"],
    ]);
    expect(stderr).toContain("my own words");
  });

  it("turns a transposed state and its weights, and counts a tour's cities from 0", () => {
    const digits = "(100 * mod(0:8, 3) + 1000 * floor((0:8) / 3))";
    const options = `'transposed', true, 'field', @(v) v', 'weights', @() ${digits}' + ${digits} / 100, 'run', @() {[3 1 2 3], 6}`;
    expect(octave(options, FIELD, { op: "weights", network }, RUN).answers).toEqual([
      transposed(state),
      NUMBERED_WEIGHTS,
      { tour: [2, 0, 1], length: 6 },
    ]);
  });
});

describe.each([
  ["cc", "-std=c99"],
  ["c++", "-x c++"],
])("the C helper, compiled by %s", (compiler, flags) => {
  it.skipIf(lacks(compiler))("keeps every digit, sends prints to standard error, and reports what is missing", () => {
    const source = `
#include "hopfield_tsp.h"
typedef const hopfield_request *request;
static void field(request r, hopfield_matrix h) { puts("my own words"); memcpy(h, r->v, sizeof r->v); }
static double energy(request r) { return r->n * hopfield_number("gain"); }
static double weight(request r, int x, int i, int y, int j) { return (r->n + 7) * (100 * x + 10 * i + y) + j; }
int main(void) {
  hopfield_program program = {"a \\"name\\"", HOPFIELD_JSON({"family": "qubo"}), NULL, NULL, field, energy, weight, NULL, NULL};
  printf("before serving");
  return hopfield_serve(&program);
}`;
    const command = `${compiler} ${flags} -Wall -Wextra -Werror -o mine mine.c && ./mine`;
    const tooLarge = { ...FIELD, network: { ...network, distances: Array(33).fill(Array(33).fill(0)) } };
    const requests = [{ op: "hello" }, FIELD, { ...FIELD, op: "energy" }, { op: "weights", network }, RUN, tooLarge];
    const { answers, stderr } = ask("c", { "mine.c": source }, command, ...requests);
    expect(answers).toEqual([
      { name: 'a "name"', protocol: 2, model: { family: "qubo" }, ops: ["field", "energy", "weights"] },
      state,
      { code: "invalid", message: "this request has no number called gain" },
      NUMBERED_WEIGHTS,
      { code: "unsupported", message: expect.any(String) },
      { code: "invalid", message: expect.stringContaining("HOPFIELD_MAX") },
    ]);
    expect(stderr).toBe("before servingmy own words\n");
  });
});
