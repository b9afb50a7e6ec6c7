import { Command, Option } from "commander";
import { InputError } from "../model/errors.js";
import { examples, integer } from "./support/options.js";

/** An answer of this many digits is still short enough to be sent back in a request. */
const MAX_DIGITS = 200;

interface Flags {
  readonly engine: "reference" | "optimized";
  readonly digits?: number;
}

export function oracleCommand(): Command {
  return new Command("oracle")
    .summary("answer the protocol on standard input and output")
    .description("Answer the protocol, one JSON object a line, on standard input and output, until the input ends.")
    .addOption(new Option("--engine <name>", "who answers").choices(["reference", "optimized"]).default("reference"))
    .option("--digits <n>", "significant digits of the reference's answers (default: 40)", integer(1, MAX_DIGITS))
    .addHelpText("after", examples("oracle --digits 60 < requests.jsonl", "oracle --engine optimized"))
    .action(serve);
}

async function serve({ engine: name, digits }: Flags): Promise<void> {
  if (name === "optimized" && digits !== undefined) {
    throw new InputError("--digits is for the reference engine: the optimized one answers in Float64");
  }
  const { answerLine } = await import("../protocol/server.js");
  const { splitLines } = await import("../protocol/lines.js");
  const backend =
    name === "reference"
      ? (await import("../properties/oracle/backends.js")).referenceBackend(digits)
      : (await import("../properties/oracle/backends.js")).optimizedBackend();
  if (process.stdin.isTTY) process.stderr.write('Type a request, such as {"id": 1, "op": "hello"}. Ctrl-D ends.\n');
  for await (const line of splitLines(process.stdin)) {
    const reply = `${JSON.stringify(await answerLine(backend, line))}\n`;
    const readerHasGone = await new Promise((resolve) => process.stdout.write(reply, resolve));
    if (readerHasGone) return;
  }
}
