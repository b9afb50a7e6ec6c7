import { describe, expect, it } from "vitest";
import { checkSaddle } from "../../../../properties/claims/paper/saddle.js";
import { floatNetwork } from "../../../../properties/compare/float-network.js";
import { saddleByProposition1 } from "../../../../reference/paper/saddle.js";
import { equidistant, WORKED } from "../../../reference/examples.js";
import { verdicts } from "../../compare/worked-example.js";
import { BUILT_IN } from "../../subjects/trying.js";

describe("the saddles of another program and of the built-in solver are judged differently", () => {
  it.each([
    ["calling a singular X singular", 1, "singular", "held, held"],
    ["numbers for a singular X", 1, [1, 1, 1], "undecided, broken"],
    ["calling a nearly singular X singular", 1 + 1e-9, "singular", "undecided, undecided"],
    ["calling a sound X singular", 1.001, "singular", "broken, broken"],
    ["the saddle", 2, Array(3).fill(9 / 40), "held, held"],
  ])("for %s", (_, C, answer, expected) => {
    const network = { distances: equidistant(3), chains: 0, C };
    const net = floatNetwork(network);
    expect(verdicts((scope) => checkSaddle(net, answer, saddleByProposition1(net.exact, 20), scope))).toBe(expected);
  });
});

describe("a saddle", () => {
  const judged = (network, actual) => {
    const net = floatNetwork(network);
    return checkSaddle(net, actual, saddleByProposition1(net.exact, 20), BUILT_IN).finding;
  };

  it("must be called singular just when it is", () => {
    expect(judged(WORKED, "singular")).toMatchObject({ message: expect.stringMatching(/far from singular/) });
    expect(judged({ distances: equidistant(3), chains: 0, C: 1 }, [0, 0, 0])).toMatchObject({
      message: expect.stringMatching(/is singular/),
      expected: "singular",
    });
  });
});
