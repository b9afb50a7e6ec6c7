import { prepareNetwork } from "../../optimized/network/prepare.js";
import type { RunView } from "../../optimized/network/run.js";
import { sourceOf } from "../../optimized/network/weights.js";
import { grid } from "../grid.js";
import type { Sample, SampleOperations } from "../run-operations.js";

/** The engine has other paths for few moving neurons, so a sample is taken as their share falls below each of these. */
const STAGES = [1 / 2, 1 / 50];

export const sampleAdaptor: SampleOperations = {
  sampleRun: ({ network: { distances, chains, C }, seed, every }) => {
    const [n, m] = [distances.length, distances.length - chains];
    const samples: Sample[] = [];
    const sinceFresh = new Float64Array(n * m);
    let [stages, end]: [number[], number[][]] = [STAGES, []];
    let pending: Omit<Sample, "after"> | undefined;

    const observe = (view: RunView): void => {
      const { step, dt, fieldAge, moving } = view;
      if (pending && !view.nudged) samples.push({ ...pending, after: { state: view.state(), dt } });
      pending = undefined;
      if (fieldAge === 0) sinceFresh.fill(0);
      for (let i = 0; i < m; i++) for (let x = 0; x < n; x++) sinceFresh[i * n + x] += view.stateAt(x, i);
      if (moving === 0) end = view.state();

      const ahead = stages.filter((share) => moving >= share * n * m);
      if (step === 0 || (step + 1) % every === 0 || ahead.length < stages.length) {
        const before = { state: view.state(), field: view.field(), fieldAge, step };
        pending = { before, exposure: grid(n, m, (x, i) => 2 * sinceFresh[i * n + x] - before.state[x][i]) };
      }
      stages = ahead;
    };
    prepareNetwork(sourceOf({ distances, chains, C })).run(seed, observe);
    return { samples, end };
  },
};
