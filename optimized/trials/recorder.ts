import type { Observer, RunView } from "../network/run.js";
import type { NetworkInfo } from "../schemes/classic.js";

export interface EnergyPoint {
  readonly step: number;
  readonly energy: number;
}

export interface Frame extends EnergyPoint {
  /** Row after row: evenly spaced cities, and for each the greatest output in each run of positions. */
  readonly outputs: Float32Array;
}

/** A network's run, in a size that does not grow with the network or the run. Both lists hold its start and end. */
export interface Recording extends NetworkInfo {
  readonly rows: number;
  readonly columns: number;
  readonly curve: readonly EnergyPoint[];
  readonly frames: readonly Frame[];
}

const MAX_CELLS_PER_SIDE = 100;
const MAX_FRAMES = 48;
const MAX_POINTS = 400;

/** Records one trial: of the networks that share a label, the first of the largest. */
export class Recorder {
  readonly #kept = new Map<string, { info: NetworkInfo; recording(): Recording }>();

  network(info: NetworkInfo): Observer | undefined {
    if (info.cities <= (this.#kept.get(info.label)?.info.cities ?? 0)) return undefined;
    const rows = Math.min(info.cities, MAX_CELLS_PER_SIDE);
    const columns = Math.min(info.positions, MAX_CELLS_PER_SIDE);
    const curve = new Sample<EnergyPoint>(MAX_POINTS);
    const frames = new Sample<Frame>(MAX_FRAMES);
    this.#kept.set(info.label, {
      info,
      recording: () => ({ ...info, rows, columns, curve: curve.items(), frames: frames.items() }),
    });
    return (view) => {
      const point = (): EnergyPoint => ({ step: view.step, energy: view.energy() });
      curve.offer(point, view.moving === 0);
      frames.offer(() => ({ ...point(), outputs: outputsOf(view, rows, columns) }), view.moving === 0);
    };
  }

  recordings(): Recording[] {
    return Array.from(this.#kept.values(), ({ recording }) => recording());
  }
}

/** Keeps every item, then every second, then every fourth, as their number grows; and the latest at rest. */
class Sample<Item> {
  #kept: Item[] = [];
  #end: Item[] = [];
  #offered = 0;
  #stride = 1;

  constructor(private readonly most: number) {}

  offer(make: () => Item, atRest: boolean): void {
    this.#end = atRest ? [make()] : [];
    if (atRest || this.#offered++ % this.#stride !== 0) return;
    if (this.#kept.push(make()) < this.most) return;
    this.#kept = this.#kept.filter((_, i) => i % 2 === 0);
    this.#stride *= 2;
  }

  items(): Item[] {
    return [...this.#kept, ...this.#end];
  }
}

function outputsOf(view: RunView, rows: number, columns: number): Float32Array {
  const outputs = new Float32Array(rows * columns);
  for (let position = 0; position < view.positions; position++) {
    const column = Math.floor((position * columns) / view.positions);
    for (let row = 0; row < rows; row++) {
      const cell = row * columns + column;
      outputs[cell] = Math.max(outputs[cell], view.stateAt(Math.floor((row * view.cities) / rows), position));
    }
  }
  return outputs;
}
