import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { runCli } from "../support/run-cli.js";

const page = readFileSync("docs/how-to/choose-parameters.md", "utf8");
const sessions = Array.from(page.matchAll(/^\$ hopfield-tsp (.*)\n([^…]*)…/gm), ([, command, shown]) => [
  command,
  shown,
]);

it("The page on choosing parameters shows a command for each textbook family", () => {
  expect(sessions).toHaveLength(3);
});

it.each(sessions)("The page shows what %s prints", (command, shown) => {
  expect(runCli(command.split(" ")).stdout).toContain(shown);
});
