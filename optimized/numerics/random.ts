/** Uniform on [0, 1), in steps of 2⁻³². */
export type Random = () => number;

/** The sfc32 generator. Each pair of a seed (any safe integer) and a stream gives a sequence of its own. */
export function seededRandom(seed: number, stream = 0): Random {
  const s = Int32Array.of(stream, seed, Math.floor(seed / 2 ** 32), 1);
  const next = (): number => {
    const result = (s[0] + s[1] + s[3]++) | 0;
    s[0] = s[1] ^ (s[1] >>> 9);
    s[1] = s[2] + (s[2] << 3);
    s[2] = ((s[2] << 21) | (s[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  };
  // Neighbouring seeds give alike first draws.
  for (let i = 0; i < 16; i++) next();
  return next;
}
