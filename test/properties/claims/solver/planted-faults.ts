/**
 * Faults to plant in the built solver. Each site is a file of `optimized/` and a piece of its code, in which the
 * expression between « and » is replaced. Each fault gives the claim that must catch it, what it does, and the new
 * expression, in which `$` stands for the old one.
 */

type Fault = readonly [claim: string, name: string, replacement: string];
export type Site = readonly [file: string, code: string, ...faults: Fault[]];

const CLASSIC = "classic-is-wired";
const LARGE = "large-networks-are-wired";
const PHASES = "divide-and-conquer-is-wired";
const LEVELS = "multilevel-is-wired";
const MOVES = "moves-are-decided-by-networks";
const BEST = "solve-returns-the-best-trial";
const JUMP = "jump-follows-the-linear-network";
const INTEGERS = "integer-product-is-bounded";
const MODES = "mode-product-is-bounded";
const TRIVIAL = "trivial-instances-run-no-network";
const MEMORY = "memory-follows-the-docs";

export const SITES: readonly Site[] = [
  [
    "network/prepare",
    "if («jumpError <= MAX_JUMP_ERROR»)",
    [CLASSIC, "a jump that is kept however far off it lands", "true"],
    [CLASSIC, "a jump that is never kept", "false"],
  ],
  ["network/prepare", "productError: «drift»", [CLASSIC, "products that are said to have no error", "0"]],
  [
    "network/integrators",
    "if («approximated && !isApproximate(this.statistics)»)",
    [CLASSIC, "a fast run that ends on an approximate field", "false"],
  ],
  [
    "network/plan",
    "const integrator = «methodOf(settings).matrices» *",
    [MEMORY, "potentials that are not counted", "0"],
    [MEMORY, "a matrix that is counted and not needed", "$ + 1"],
  ],
  [
    "network/plan",
    "if («bytes <= MAX_KERNEL_BYTES»)",
    ["bad-input-is-refused", "a limit on addresses that is too low", "bytes <= 2 ** 10"],
  ],
  ["schemes/multilevel", "«joined / chains.length»", ["progress-only-rises", "a share that passes 1", "2 * $"]],
  ["network/run", "if («x !== city && v[x] !== 0»)", ["only-tours-are-read", "a second city in a position", "false"]],
  ["network/run", "if («view.moving < fewest»)", ["creeping-runs-give-up", "progress that is overlooked", "false"]],
  [
    "network/kernel-engine",
    "&& «layout.bytes <= COMMON_BYTES»",
    [LARGE, "a large network in the common memory", "true"],
  ],
  [
    "network/run",
    "weights.explicit && resting && «level >= PROBES»",
    ["explicit-runs-end-stable", "a rest that is trusted after one nudge", "nudges >= 1"],
  ],
  [
    "local-search/places",
    "const better = «length * (1 + start.length * ROUNDING) < before» ?",
    [MOVES, "a tour of the places that is never used", "false"],
  ],
  [
    "trials/settings",
    "fixedLinks(cities, fixedEdges).chains().length <= 1 || «cities <= 3»",
    [TRIVIAL, "four cities that get no network", "cities <= 4"],
  ],
  [
    "trials/settings",
    "return «metric.distances.every((distance) => distance === 0)»;",
    [TRIVIAL, "a matrix that is trivial for one zero", "metric.distances.includes(0)"],
  ],
  ["api", "const seed = «options.seed ?? 1»;", ["phases-are-those-of-a-trial", "phases that ignore their seed", "1"]],
  [
    "solve",
    ".filter((each) => «!tally.has(each)»)",
    ["failed-trials-are-reported", "stored trials that are run again", "true"],
  ],
  [
    "numerics/random",
    "«Math.floor(seed / 2 ** 32)»",
    ["seeds-decide-the-starts", "a seed that is cut to 32 bits", "0"],
  ],
  ["network/kernel-engine", "if («!module»)", ["tile-edges-agree", "a kernel that is never loaded", "true"]],
  [
    "numerics/vectors",
    "const factor = «length > 1e-12 * before» ?",
    [JUMP, "modes that are made of rounding errors", "true"],
  ],
  [
    "schemes/classic",
    "distance: (x, y) => «distance(members[x], members[y])»",
    [CLASSIC, "a chain network with the wrong cities' distances", "distance(x, y)"],
    [LARGE, "distances in single precision beyond 256 cities", "size > 256 ? Math.fround($ / 3) * 3 : $"],
    [LEVELS, "squared distances in a group", 'label === "group" ? $ ** 2 : $'],
  ],
  [
    "schemes/classic",
    "network.run(«seed»,",
    ["seeds-decide-the-starts", "a seed that is ignored", "1"],
    ["seeds-decide-the-starts", "a start that no seed decides", "Math.floor(1e9 * Math.random())"],
  ],
  [
    "trials/trial",
    "C, settings: «network» }",
    [CLASSIC, "compression that nobody asked for", "{ ...$, compress: true }"],
    [CLASSIC, "compression that is asked for and ignored", "{ ...$, compress: false }"],
    [CLASSIC, "a fast run that nobody asked for", "{ ...$, fast: true }"],
    [CLASSIC, "a fast run that is asked for and ignored", "{ ...$, fast: false }"],
    [CLASSIC, "an integrator that is ignored", "{ ...$, integrator: undefined }"],
    [CLASSIC, "an activation that is ignored", "{ ...$, activation: undefined }"],
  ],
  ["trials/trial", "«divideAndConquer(input, tau)»", [PHASES, "a τ that is ignored", "divideAndConquer(input, 3)"]],
  ["trials/trial", "«multilevel(input)»", [LEVELS, "a C that is ignored", "multilevel({ ...input, C: 1e-5 })"]],
  [
    "trials/trial",
    "«prepareImprovement(cities, fixed, chosen)»;",
    [MOVES, "moves decided with another C", "prepareImprovement(cities, fixed, { ...chosen, C: chosen.C + 1 })"],
    [MOVES, "everyPair that is ignored", "prepareImprovement(cities, fixed, { ...chosen, everyPair: false })"],
  ],
  ["trials/trial", "«findPlaces(context)»", [MOVES, "repeated places that are not merged", "undefined"]],
  [
    "trials/settings",
    "«cities <= MAX_CITIES_FOR_CLASSIC»",
    ["settings-follow-the-docs", "multilevel from 100 cities", "cities < MAX_CITIES_FOR_CLASSIC"],
  ],
  [
    "schemes/divide-and-conquer",
    "«{ ...settings, compress: false }»",
    [PHASES, "a phase 1 that is compressed", "settings"],
  ],
  [
    "schemes/divide-and-conquer",
    '«{ label: "phase 2" }»',
    [PHASES, "a phase 2 on the τ-distances", "{ ...$, distance: phase1Distances.distance }"],
  ],
  [
    "schemes/divide-and-conquer",
    "«isSparse ? phase1Distances : undefined»",
    [
      LARGE,
      "a sparse matrix with too few neighbours beyond 256 cities",
      "isSparse && cities.count > 256 ? tauDistances(cities, tau - 1) : $",
    ],
  ],
  ["schemes/multilevel", "«lengths[j] - lengths[k]»", [LEVELS, "the longer links kept", "-$"]],
  [
    "schemes/multilevel",
    "«north[a] - south[a] - (north[b] - south[b])»",
    [LEVELS, "groups in the order of the file", "a - b"],
  ],
  [
    "local-search/two-opt",
    "«network.swaps(best.ab, best.cd, best.ac, best.bd)»",
    [MOVES, "a 2-opt that never asks the network", "swapGain(best.ab, best.cd, best.ac, best.bd) > 0"],
    [
      MOVES,
      "a 2-opt that goes round in circles",
      "$ || (search.everyPair((...swap) => { best.i = swap[0]; best.j = swap[1]; }), true)",
    ],
  ],
  [
    "local-search/move-search",
    "«this.swap.swaps(d12, d34, d23, d41)»",
    [MOVES, "a 3-opt that swaps without the network", "true"],
    [MOVES, "a network that is asked about other lengths", "this.swap.swaps(2, 2, 1, 1)"],
  ],
  ["local-search/three-opt", "«kicks < settings.kicks»", [MOVES, "one kick too few", "kicks + 1 < settings.kicks"]],
  [
    "local-search/working-tour",
    "«this.added * (1 + journal.length * ROUNDING) < this.removed»",
    [MOVES, "every kick kept", "true"],
    ["gaining-kicks-are-kept", "no kick kept", "false"],
  ],
  [
    "distances/neighbours",
    "«city < this.cities[at]»",
    ["neighbours-agree", "ties that go to the higher index", "city > this.cities[at]"],
  ],
  [
    "distances/kd-tree",
    "«scale * Math.abs(gap) - slack»",
    ["neighbours-agree", "a k-d tree that prunes too much", "1.5 * $"],
  ],
  [
    "distances/cities",
    "«Math.ceil(Math.sqrt(squared(a, b) / 10))»",
    ["distances-agree", "ATT rounded to the nearest", "Math.round(Math.sqrt(squared(a, b) / 10))"],
  ],
  ["trials/tally", "«found.length - this.#best.length»", [BEST, "the longest trial returned", "-$"]],
  ["instance/problem", "«Math.abs(row[0]) > 90»", ["bad-input-is-refused", "a latitude of −91 taken", "row[0] > 90"]],
  [
    "instance/links",
    "«cycle < cities»",
    ["bad-input-is-refused", "a cycle that leaves one city out", "cycle < cities - 1"],
  ],
  ["local-search/working-tour", "«at >= 0»", [MOVES, "a kick that is not undone", "false"]],
  [
    "local-search/places",
    "«kept[Math.floor(k / axes)]»",
    [MOVES, "places with other cities' coordinates", "Math.floor(k / axes)"],
  ],
  ["distances/kd-tree", "«widestAxis(range)»;", ["searches-stay-local", "a k-d tree that cuts along one axis", "0"]],
  ["trials/tally", '«report.type === "failed"»', ["failed-trials-are-reported", "failures that are dropped", "false"]],
  ["local-search/three-opt", "moved = «true»", ["long-tours-end-two-optimal", "one sweep and no more", "false"]],
  ["local-search/three-opt", "if («kicks > 0»)", ["long-tours-end-two-optimal", "no sweep after the kicks", "false"]],
  ["solve", "«seed + k»", [BEST, "seeds two apart", "seed + 2 * k"]],
  [
    "network/kernel-engine",
    "if («common || !found»)",
    ["tile-edges-agree", "a shared memory without its distances", "!found"],
    ["own-memory-agrees", "a memory of its own without distances", "common"],
  ],
  [
    "network/kernel-engine",
    "if («common»)\n            new Uint8Array",
    ["own-memory-agrees", "a memory of its own that is cleared, distances and all", "true"],
  ],
  ["network/kernel-engine", "this.drift = «this.results[10]»", [INTEGERS, "an error that is understated", "$ / 4"]],
  [
    "kernel/layout",
    "«Math.ceil(shape.positions / blockSize)»",
    [LARGE, "a last wide block that is lost", "blockSize === 64 ? $ - 1 : $"],
  ],
  [
    "kernel/layout",
    "«Math.round»(MAX_INTEGER",
    ["integer-product-does-not-overflow", "16-bit distances that are two too small", "(d) => $(d) - 2"],
    [INTEGERS, "distances in 8 bits", "(d) => 64 * $(d / 64)"],
  ],
  [
    "kernel/layout",
    "products[k] = «dot(row, mode)»",
    [MODES, "a last mode that is 0.1% off", "k === 15 ? 1.001 * $ : $"],
  ],
  ["network/jump", "own: «onModes(A + B, -B)»", [JUMP, "a jump without the columns' term", "onModes(A + B, 0)"]],
  ["network/jump", "all: «onModes(-A, -C)»", [JUMP, "a jump without C", "onModes(-A, 0)"]],
  ["network/jump", "c[«i === last ? 0 : i + 1»]", [JUMP, "a jump that does not wrap around", "Math.min(i + 1, last)"]],
  ["network/jump", "restRate: «(A + B) * meanSlope»", [JUMP, "a remainder that does not grow", "0"]],
  ["network/jump", "rowRate: «(A + B - A * positions) * meanSlope»", [JUMP, "rows that decay 1% too fast", "1.01 * $"]],
  ["network/jump", "«k < SUBSPACE_ITERATIONS»", [JUMP, "modes that were left random", "false"]],
  [
    "network/jump",
    "((«eta» * sum(saddle))",
    [JUMP, "a jump that goes twice as far", "2 * $"],
    [JUMP, "a jump that stops half way", "$ / 2"],
  ],
  ["network/jump", "dt = «slope / -inner(velocity, acceleration)»", [JUMP, "steps that are 0.1% short", "0.999 * $"]],
  ["network/jump", "errors += «error»", [JUMP, "a jump that understates its error", "0.9 * $"]],
];
