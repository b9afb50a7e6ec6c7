import type { Engine, Survey } from "../network/engine.js";
import { type Kernel, PASS } from "./kernel.js";
import type { KernelShape, Layout } from "./layout.js";
import type { Team } from "./team.js";

/** The engine in WebAssembly. Its arrays are views of the kernel's memory. */
export class KernelEngine implements Engine {
  readonly state: Float64Array[] = [];
  private readonly written: Float64Array[] = [];
  /** How many positions the last survey found at rest, and so left without a field. */
  private resting = 0;
  /** In the order of assembly/constants.ts. */
  private readonly results: Float64Array;
  private readonly found: Survey = { interior: 0, released: 0, fastest: 0, strongest: 0, slope: 0, curvature: 0 };

  constructor(
    private readonly kernel: Kernel,
    private readonly team: Team,
    { cities, positions }: KernelShape,
    { shared, stride }: Layout,
    buffer: ArrayBufferLike,
  ) {
    for (let i = 0; i < positions; i++) {
      this.state.push(new Float64Array(buffer, shared.state + i * stride, cities));
      this.written.push(new Float64Array(buffer, shared.field + i * stride, cities));
    }
    this.results = new Float64Array(buffer, shared.results, 8);
  }

  get field(): Float64Array[] {
    if (this.resting > 0) this.findField();
    return this.written;
  }

  refresh(): void {
    this.team.run(PASS.refresh, 0);
    this.kernel.joinState();
  }

  findField(): void {
    this.team.run(PASS.field, 0);
    this.resting = 0;
  }

  survey(): Survey {
    const { found, results } = this;
    this.team.run(PASS.survey, 0);
    this.team.run(PASS.curve, 0);
    this.kernel.joinSurvey();
    found.interior = results[0];
    found.released = results[1];
    found.fastest = results[2];
    found.strongest = results[3];
    found.slope = results[4];
    found.curvature = results[5];
    this.resting = results[7];
    return found;
  }

  advance(dt: number): number {
    this.team.run(PASS.advance, dt);
    this.kernel.joinState();
    return this.results[6];
  }
}
