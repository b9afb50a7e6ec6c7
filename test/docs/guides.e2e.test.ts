import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { installedCommand } from "../support/installed-command.js";
import { lacks, scientificPython } from "../support/requirements.js";

const read = (path) => readFileSync(path, "utf8");

/** The fenced blocks of a page, each with the name of the file that the sentence before it ends on. */
const stepsOf = (page) =>
  [...read(page).matchAll(/(?:`([\w.]+)`:\n\n)?^```(\w+)\n(.*?)^```$/gms)].map(([, name, language, code]) => ({
    name,
    language,
    code,
  }));

/**
 * Does what a page says, from top to bottom in one folder. A `text` block must be part of what the commands before it
 * printed, with … standing for anything. Commands must succeed, unless such a block shows that they fail.
 */
function follow(page) {
  const { file, shell } = installedCommand();
  const steps = stepsOf(page);
  for (const [k, { name, language, code }] of steps.entries()) {
    if (language === "sh") {
      const shown = steps[k + 1]?.language === "text" ? steps[k + 1].code : "";
      const { status, stdout, stderr } = shell(code);
      expect(status, code + stdout + stderr).toBe(/^FAILED/m.test(shown) ? 1 : 0);
      for (const part of shown.split("…")) expect(stdout + stderr).toContain(part.trim());
    } else if (language === "diff") {
      const [before, after] = ["-", "\\+"].map((sign) => code.match(new RegExp(`(?<=^${sign}).*\n`, "gm")).join(""));
      expect(read(file(name))).toContain(before);
      file(name, read(file(name)).replace(before, after));
    } else if (language === "text") expect(steps[k - 1].language).toBe("sh");
    else if (language !== "math") file(name, code);
  }
  return steps.filter(({ language }) => language === "sh").length;
}

it.skipIf(!scientificPython())("the tutorial can be followed from top to bottom", () => {
  expect(follow("docs/tutorial.md")).toBeGreaterThan(3);
});

it.each(["network.py", "adapter.py"])("the tutorial shows examples/tutorial/%s as it is", (name) => {
  expect(stepsOf("docs/tutorial.md").find((step) => step.name === name).code).toBe(read(`examples/tutorial/${name}`));
});

it.skipIf(!scientificPython() || lacks("octave-cli") || lacks("cc"))(
  "every adapter in docs/how-to/connect.md passes",
  () => {
    expect(follow("docs/how-to/connect.md")).toBeGreaterThan(3);
  },
);

it.skipIf(!scientificPython())("the tests and the request in docs/how-to/oracle.md give what the page shows", () => {
  expect(follow("docs/how-to/oracle.md")).toBe(3);
});
