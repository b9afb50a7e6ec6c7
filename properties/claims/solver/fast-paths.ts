// Claims about each way in which the built-in solver can take a step: its engines, products, blocks and threads.
import { DEFAULT_C } from "../../../model/dynamics.js";
import { type Claim, claim, listing } from "../../claim.js";
import { checkApproximateStep, checkJump, missedShares } from "../../compare/approximations.js";
import { checkFastStep, checkModes, kernelDidNotRun, straightMoves } from "../../compare/fast-step.js";
import { floatNetwork } from "../../compare/float-network.js";
import { allWithin } from "../../compare/within.js";
import type { FastPath, FastPathOperations, FastStep } from "../../fast-path-operations.js";
import { type Draws, draws } from "../../generators/draws.js";
import {
  type FastCase,
  type FastCaseShape,
  fastCases,
  integerLimitCases,
  jumpCases,
  restingCases,
  smoothCases,
} from "../../generators/fast-cases.js";
import { drawPlane } from "../../generators/points.js";
import { grid } from "../../grid.js";
import { allOf, broken, type Outcome } from "../../outcome.js";

// Each case holds a network on either side of a boundary, so that a single case reaches the path, whatever the seed.
const FAST_PATH = { source: "docs/theory/performance.md", needs: ["fastStep"], weight: 0.02 } as const;
const APPROXIMATION = { ...FAST_PATH, source: "docs/theory/approximations.md" } as const;

const PRODUCTS = ["dense", "sparse", "compressed", "approximate"] as const;

const kernel = (product: FastPath["product"]): FastPath => ({ engine: "kernel", product });
const js = (product: FastPath["product"]): FastPath => ({ engine: "js", product });

/** Checks each in turn. It stops at a failure, so that the last request is the failing one. */
async function checkEach<Item>(items: readonly Item[], check: (item: Item) => Promise<Outcome>): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const item of items) {
    outcomes.push(await check(item));
    if (outcomes.at(-1)?.kind === "broken") break;
  }
  return allOf(outcomes);
}

/** A claim's check: every case, down every path. */
function checkCases(
  ...paths: readonly FastPath[]
): (subject: Pick<FastPathOperations, "fastStep">, input: { cases: readonly FastCase[] }) => Promise<Outcome> {
  return (subject, { cases }) =>
    checkEach(
      cases.flatMap((given) => paths.map((path) => ({ ...given, path }))),
      async (request) => {
        const check = request.path.product === "approximate" ? checkApproximateStep : checkFastStep;
        return check(request, await subject.fastStep(request));
      },
    );
}

/** One network with no chains, and one with some. */
function withAndWithoutChains(draw: Draws, shape: Omit<FastCaseShape, "chains">): FastCaseShape[] {
  return [0, draw.whole(1, Math.min(shape.positions, 9))].map((chains) => ({ ...shape, chains }));
}

const tileEdgesAgree = claim({
  id: "tile-edges-agree",
  statement: "Both engines compute the right step with 7, 8 and 9 cities, around the height of a tile of the product.",
  ...FAST_PATH,
  weight: 0.04,
  given: () =>
    fastCases((draw) =>
      [7, 8, 9].map((cities) => {
        const chains = draw.pick([0, draw.whole(1, 3)]);
        return {
          positions: cities - chains,
          chains,
          moving: draw.pick([1, 0.7, 0.2]),
          distances: draw.pick(["whole", "any"]),
        };
      }),
    ),
  check: checkCases(kernel("dense"), js("dense")),
});

const blockEdgesAgree = claim({
  id: "block-edges-agree",
  statement: "The kernel computes the right step with 31, 32 and 33 positions, around the width of a block.",
  ...FAST_PATH,
  given: () => fastCases((draw) => [31, 32, 33].map((positions) => ({ positions, chains: draw.pick([0, 5]) }))),
  check: checkCases(kernel("dense")),
});

const wideBlockEdgesAgree = claim({
  id: "wide-block-edges-agree",
  statement: "The kernel computes the right step with the blocks of 64 positions that large networks use.",
  ...FAST_PATH,
  given: () => fastCases(() => [64, 65].map((positions) => ({ positions, chains: 0 }))),
  check: checkCases({ ...kernel("dense"), blockSize: 64 }),
});

const cacheEdgeAgrees = claim({
  id: "cache-edge-agrees",
  statement: "The kernel computes the right step with 256 and 257 cities, where its product starts to go in slices.",
  ...FAST_PATH,
  ...listing(() => [129, 128].map((positions) => fastCases(() => [{ positions, chains: 128 }]))),
  check: checkCases(kernel("dense")),
});

const ownMemoryAgrees = claim({
  id: "own-memory-agrees",
  statement: "The kernel computes the right step in the memory that a large network keeps from one run to the next.",
  ...FAST_PATH,
  given: () => fastCases((draw) => [{ positions: draw.whole(17, 23), chains: 0, moving: draw.pick([1, 0.3]) }]),
  check: checkCases(...PRODUCTS.map((product) => ({ ...kernel(product), ownMemory: true }))),
});

const sparseSwitchAgrees = claim({
  id: "sparse-switch-agrees",
  statement: "The kernel computes the right step on either side of each switch from dense to sparse work.",
  ...FAST_PATH,
  given: () =>
    // With 16 cities the switches lie after 128 of the 256 neurons, and before 8.
    fastCases(() =>
      [129, 128, 8, 7].flatMap((interior) =>
        [false, true].map((held) => ({ positions: 16, chains: 0, moving: interior / 256, held })),
      ),
    ),
  check: checkCases(kernel("dense")),
});

const releasesAgree = claim({
  id: "releases-agree",
  statement: "From a 0/1 state, both engines compute the right step.",
  ...FAST_PATH,
  weight: 0.03,
  given: () => fastCases((draw) => withAndWithoutChains(draw, { positions: draw.whole(3, 6), moving: 0 })),
  check: checkCases(kernel("dense"), js("dense")),
});

const restingPositionsAgree = claim({
  id: "resting-positions-agree",
  statement:
    "The kernel skips positions that are at rest, and computes the right step whether or not they stay at rest.",
  ...FAST_PATH,
  given: restingCases,
  check: checkCases(kernel("dense"), kernel("compressed")),
});

const phaseOneProductAgrees = claim({
  id: "phase-one-product-agrees",
  statement: "Both engines compute the right step when the distances are held as a constant plus a sparse matrix.",
  ...FAST_PATH,
  given: () =>
    fastCases((draw) => [
      { positions: 33, chains: 0, distances: "sparse" },
      { positions: draw.whole(5, 12), chains: draw.whole(1, 4), distances: "sparse", moving: 0.7 },
    ]),
  check: checkCases(kernel("sparse"), js("sparse")),
});

const compressionIsAsStated = claim({
  id: "compression-is-as-stated",
  statement:
    "With compression, both engines compute the right step on distances whose error is the one that is reported.",
  ...APPROXIMATION,
  given: () =>
    fastCases((draw) => [
      ...withAndWithoutChains(draw, { positions: draw.whole(33, 35) }),
      { positions: draw.whole(17, 24), chains: 0, moving: 0.3, distances: "any" },
      // Without structure, the modes overshoot, and must be shrunk.
      { positions: 33, chains: 0, distances: "noughts-and-ones" },
    ]),
  check: checkCases(kernel("compressed"), js("compressed")),
});

const compressionFindsTheModes = claim({
  id: "compression-finds-the-modes",
  statement:
    "On cities in the plane, the error of compression is at most twice the least possible for its rank; the factor is chosen, not derived.",
  ...APPROXIMATION,
  given: () => draws().map((draw) => ({ network: { distances: drawPlane(draw, 60), chains: 0, C: DEFAULT_C } })),
  check: async (subject, { network }) => {
    const state = grid(60, 60, () => 0);
    const { compressed } = await subject.fastStep({ network, state, path: kernel("compressed"), stretch: 1 });
    return compressed
      ? checkModes(floatNetwork(network), compressed)
      : broken("Nothing was compressed.", "modes", null);
  },
});

const integerProductIsBounded = claim({
  id: "integer-product-is-bounded",
  statement:
    "With --fast, a product in 16-bit integers is within its error bound, and a block in which few neurons move is updated exactly.",
  ...APPROXIMATION,
  given: () =>
    fastCases((draw) => [
      { positions: draw.pick([33, 47]), chains: 0 },
      { positions: draw.pick([48, 49]), chains: 0, moving: 0.3, distances: "noughts-and-ones" },
      // With 32 cities, a block is exact while fewer than 4 of its neurons move.
      ...[3, 4].map((interior) => ({ positions: 32, chains: 0, moving: interior / 1024, held: true })),
    ]),
  check: checkCases(kernel("approximate")),
});

const integerProductDoesNotOverflow = claim({
  id: "integer-product-does-not-overflow",
  statement:
    "With --fast, a product in 16-bit integers is within its error bound when its sums or its velocities are as large as they can be.",
  ...APPROXIMATION,
  given: integerLimitCases,
  check: checkCases(kernel("approximate")),
});

const modeProductIsBounded = claim({
  id: "mode-product-is-bounded",
  statement:
    "With --fast, a product goes through the modes exactly when they miss at most κ of the velocity, and is then the product with the part that they hold.",
  ...APPROXIMATION,
  given: smoothCases,
  check: (subject, { cases }) =>
    checkEach(cases, async (given) => {
      const { field, approximated, whyJavaScript } = await subject.fastStep({ ...given, path: kernel("approximate") });
      if (whyJavaScript) return kernelDidNotRun(whyJavaScript);
      if (!approximated) return broken("The products were not approximated.", "approximate", "exact");
      const w = straightMoves({ state: given.state, field }, 1);
      const shares = missedShares(w, approximated.modes);
      const paths = [0.99 * Math.min(...shares), 1.01 * Math.max(...shares)].map((kappa) => ({
        ...kernel("approximate"),
        kappa,
      }));
      return checkCases(...paths)(subject, { cases: [given] });
    }),
});

const jumpFollowsTheLinearNetwork = claim({
  id: "jump-follows-the-linear-network",
  statement:
    "With --fast, the jump takes the adaptive steps of the linearised network on its leading modes, stops within η of the saddle, and states the error of its velocity there.",
  ...APPROXIMATION,
  needs: ["jump"],
  given: jumpCases,
  check: (subject, { cases }) => checkEach(cases, async (request) => checkJump(request, await subject.jump(request))),
});

interface ThreadedCases {
  readonly cases: readonly FastCase[];
  /** An input that names none is for the first three. */
  readonly products?: readonly FastPath["product"][];
}

const threadsChangeNothing = claim({
  id: "threads-change-nothing",
  statement: "A step that two or three threads share gives the same bits as on one.",
  ...FAST_PATH,
  ...listing(() =>
    PRODUCTS.map((product) =>
      fastCases((draw) => [
        { positions: draw.whole(33, 40), chains: product === "sparse" ? draw.whole(1, 9) : 0, distances: "sparse" },
      ]).map(({ cases }): ThreadedCases => ({ cases, products: [product] })),
    ),
  ),
  check: (subject, { cases, products = PRODUCTS.slice(0, 3) }) =>
    checkEach([...products.entries()], async ([k, product]) => {
      const on = async (threads: number): Promise<Omit<FastStep, "compressed" | "approximated">> => {
        // Small blocks, so that there are more of them than threads.
        const path = { ...kernel(product), blockSize: 8, threads };
        const { compressed: _, approximated: __, ...step } = await subject.fastStep({ ...cases[k % 2], path });
        return step;
      };
      const [alone, threads] = [await on(1), product === "dense" ? 3 : 2];
      const shared = await on(threads);
      const why = alone.whyJavaScript ?? shared.whyJavaScript;
      return why ? kernelDidNotRun(why) : allWithin(`On ${threads} threads, the step`, shared, alone, 0);
    }),
});

export const fastPathClaims: readonly Claim[] = [
  tileEdgesAgree,
  blockEdgesAgree,
  wideBlockEdgesAgree,
  cacheEdgeAgrees,
  ownMemoryAgrees,
  sparseSwitchAgrees,
  releasesAgree,
  restingPositionsAgree,
  phaseOneProductAgrees,
  compressionIsAsStated,
  compressionFindsTheModes,
  integerProductIsBounded,
  integerProductDoesNotOverflow,
  modeProductIsBounded,
  jumpFollowsTheLinearNetwork,
  threadsChangeNothing,
];
