import { InputError } from "../../model/errors.js";
import type { Edge } from "../../model/instance.js";

export interface GivenEdge {
  /** The two cities, as the file numbers them. */
  readonly ends: readonly [number, number];
  readonly line?: number;
}

/** The edges, counted from 0 and each once, if some tour holds them all. `ids` are the cities' numbers in the file. */
export function checkFixedEdges(given: readonly GivenEdge[], ids: ArrayLike<number>): Edge[] {
  const cityOf = new Map(Array.from(ids, (id, city) => [id, city]));
  const neighbours = Array.from(ids, (): number[] => []);
  // For the end of a path of fixed edges, the path's other end.
  const otherEnd = Array.from(ids, (_, city) => city);
  const edges: Edge[] = [];
  for (const { ends, line } of given) {
    const refusal = (cause: string): InputError => new InputError(`fixed edge ${ends.join("–")} ${cause}`, { line });
    const [a, b] = ends.map((id) => {
      const city = cityOf.get(id);
      if (city === undefined) throw refusal(`ends at city ${id}, which does not exist`);
      return city;
    });
    if (a === b) throw refusal("joins a city to itself");
    if (neighbours[a].includes(b)) continue;
    const full = [a, b].find((city) => neighbours[city].length === 2);
    if (full !== undefined) throw refusal(`is the third at city ${ids[full]}, and a tour has only two`);
    if (otherEnd[a] === b && edges.length + 1 < ids.length) throw refusal("closes a cycle that leaves cities out");
    const [beyondA, beyondB] = [otherEnd[a], otherEnd[b]];
    otherEnd[beyondA] = beyondB;
    otherEnd[beyondB] = beyondA;
    neighbours[a].push(b);
    neighbours[b].push(a);
    edges.push([a, b]);
  }
  return edges;
}
