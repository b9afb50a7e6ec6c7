// What the paper's method is timed against: baseline.py where NumPy is there, or a given command, or the JavaScript engine.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { loadInstance } from "../../formats/files.js";
import { DEFAULT_C } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import { twoOpt } from "../../optimized/api.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { prepareNetwork } from "../../optimized/network/prepare.js";

export interface Baseline {
  /** For the report, in Markdown. It names no folder. */
  readonly description: string;
  /** The mean time of a trial. */
  seconds(file: string, trials: number): Promise<number>;
}

const SCRIPT = fileURLToPath(new URL("baseline.py", import.meta.url));

/** Without these, OpenBLAS picks the fastest code for the processor. */
const { OPENBLAS_CORETYPE: _, OPENBLAS_L2_SIZE: __, ...ENVIRONMENT } = process.env;

/** NumPy is many times slower on the reference BLAS, so the report must say whether it had OpenBLAS. Linux can tell. */
const DESCRIBE_NUMPY = `import numpy, os
maps = open("/proc/self/maps").read() if os.path.exists("/proc/self/maps") else ""
print("NumPy", numpy.__version__, "on", "OpenBLAS" if "openblas" in maps else "an unidentified BLAS")`;

/** `command` is given a TSPLIB file and a number of trials, and prints `{"seconds": …}`. It may be empty. */
export function baselineOf(
  command: readonly string[],
  pythons: readonly string[] = ["python3", "/usr/bin/python3", "python"],
): Baseline {
  if (command.length > 0) {
    return commandBaseline(command, `\`${command.map((word) => word.replace(/[^=]*[\\/]/, "")).join(" ")}\``);
  }
  for (const python of pythons) {
    const { status, stdout } = spawnSync(python, ["-c", DESCRIBE_NUMPY], { encoding: "utf8" });
    if (status === 0) return commandBaseline([python, SCRIPT], `\`tools/bench/baseline.py\`, with ${stdout.trim()}`);
  }
  return { description: "the JavaScript engine on one thread, as NumPy was not found", seconds: timeJavaScript };
}

function commandBaseline([program, ...words]: readonly string[], description: string): Baseline {
  return {
    description,
    async seconds(file: string, trials: number): Promise<number> {
      const { error, status, stdout, stderr } = spawnSync(program, [...words, file, `${trials}`], {
        encoding: "utf8",
        env: ENVIRONMENT,
      });
      if (error) throw new InputError(`the baseline cannot be started: ${error.message}`);
      if (status !== 0) {
        throw new InputError(`the baseline failed: ${stderr.trim().split("\n").at(-1) || `status ${status}`}`);
      }
      try {
        return z.object({ seconds: z.number().positive() }).parse(JSON.parse(stdout)).seconds;
      } catch {
        throw new InputError('the baseline must print one JSON object, such as {"seconds": 0.5}');
      }
    },
  };
}

async function timeJavaScript(file: string, trials: number): Promise<number> {
  const { count, distance } = citiesOf(await loadInstance(file));
  const cities = [...Array(count).keys()];
  const distances = cities.map((a) => cities.map((b) => distance(a, b)));
  const began = performance.now();
  const network = prepareNetwork({ size: count, distance, chains: 0, C: DEFAULT_C }, { kernel: "js" });
  for (let seed = 1; seed <= trials; seed++) twoOpt(distances, [...network.run(seed).entered]);
  return (performance.now() - began) / 1000 / trials;
}
