import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { blocksOf, installedCommand } from "../support/installed-command.js";
import { lacks } from "../support/requirements.js";

const read = (path) => readFileSync(path, "utf8");

it.skipIf(lacks("python3"))("Certify your implementation can be followed from top to bottom", () => {
  const page = read("docs/tutorial.md");
  const [program, fix] = blocksOf(page, "python");
  const [first, again] = blocksOf(page, "sh");
  const { file, shell } = installedCommand();

  file("mine.py", program);
  const failed = shell(first);
  expect(failed.status).toBe(1);
  const [shown] = blocksOf(page, "text");
  expect(failed.stdout).toContain(shown.match(/Diagnosis: .*/)[0]);
  // Which small network a seed ends on may change with the generators. The one shown is stored.
  file("shown.json", read("test/properties/runner/fixtures/replay-v1.json"));
  expect(shell("hopfield-tsp certify --replay shown.json -- python3 mine.py").stdout).toContain(
    shown.match(/request .*/s)[0],
  );
  expect(shell(again).status).toBe(1);

  file("mine.py", program.replace(/^ +travel = .*\n/m, fix));
  const fixed = shell(again);
  expect(fixed.stdout.match(/^PASSED/gm)).toHaveLength(2);
  expect(fixed.status).toBe(0);
  expect(read(file("certificate.html"))).toContain("Certificate of mine");
});

it("the protocol's example gives the replies shown", () => {
  const page = read("docs/reference/protocol.md");
  expect(installedCommand().shell(blocksOf(page, "sh")[0]).stdout).toBe(blocksOf(page, "json")[0]);
});

it.skipIf(lacks("python3") || lacks("parallel"))("shards under GNU parallel merge into the unsharded run", () => {
  const { file, shell } = installedCommand();
  file("subject.py", read("examples/subjects/subject.py"));
  const recipe = blocksOf(read("docs/how-to/ci.md"), "sh")[1].replace("--runs 2000", "--runs 6");
  expect(shell(recipe)).toMatchObject({ status: 0, stdout: expect.stringContaining("PASSED") });

  const whole = shell("hopfield-tsp certify --seed 1 --runs 6 --json --html whole.html -- python3 subject.py");
  expect(shell("hopfield-tsp merge shard-*.json --json").stdout).toBe(whole.stdout);
  expect(read(file("certificate.html"))).toBe(read(file("whole.html")));
  expect(shell("hopfield-tsp merge shard-[124].json")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "error: shard 3/4 is missing\n",
  });
});
