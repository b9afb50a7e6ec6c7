/** A path this short is reversed city by city. */
const SHORT = 48;

/**
 * A tour in which reversing a path costs about √n. The cities lie in slots, and the tour is a list of blocks, each a
 * run of slots read forwards or backwards. A reversal splits two blocks and turns those between; when there are too
 * many, the slots are laid out afresh.
 */
export class BlockTour {
  readonly size: number;
  private readonly cityAt: Int32Array;
  private readonly slotOf: Int32Array;
  private readonly blockAt: Int32Array;
  /** For each block: its first and last slot along the tour, ±1, its first city's position, and its place in `order`. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly direction: Int32Array;
  private readonly offset: Int32Array;
  private readonly rank: Int32Array;
  private readonly order: Int32Array;
  private blocks = 0;

  constructor(tour: Int32Array) {
    this.size = tour.length;
    this.cityAt = new Int32Array(this.size);
    this.slotOf = new Int32Array(this.size);
    this.blockAt = new Int32Array(this.size);
    const capacity = 3 + Math.ceil(Math.sqrt(this.size));
    this.first = new Int32Array(capacity);
    this.last = new Int32Array(capacity);
    this.direction = new Int32Array(capacity);
    this.offset = new Int32Array(capacity);
    this.rank = new Int32Array(capacity);
    this.order = new Int32Array(capacity);
    this.layOut(tour);
  }

  /** The city after this one, or before it. */
  beside(city: number, forwards: boolean): number {
    const slot = this.slotOf[city];
    return this.cityAt[forwards ? this.slotAfter(slot) : this.slotBefore(slot)];
  }

  /** How many links lead forwards from one city to the other. */
  span(from: number, to: number): number {
    const span = this.position(to) - this.position(from);
    return span < 0 ? span + this.size : span;
  }

  /** Reverses the path from b to c, where a is b's neighbour outside it. The tour's direction may change. */
  reverse(a: number, b: number, c: number): void {
    if (this.beside(a, true) === b) this.reverseForwards(b, c);
    else this.reverseForwards(c, b);
  }

  toArray(): Int32Array {
    const tour = new Int32Array(this.size);
    for (let city = 0; city < this.size; city++) tour[this.position(city)] = city;
    return tour;
  }

  private position(city: number): number {
    const slot = this.slotOf[city];
    const block = this.blockAt[slot];
    return this.offset[block] + Math.abs(slot - this.first[block]);
  }

  private slotAfter(slot: number): number {
    const block = this.blockAt[slot];
    if (slot !== this.last[block]) return slot + this.direction[block];
    return this.first[this.order[(this.rank[block] + 1) % this.blocks]];
  }

  private slotBefore(slot: number): number {
    const block = this.blockAt[slot];
    if (slot !== this.first[block]) return slot - this.direction[block];
    return this.last[this.order[(this.rank[block] || this.blocks) - 1]];
  }

  /** Reversing the rest of the tour instead gives the same cycle, so either is taken, as is cheaper. */
  private reverseForwards(from: number, to: number): void {
    const length = this.span(from, to) + 1;
    const [after, before] = [this.beside(to, true), this.beside(from, false)];
    if (length <= SHORT) this.reverseCities(from, to, length);
    else if (this.size - length <= SHORT) this.reverseCities(after, before, this.size - length);
    else if (this.position(from) < this.position(to)) this.reverseBlocks(from, after);
    else this.reverseBlocks(after, from);
  }

  private reverseCities(from: number, to: number, length: number): void {
    const { cityAt, slotOf } = this;
    let left = slotOf[from];
    let right = slotOf[to];
    for (let pairs = length >> 1; pairs > 0; pairs--) {
      const city = cityAt[left];
      cityAt[left] = cityAt[right];
      cityAt[right] = city;
      slotOf[cityAt[left]] = left;
      slotOf[city] = right;
      left = this.slotAfter(left);
      right = this.slotBefore(right);
    }
  }

  /** Reverses from one city up to, but not including, the other. The path does not pass the end of `order`. */
  private reverseBlocks(from: number, until: number): void {
    const { first, last, order } = this;
    if (this.blocks + 2 > order.length) this.layOut(this.toArray());
    const start = this.splitBefore(from);
    const end = this.splitBefore(until) || this.blocks;
    let position = this.offset[order[start]];
    order.subarray(start, end).reverse();
    for (let rank = start; rank < end; rank++) {
      const block = order[rank];
      const slot = first[block];
      first[block] = last[block];
      last[block] = slot;
      this.direction[block] *= -1;
      this.rank[block] = rank;
      this.offset[block] = position;
      position += Math.abs(slot - first[block]) + 1;
    }
  }

  /** Makes the city the first of a block, and returns that block's rank. */
  private splitBefore(city: number): number {
    const { first, last, order } = this;
    const slot = this.slotOf[city];
    const old = this.blockAt[slot];
    if (slot === first[old]) return this.rank[old];
    const block = this.blocks++;
    this.offset[block] = this.position(city);
    this.direction[block] = this.direction[old];
    first[block] = slot;
    last[block] = last[old];
    last[old] = slot - this.direction[old];
    this.blockAt.fill(block, Math.min(slot, last[block]), Math.max(slot, last[block]) + 1);
    const rank = this.rank[old] + 1;
    order.copyWithin(rank + 1, rank, block);
    order[rank] = block;
    for (let later = rank; later <= block; later++) this.rank[order[later]] = later;
    return rank;
  }

  private layOut(tour: Int32Array): void {
    this.cityAt.set(tour);
    for (let slot = 0; slot < this.size; slot++) this.slotOf[tour[slot]] = slot;
    this.blockAt.fill(0);
    this.blocks = 1;
    this.first[0] = this.offset[0] = this.rank[0] = this.order[0] = 0;
    this.last[0] = this.size - 1;
    this.direction[0] = 1;
  }
}
