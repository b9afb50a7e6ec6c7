import { readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { Argument, Command } from "commander";
import { systemReason } from "../formats/files.js";
import { InputError } from "../model/errors.js";
import { printable } from "../views/text.js";
import { examples } from "./support/options.js";
import { makeFolder } from "./support/output-files.js";
import { packageFile } from "./support/process.js";
import { print } from "./support/terminal.js";

/** The two files of each language, which lie in examples/starters, and the commands that certify the starter. */
const LANGUAGES = {
  python: {
    helper: "hopfield_tsp.py",
    starter: "adapter.py",
    commands: ["hopfield-tsp certify --seed 1 -- python3 adapter.py"],
  },
  octave: {
    helper: "hopfield_serve.m",
    starter: "adapter.m",
    commands: ["hopfield-tsp certify --seed 1 -- octave-cli --eval adapter"],
  },
  c: {
    helper: "hopfield_tsp.h",
    starter: "adapter.c",
    commands: ["cc -O2 -o adapter adapter.c -lm", "hopfield-tsp certify --seed 1 -- ./adapter"],
  },
};

type Language = keyof typeof LANGUAGES;

export function initCommand(): Command {
  return new Command("init")
    .summary("write the files that connect your own program")
    .description(
      "Write a helper that speaks the protocol, and a starter that already passes, for you to point at your own code. " +
        "A file that is already there is left as it is.",
    )
    .addArgument(new Argument("<language>", "octave is for MATLAB too, and c for C++").choices(Object.keys(LANGUAGES)))
    .argument("[folder]", "where the files go", ".")
    .addHelpText("after", examples("init python", "init c my-network"))
    .action(init);
}

async function init(language: Language, folder: string): Promise<void> {
  const { helper, starter, commands } = LANGUAGES[language];
  await makeFolder(folder);
  const copy = (name: string): Promise<Outcome> =>
    copyUnlessThere(packageFile("examples", "starters", language, name), join(folder, name));
  const [helperPath, starterPath] = [helper, starter].map((name) => printable(join(folder, name)));
  const aboutHelper = {
    written: `Wrote ${helperPath}, the helper. You need not edit it.`,
    same: `Kept ${helperPath}, which is up to date.`,
    different: `Kept ${helperPath}, which differs from this version's helper. To update it, delete it and run this again.`,
  }[await copy(helper)];
  const aboutStarter =
    (await copy(starter)) === "written"
      ? `Wrote ${starterPath}, a network that passes. Replace its functions with calls of your own.`
      : `Kept ${starterPath}, which was already there.`;
  const where = resolve(folder) === process.cwd() ? "" : `, in ${printable(folder)}`;
  print([aboutHelper, aboutStarter, "", `To certify it${where}:`, ...commands.map((line) => `  ${line}`)].join("\n"));
}

type Outcome = "written" | "same" | "different";

async function copyUnlessThere(source: string, file: string): Promise<Outcome> {
  const text = await readFile(source, "utf8");
  try {
    await writeFile(file, text, { flag: "wx" });
    return "written";
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") {
      throw new InputError(`cannot be written: ${systemReason(error)}`, { file });
    }
    return (await readFile(file, "utf8").catch(() => undefined)) === text ? "same" : "different";
  }
}
