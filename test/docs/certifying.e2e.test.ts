import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { blocksOf, installedCommand } from "../support/installed-command.js";
import { lacks } from "../support/requirements.js";

const read = (path) => readFileSync(path, "utf8");

it("the protocol's example gives the replies shown", () => {
  const page = read("docs/reference/protocol.md");
  expect(installedCommand().shell(blocksOf(page, "sh")[0]).stdout).toBe(blocksOf(page, "json")[0]);
});

it.skipIf(lacks("python3") || lacks("parallel"))("shards under GNU parallel merge into the unsharded run", () => {
  const { file, shell } = installedCommand();
  file("mine.py", read("examples/subjects/subject.py"));
  const recipe = blocksOf(read("docs/how-to/ci.md"), "sh")[1].replace("--runs 2000", "--runs 2");
  expect(shell(recipe)).toMatchObject({ status: 0, stdout: expect.stringContaining("PASSED") });

  const whole = shell("hopfield-tsp certify --seed 1 --runs 2 --json --html whole.html -- python3 mine.py");
  expect(shell("hopfield-tsp merge shard-*.json --json").stdout).toBe(whole.stdout);
  expect(read(file("certificate.html"))).toBe(read(file("whole.html")));
  expect(shell("hopfield-tsp merge shard-[124].json")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "error: shard 3/4 is missing\n",
  });
});
