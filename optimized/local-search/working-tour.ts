import type { Cities } from "../distances/cities.js";
import { BlockTour } from "./block-tour.js";
import { ROUNDING } from "./search.js";

/** A tour under local search: it knows which cities' links have changed, and can take its changes back. */
export class WorkingTour {
  readonly order: BlockTour;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private head = 0;
  private waiting = 0;
  /** Since `mark`: three cities a reversal, and the lengths of the links that came and went. */
  private readonly journal: number[] = [];
  private added = 0;
  private removed = 0;

  constructor(
    private readonly cities: Cities,
    tour: Int32Array,
  ) {
    this.order = new BlockTour(tour);
    this.queue = new Int32Array(tour.length);
    this.queued = new Uint8Array(tour.length);
  }

  /** Turns a–b…c–d into a–c…b–d. */
  reverse(a: number, b: number, c: number, d: number): void {
    const { cities } = this;
    this.order.reverse(a, b, c);
    this.journal.push(a, c, b);
    this.removed += cities.distance(a, b) + cities.distance(c, d);
    this.added += cities.distance(a, c) + cities.distance(b, d);
    this.wake(a);
    this.wake(b);
    this.wake(c);
    this.wake(d);
  }

  wake(city: number): void {
    if (this.queued[city]) return;
    this.queued[city] = 1;
    this.queue[(this.head + this.waiting++) % this.queue.length] = city;
  }

  /** The city that was woken longest ago, or −1. */
  take(): number {
    if (this.waiting === 0) return -1;
    const city = this.queue[this.head];
    this.head = (this.head + 1) % this.queue.length;
    this.waiting--;
    this.queued[city] = 0;
    return city;
  }

  mark(): void {
    this.journal.length = this.added = this.removed = 0;
  }

  /** Goes back to the last `mark`, unless the tour is now shorter by more than rounding could account for. */
  keepIfShorter(): "kept" | "undone" {
    const { journal } = this;
    if (this.added * (1 + journal.length * ROUNDING) < this.removed) return "kept";
    for (let at = journal.length - 3; at >= 0; at -= 3) {
      this.order.reverse(journal[at], journal[at + 1], journal[at + 2]);
    }
    return "undone";
  }
}
