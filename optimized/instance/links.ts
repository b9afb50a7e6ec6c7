/** Partial tours: the links that an instance fixes, and those that a scheme has chosen so far. */

import { InputError } from "../../model/errors.js";
import type { Edge } from "../../model/instance.js";

const NONE = -1;

/** A set of links, at most two a city: chains and lone cities, or a whole tour. */
export class Links {
  private readonly partners: Int32Array;

  constructor(
    readonly cities: number,
    links: Iterable<Edge> = [],
  ) {
    this.partners = new Int32Array(2 * cities).fill(NONE);
    for (const [a, b] of links) this.add(a, b);
  }

  has(a: number, b: number): boolean {
    return this.partners[2 * a] === b || this.partners[2 * a + 1] === b;
  }

  degree(city: number): number {
    return Number(this.partners[2 * city] !== NONE) + Number(this.partners[2 * city + 1] !== NONE);
  }

  /** A link that is already there is left as it is. */
  add(a: number, b: number): void {
    if (this.has(a, b)) return;
    this.partners[2 * a + this.degree(a)] = b;
    this.partners[2 * b + this.degree(b)] = a;
  }

  /** The cities met from `start`, which is the end of a chain or lies on a cycle, to the other end or once round. */
  walk(start: number): number[] {
    const path: number[] = [];
    let [previous, city] = [NONE, start];
    do {
      path.push(city);
      const first = this.partners[2 * city];
      [previous, city] = [city, first === previous ? this.partners[2 * city + 1] : first];
    } while (city !== NONE && city !== start && path.length < this.cities);
    return path;
  }

  /** Every chain and lone city, each from its lower end, in the order of those ends. A cycle is not a chain. */
  chains(): number[][] {
    const chains: number[][] = [];
    const isFarEnd = new Uint8Array(this.cities);
    for (let city = 0; city < this.cities; city++) {
      if (this.degree(city) === 2 || isFarEnd[city]) continue;
      const chain = this.walk(city);
      isFarEnd[chain[chain.length - 1]] = 1;
      chains.push(chain);
    }
    return chains;
  }
}

/** The fixed edges as links, once it is known that some tour holds them all. */
export function fixedLinks(cities: number, edges: readonly Edge[]): Links {
  const links = new Links(cities);
  for (const [a, b] of edges) {
    const name = `the fixed edge ${a}–${b}`;
    if (![a, b].every((city) => Number.isInteger(city) && city >= 0 && city < cities)) {
      throw new InputError(`${name} names no city: they run from 0 to ${cities - 1}`);
    }
    if (a === b) throw new InputError(`${name} joins a city to itself`);
    const full = links.has(a, b) ? undefined : [a, b].find((city) => links.degree(city) === 2);
    if (full !== undefined) throw new InputError(`${name} is the third at city ${full}, and a tour has two`);
    links.add(a, b);
  }
  if (edges.length === 0) return links;
  const inChain = new Uint8Array(cities);
  for (const chain of links.chains()) for (const city of chain) inChain[city] = 1;
  const onCycle = inChain.indexOf(0);
  const cycle = onCycle < 0 ? cities : links.walk(onCycle).length;
  if (cycle < cities) {
    throw new InputError(
      `the fixed edges close a cycle of ${cycle} cities through city ${onCycle}, and a tour has ${cities}`,
    );
  }
  return links;
}
