/**
 * The small networks that decide each move of a local search: the selection network, and Theorem 1's four-city
 * network, which is a case of it.
 */

import { HopfieldError } from "../../model/errors.js";
import { exactSum, type SelectionObserver } from "./search.js";

/** A difference in cost that would underflow when scaled is raised to this, keeping its sign. */
const MIN_DRIVE = 2 ** -960;

/** A lead grows by at least 1 + 1/2r a step, so even the least reaches 1 within half of this many steps a neuron. */
const STEPS_PER_NEURON = 3000;

/**
 * One neuron a candidate, with the field 3 + C − C·Σv − B·Σ(rivals) − D·cost, advanced by Euler steps under the
 * piecewise-linear activation (Eq 22) until it is at a vertex. docs/theory/beyond-the-paper.md proves that the cheapest wins.
 *
 * Outputs near their mean could not hold a difference of one ulp in cost. So the state is the mean output and each
 * neuron's lead over each other one, and a lead is driven by the exact difference of the two costs.
 */
export class SelectionNetwork {
  /** The caller's input: candidate k costs the sum of the `links` entries from k·links on. */
  readonly lengths: Float64Array;
  private readonly terms: Float64Array;
  private readonly candidates: Int32Array;
  private readonly outputs: Float64Array;
  /** For each pair j < k in turn, D·(cost k − cost j), and v[j] − v[k]. */
  private readonly drives: Float64Array;
  private readonly leads: Float64Array;
  private readonly differences: Float64Array;
  private readonly clamped: Uint8Array;

  constructor(
    private readonly capacity: number,
    private readonly links: number,
    private readonly C: number,
    private readonly observe?: SelectionObserver,
  ) {
    this.lengths = new Float64Array(capacity * links);
    this.terms = new Float64Array(2 * links);
    this.candidates = new Int32Array(capacity);
    this.outputs = new Float64Array(capacity);
    this.drives = new Float64Array((capacity * (capacity - 1)) / 2);
    this.leads = new Float64Array(this.drives.length);
    this.differences = new Float64Array(capacity * capacity);
    this.clamped = new Uint8Array(capacity);
  }

  /** The candidate whose neuron ends at 1. By default B = 4 + C, and D = 1/`unit` makes the dearest cost at most 1. */
  select(B: number = 4 + this.C, unit: number = this.links * this.longest(), start = 1 / this.capacity): number {
    const r = this.enterCandidates();
    const { candidates, lengths, links, capacity } = this;
    let meanCost = 0;
    for (let j = 0, pair = 0; j < r; j++) {
      for (let link = 0; link < links; link++) meanCost += lengths[candidates[j] * links + link] / unit / r || 0;
      for (let k = j + 1; k < r; k++) {
        const difference = this.differences[j * capacity + k];
        this.drives[pair++] = Math.sign(difference) * Math.max(Math.abs(difference) / unit, MIN_DRIVE);
      }
    }
    return candidates[this.settle(r, B, meanCost, start)];
  }

  private longest(): number {
    let longest = 0;
    for (let i = 0; i < this.lengths.length; i++) longest = Math.max(longest, this.lengths[i]);
    return longest;
  }

  /** Neurons of exactly equal cost would never part, so only the first of them enters. Returns how many do. */
  private enterCandidates(): number {
    const { candidates, lengths, links, terms, capacity } = this;
    let r = 0;
    for (let candidate = 0; candidate < capacity; candidate++) {
      let j = 0;
      for (; j < r; j++) {
        for (let link = 0; link < links; link++) {
          terms[2 * link] = lengths[candidate * links + link];
          terms[2 * link + 1] = -lengths[candidates[j] * links + link];
        }
        const difference = exactSum(terms, 2 * links);
        if (difference === 0) break;
        this.differences[j * capacity + r] = difference;
      }
      if (j === r) candidates[r++] = candidate;
    }
    return r;
  }

  private settle(r: number, B: number, meanCost: number, start: number): number {
    const { C, outputs, leads, drives, clamped } = this;
    // dt/2u0 is the reciprocal of the energy's greatest curvature, which is stable at any C.
    const curvature = r * (C + B) - B;
    const rate = 1 / curvature;
    const share = 1 / r;
    let mean = start;
    leads.fill(0);
    this.observe?.(outputs.subarray(0, r).fill(start), 0, this.lengths);
    for (let step = 0; step < STEPS_PER_NEURON * r; step++) {
      mean += rate * (3 + C - curvature * mean - meanCost);
      for (let j = 0; j < r; j++) outputs[j] = 0;
      for (let j = 0, pair = 0; j < r; j++) {
        for (let k = j + 1; k < r; k++, pair++) {
          const lead = leads[pair] + rate * (B * leads[pair] + drives[pair]);
          leads[pair] = lead;
          outputs[j] += lead;
          outputs[k] -= lead;
        }
      }
      let total = 0;
      let onBorder = 0;
      for (let j = 0; j < r; j++) {
        const free = mean + outputs[j] * share;
        clamped[j] = free <= 0 || free >= 1 ? 1 : 0;
        outputs[j] = Math.min(Math.max(free, 0), 1);
        total += outputs[j];
        onBorder += clamped[j];
      }
      this.observe?.(outputs.subarray(0, r), step + 1, this.lengths);
      if (onBorder === r && total === 1) return outputs.indexOf(1);
      if (onBorder === 0) continue;
      mean = total * share;
      for (let j = 0, pair = 0; j < r; j++) {
        for (let k = j + 1; k < r; k++, pair++) {
          if (clamped[j] | clamped[k]) leads[pair] = outputs[j] - outputs[k];
        }
      }
    }
    throw new HopfieldError("not-settled", "the selection network did not reach a vertex");
  }
}

/**
 * Theorem 1's network: chains 0–1 and 2–3, started at the saddle's projection on the face where city 0 comes first.
 * Six neurons are pushed outward there and stay on the border. The free two are a selection network.
 */
export class FourCityNetwork {
  private readonly face: SelectionNetwork;

  constructor(
    private readonly C: number,
    observe?: SelectionObserver,
  ) {
    this.face = new SelectionNetwork(2, 2, C, observe);
  }

  /** Whether it ends on 0-1-3-2, whose links are d13 and d02, rather than on 0-1-2-3. */
  swaps(d12: number, d03: number, d13: number, d02: number): boolean {
    const { C, face } = this;
    face.lengths[0] = d12;
    face.lengths[1] = d03;
    face.lengths[2] = d13;
    face.lengths[3] = d02;
    // When every distance is 0, any D gives the same network as the model's D = 0.
    const dU = Math.max(d12, d03, d13, d02) || 1;
    const ratio = Math.min(d12, d03, d13, d02) / dU;
    const B = 3 + C + ratio; // Eq 13
    const saddle = (2 * C + 3) / (13 * C + 15 + 3 * ratio + (d12 + d03 + d13 + d02) / dU); // Lemma 3
    return face.select(B, dU, saddle) === 1;
  }
}
