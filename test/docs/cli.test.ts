import { expect, it, vi } from "vitest";
import { runProgram } from "../../cli/support/process.js";
import { escapeMarkdown, markdownTable } from "../../views/markdown.js";

vi.mock("../../cli/support/process.js", async (original) => ({ ...(await original()), runProgram: vi.fn() }));

await import("../../cli/program.js");
const [program] = vi.mocked(runProgram).mock.calls[0];

/** Help text, in which backquotes already mark code. */
const prose = (text) => text.replace(/(`[^`]*`)|[^`]+/g, (part, code) => code ?? escapeMarkdown(part));
const sentence = (text) => prose(text.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/\.?$/, "."));

function examplesOf(command) {
  let text = "";
  command.configureOutput({ writeOut: (more) => (text += more) }).outputHelp();
  return [...text.matchAll(/^ {2}\$ (.*)/gm)].map(([, line]) => line.replace(/examples\\/g, "examples/"));
}

/** Breaks a long command line before a flag or a pipe. */
function wrapped(line) {
  const at = line.length > 100 ? Math.max(line.lastIndexOf(" -", 97), line.lastIndexOf(" |", 97)) : -1;
  return at < 0 ? line : `${line.slice(0, at)} \\\n${wrapped(` ${line.slice(at)}`)}`;
}

function sectionOf(command) {
  const help = command.createHelp();
  const item = (term, description) => `- \`${term}\`: ${prose(description)}`;
  const options = help.visibleOptions(command).filter(({ long }) => long !== "--help");
  const lists = [
    ["Arguments:", help.visibleArguments(command).map((each) => item(each.name(), help.argumentDescription(each)))],
    ...[...new Set(options.map(({ helpGroupHeading }) => helpGroupHeading))].map((group) => [
      group ?? "Options:",
      options
        .filter((each) => each.helpGroupHeading === group)
        .map((each) => item(each.flags, help.optionDescription(each))),
    ]),
  ];
  return [
    `## ${command.name()}`,
    `\`${help.commandUsage(command)}\``,
    prose(command.description()),
    ...lists.filter(([, items]) => items.length > 0).flatMap(([heading, items]) => [heading, items.join("\n")]),
    `\`\`\`sh\n${examplesOf(command).map(wrapped).join("\n")}\n\`\`\``,
  ].join("\n\n");
}

it("docs/reference/cli.md is current (else: npm run generate)", async () => {
  const contents = markdownTable(program.commands, [
    { heading: "Command", cell: (each) => `[\`${each.name()}\`](#${each.name()})`, align: "left", markdown: true },
    {
      heading: "What it does",
      cell: (each) => sentence(each.summary() || each.description()),
      align: "left",
      markdown: true,
    },
  ]);
  await expect(`# The command line

\`npm run generate\` writes this page from the commands. \`hopfield-tsp help COMMAND\` prints the same for one of them.

${contents}

Results go to standard output. Progress, warnings and errors go to standard error. With \`--json\`, standard output holds one
JSON value and nothing else. The same \`--seed\` gives the same result, with any number of threads.

The exit status is 0 on success, and 1 when a check fails or no tour is found. It is 2 for bad input or usage, and 70 for a
bug in \`hopfield-tsp\` itself.

${program.commands.map(sectionOf).join("\n\n")}
`).toMatchFileSnapshot("../../docs/reference/cli.md");
});

it("every argument and option of every command is described", () => {
  const bare = program.commands.flatMap((command) =>
    [...command.registeredArguments, ...command.options]
      .filter(({ description }) => !description)
      .map((each) => `${command.name()} ${each.name()}`),
  );
  expect(bare).toEqual([]);
});
