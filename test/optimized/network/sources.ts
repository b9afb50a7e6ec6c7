import { seededRandom } from "../../../optimized/numerics/random.js";
import { grid } from "../../../properties/grid.js";

/** Cities scattered over a square, as a network's source. */
export function planarSource(size, more = {}) {
  const random = seededRandom(size);
  const points = Array.from({ length: size }, () => [1000 * random(), 1000 * random()]);
  const distance = (a, b) => Math.round(Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]));
  return { size, distance, chains: 0, C: 1e-5, ...more };
}

export const networkOf = ({ size, distance, ...rest }) => ({ distances: grid(size, size, distance), ...rest });

/** The view after `steps` steps, as plain data. The run is abandoned there. */
export function after(steps, prepared, seed = 1) {
  let seen = null;
  const enough = new Error("enough");
  try {
    prepared.run(seed, (view) => {
      if (view.step < steps) return;
      seen = { state: view.state(), field: view.field(), dt: view.dt };
      throw enough;
    });
  } catch (error) {
    if (error !== enough) throw error;
  }
  return seen;
}
