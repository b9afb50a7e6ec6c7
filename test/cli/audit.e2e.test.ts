import { expect, it } from "vitest";
import { auditCommandLine } from "../../views/audit-text.js";
import { runCli } from "../support/run-cli.js";

const FILE = "examples/ten-cities.csv";
const audit = (flags) => runCli(["audit", FILE, ...flags.split(" ")]);

it.each([
  { family: "hopfield-tank", parameters: { A: 500, B: 500, C: 200, D: 500, sigma: -1 }, normalise: "max" },
  { family: "sum-to-one", parameters: { A: 500, B: 400, C: 0, D: 200, F: 0 }, normalise: 2.5 },
  { family: "qubo", parameters: { penalty: 0.1 } },
  { family: "talavan-yanez", parameters: { C: 1e-7 } },
])("The command that audits $family runs, and the flags that it suggests are proved", (model) => {
  const { status, stdout } = runCli(auditCommandLine(model, FILE).split(" ").slice(1));
  expect(status).toBe(1);
  const scale = { max: "longest" }[model.normalise] ?? model.normalise ?? 1;
  expect(audit(`${stdout.match(/^Suggested: (.*)/m)[1]} --scale ${scale}`).status).toBe(0);
});

it("There is no command for a field that has no audit", () => {
  expect(auditCommandLine({ family: "sum-to-one-forward", parameters: { A: 1, D: 1 } })).toBeUndefined();
  expect(auditCommandLine({ family: "qubo", parameters: { penalty: -1 } })).toBeUndefined();
});

it.each([
  ["-A 500 -B 500 -C 200 -D 500", /missing --n-prime.*--sigma/],
  ["--family qubo -A 1", /qubo has no -A/],
  ["--family qubo", /missing --penalty/],
  ["--penalty 1 -F 2", /no family has all of/],
])("audit %s is refused, with the reason", (flags, reason) => {
  expect(audit(flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
});
