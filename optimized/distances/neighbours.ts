import type { Cities } from "./cities.js";
import type { Query, Search } from "./kd-tree.js";
import { kdTree } from "./kd-tree.js";

/** How many of a city's nearest are listed, unless another number is asked for. 3-opt's neighbourhood rests on it. */
export const NEIGHBOURS = 10;

/** Each city's nearest cities, and an exact search beyond them. Coordinates need no n × n matrix. */
export class Neighbours {
  readonly width: number;
  /** `width` entries a city, nearest first; ties go to the lower index. */
  readonly nearest: Int32Array;
  readonly distances: Float64Array;
  /** The answer of the last call of `within`. */
  readonly found: Int32Array;
  readonly foundDistances: Float64Array;
  private readonly search: Search;
  private readonly ball: Ball;

  constructor(cities: Cities, width: number = NEIGHBOURS) {
    const { count, metric } = cities;
    this.width = Math.min(width, count - 1);
    this.nearest = new Int32Array(count * this.width).fill(count);
    this.distances = new Float64Array(count * this.width).fill(Infinity);
    this.found = new Int32Array(count);
    this.foundDistances = new Float64Array(count);
    this.ball = new Ball(this.found, this.foundDistances);
    this.search = metric.kind === "EXPLICIT" ? scan(cities) : kdTree(cities, metric);
    for (let city = 0; city < count; city++) {
      this.search(city, new Shortlist(this.nearest, this.distances, city * this.width, (city + 1) * this.width - 1));
    }
  }

  /** Puts every other city that is strictly nearer than `radius` into `found`, and returns how many there are. */
  within(city: number, radius: number): number {
    if (radius <= this.distances[(city + 1) * this.width - 1]) return this.listedWithin(city, radius);
    this.ball.radius = radius;
    this.ball.count = 0;
    this.search(city, this.ball);
    return this.ball.count;
  }

  /** As `within`, among the listed cities alone. */
  listedWithin(city: number, radius: number): number {
    const { width, nearest, distances, found, foundDistances } = this;
    let count = 0;
    for (let at = city * width; count < width && distances[at] < radius; at++, count++) {
      found[count] = nearest[at];
      foundDistances[count] = distances[at];
    }
    return count;
  }
}

function scan(cities: Cities): Search {
  return (city, query) => {
    for (let other = 0; other < cities.count; other++) {
      if (other !== city) query.offer(other, cities.distance(city, other));
    }
  };
}

class Ball implements Query {
  radius = 0;
  count = 0;

  constructor(
    private readonly cities: Int32Array,
    private readonly distances: Float64Array,
  ) {}

  wants(least: number): boolean {
    return least < this.radius;
  }

  offer(city: number, distance: number): void {
    if (distance >= this.radius) return;
    this.cities[this.count] = city;
    this.distances[this.count++] = distance;
  }
}

/** Keeps the best cities offered, in order, in the entries `first` to `last`. */
class Shortlist implements Query {
  constructor(
    private readonly cities: Int32Array,
    private readonly distances: Float64Array,
    private readonly first: number,
    private readonly last: number,
  ) {}

  wants(distance: number, city: number): boolean {
    return this.beats(distance, city, this.last);
  }

  offer(city: number, distance: number): void {
    let at = this.last;
    if (!this.beats(distance, city, at)) return;
    for (; at > this.first && this.beats(distance, city, at - 1); at--) {
      this.cities[at] = this.cities[at - 1];
      this.distances[at] = this.distances[at - 1];
    }
    this.cities[at] = city;
    this.distances[at] = distance;
  }

  private beats(distance: number, city: number, at: number): boolean {
    return distance < this.distances[at] || (distance === this.distances[at] && city < this.cities[at]);
  }
}
