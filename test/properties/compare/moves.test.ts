import { describe, expect, it } from "vitest";
import { checkChanges } from "../../../properties/compare/moves.js";
import { falsified, said, watched } from "./falsifying.js";

const UNDECIDED = "The tour changed without a move that a network decided.";
const WRONG_LENGTHS = "The network was not given the lengths of the move's candidates.";
const WRONG_END = "The network did not end on its cheapest candidate.";
const TOO_SELDOM = "A pass of 2-opt asked its network too seldom or too often.";

function verdict(trial, change = (_) => {}) {
  const copy = falsified(trial, change);
  return said(checkChanges(copy, copy.solution.networkTour, copy.solution.tour));
}

const first = (trial, kind) => trial.changes.findIndex(({ change }) => change === kind);
const exchanged = (tour) => [tour[1], tour[0], ...tour.slice(2)];
const lastRun = ({ changes }) => changes[0].decisions.at(-1);

describe.each(["2-opt", "3-opt"])("the moves of %s", async (improve) => {
  const trial = await watched({ cities: 14, fixed: 1, given: "unrelated distances", options: { improve, C: 100 } });

  it("hold as they were made, and from any first city in either direction", () => {
    expect(verdict(trial)).toBe("held");
    expect(verdict(trial, ({ solution: { tour } }) => tour.reverse().push(tour.shift()))).toBe("held");
  });

  it.each([
    ["the result is another tour", (t) => (t.solution.tour = exchanged(t.solution.tour)), UNDECIDED],
    ["the result has a city more", (t) => t.solution.tour.push(t.solution.tour[0]), UNDECIDED],
    ["no network ran", (t) => (t.changes[0].decisions = []), "A move was made, and no network was asked."],
    ["a length is wrong", (t) => lastRun(t).lengths[3]++, WRONG_LENGTHS],
    ["a move did more", (t) => (t.changes[0].tour = t.changes.at(-1).tour), WRONG_LENGTHS],
    [
      "the network ended elsewhere",
      (t) =>
        lastRun(t).path.push(
          lastRun(t)
            .path.at(-1)
            .map((v) => 1 - v),
        ),
      WRONG_END,
    ],
    ["the network ended with two winners", (t) => lastRun(t).path.at(-1).fill(1), WRONG_END],
    ["the network had a neuron more", (t) => lastRun(t).path.at(-1).push(0), WRONG_END],
    ["the network had another C", (t) => (t.settings.C = 1), "further from the exact value"],
    ["none was asked for", (t) => (t.settings.improve = "none"), "changed, with no improvement asked for."],
  ])("are broken if %s", (_, change, message) => {
    expect(verdict(trial, change)).toContain(message);
  });

  it("are broken if one is made backwards", () => {
    const backwards = (t) => {
      [t.changes[0].tour, t.solution.networkTour] = [t.solution.networkTour, t.changes[0].tour];
    };
    expect([WRONG_LENGTHS, "The move is not the one on which its network ended."]).toContain(verdict(trial, backwards));
  });
});

describe("a pass of 2-opt", async () => {
  const shape = { cities: 10, fixed: 1, given: "unrelated distances" };
  const [once, everyPair] = await Promise.all(
    [{ improve: "2-opt" }, { everyPair: true }].map((options) =>
      watched({ ...shape, options: { ...options, C: 100 } }),
    ),
  );

  it("asks its network once, or once for every pair of free links and once more", () => {
    expect([verdict(once), verdict(everyPair)]).toEqual(["held", "held"]);
    expect(verdict(once, (t) => t.changes[0].decisions.push(lastRun(t)))).toBe(TOO_SELDOM);
    expect(verdict(everyPair, (t) => t.changes[0].decisions.shift())).toBe(TOO_SELDOM);
  });
});

describe("the kicks of iterated 3-opt", async () => {
  const trial = await watched({ cities: 14, given: "unrelated distances", options: { C: 100 } });
  const tourBefore = (t, k) => t.changes[k - 1]?.tour ?? t.solution.networkTour;
  /** Leaves only `count` times the first kick, each undone at once. */
  const repeated = (count) => (t) => {
    const k = first(t, "kick");
    const undone = { change: "undone", tour: tourBefore(t, k), decisions: [] };
    const [kick, move] = t.changes.slice(k);
    t.changes.splice(k, Infinity, ...(count > 1 ? [kick, move, undone, kick, undone] : [kick, undone]));
    [t.settings.kicks, t.solution.tour] = [count, undone.tour];
  };

  it("hold as they were made", () => {
    expect(verdict(trial)).toBe("held");
  });

  it.each([
    ["one is missing", (t) => t.settings.kicks++, "The number of kicks is not the documented one."],
    [
      "one does nothing",
      (t) => (t.changes[first(t, "kick")].tour = tourBefore(t, first(t, "kick"))),
      "A kick is not a double bridge.",
    ],
    ["a loss is kept", (t) => (t.changes[first(t, "undone")].change = "kept"), "A kick that does not gain is kept."],
    ["a gain is undone", (t) => (t.changes[first(t, "kept")].change = "undone"), "A kick that gains is undone."],
    ...["undone", "kept"].map((kind) => [
      `the tour changes as one is ${kind}`,
      (t) => (t.changes[first(t, kind)].tour = exchanged(t.changes[first(t, kind)].tour)),
      UNDECIDED,
    ]),
    ["no move follows", repeated(1), "No kick is followed by a move."],
    ["all are in one place", repeated(2), "No kick cut a link of these cities."],
  ])("are broken if %s", (_, change, message) => {
    expect(verdict(trial, change)).toBe(message);
  });
});

describe("cities in the same place", async () => {
  const trial = await watched({ cities: 10, places: 8, given: "unrelated distances", options: { C: 100 } });
  const [merged, spread] = [first(trial, "merged"), first(trial, "spread")];

  it("are one city while the tour is kicked", () => {
    expect([verdict(trial), trial.changes[merged].tour.length]).toEqual(["held", 8]);
  });

  it.each([
    ["a place is lost", (t) => t.changes[merged].tour.pop(), "was merged with a city in another place."],
    ["their order changes", (t) => (t.changes[merged].tour = exchanged(t.changes[merged].tour)), UNDECIDED],
    ["one does not come back", (t) => t.changes[spread].tour.pop(), "Merged cities were lost."],
    ["they come back worse", (t) => (t.changes[spread].tour = t.solution.networkTour), "Improvement lengthened"],
  ])("are broken if %s", (_, change, message) => {
    expect(verdict(trial, change)).toContain(message);
  });

  it.each([
    [100, "The kicks did not see each place as one city."],
    [101, "held"],
  ])("must be merged from one in a hundred: one of %i", (n, expected) => {
    const tour = [...Array(n).keys()];
    const distances = tour.map((x) => tour.map((y) => Math.abs((x % (n - 1)) - (y % (n - 1)))));
    const unmerged = { distances, changes: [], fixedEdges: [], settings: { kicks: 0 } };
    expect(said(checkChanges(unmerged, tour, tour))).toBe(expected);
    expect(said(checkChanges({ ...unmerged, fixedEdges: [[0, 1]] }, tour, tour))).toBe("held");
  });
});

describe("made-up changes", () => {
  const tour = [...Array(8).keys()];
  const KICKED = [0, 5, 6, 3, 4, 1, 2, 7];
  const event = (change, after) => ({ change, tour: after, decisions: [] });
  /** Every distance is 4, but that 0–5 is shorter by `gain`. */
  const distances = (gain) =>
    tour.map((x) => tour.map((y) => (x === y ? 0 : x * y === 0 && x + y === 5 ? 4 - gain : 4)));
  const judged = (changes, rest = {}, to = changes.at(-1).tour) =>
    checkChanges({ distances: distances(0), fixedEdges: [], settings: { kicks: 1 }, changes, ...rest }, tour, to);

  it("may undo a kick whose gain is within the rounding of its sums", () => {
    // One change after the kick there have been at most 7 reversals, and the kick is the third change.
    const unsure = 2 * 7 * 4 * 22 * 1e-14;
    const changes = [event("kick", KICKED), event("undone", tour)];
    const undone = (gain) =>
      said(judged([event("merged", tour), event("merged", tour), ...changes], { distances: distances(gain) }));
    expect([undone(0.98 * unsure), undone(1.02 * unsure)]).toEqual([
      "No kick is followed by a move.",
      "A kick that gains is undone.",
    ]);
  });

  it("may hold a kick that does nothing, where links are fixed", () => {
    const withFixed = (after) => judged([event("kick", after)], { fixedEdges: [[0, 1]] }).finding;
    expect(withFixed(tour)).toEqual({ message: "No kick is followed by a move.", expected: "moves", actual: 0 });
    expect(withFixed(exchanged(tour)).message).toBe("A kick is not a double bridge.");
  });

  it.each([
    [3, "held"],
    [4, "The number of kicks is not the documented one."],
  ])("hold no kicks only if there are fewer than four places: %i", (places, expected) => {
    const place = (city) => Math.min(city, places - 1);
    const rest = { distances: tour.map((x) => tour.map((y) => Math.abs(place(x) - place(y)))) };
    expect(said(judged([event("merged", tour.slice(0, places)), event("spread", tour)], rest))).toBe(expected);
  });

  it("must end on a tour of the same cities", () => {
    expect(said(judged([], { settings: {} }, [...tour, 0, 1]))).toBe(UNDECIDED);
  });

  it("need no kick in every place where links are fixed, and may begin with a kick", () => {
    const shape = { cities: 8, fixed: 1, given: "unrelated distances", options: { C: 100 } };
    return expect(watched(shape).then(verdict)).resolves.toBe("held");
  });

  it("merge no places when there are no kicks", () => {
    const rest = { distances: tour.map((x) => tour.map((y) => Math.abs((x >> 1) - (y >> 1)))), settings: {} };
    expect(said(judged([], rest, tour))).toBe("held");
  });

  it("must use the tour of the places if that is shorter", () => {
    const changes = [event("merged", tour), event("kick", KICKED), event("kept", KICKED), event("spread", tour)];
    const spread = (gain) => said(judged(changes, { distances: distances(gain) }));
    const unsure = 32 * 2 * 8 * 1e-14;
    expect([spread(0.9 * unsure), spread(1.1 * unsure)]).toEqual([
      "No kick is followed by a move.",
      "The tour of the places was shorter, and was not used.",
    ]);
  });
});

describe("the moves of three links", async () => {
  const trial = await watched({ cities: 14, given: "unrelated distances", options: { improve: "3-opt", C: 100 } });
  const k = trial.changes.findIndex(({ decisions }) => decisions.at(-1).lengths.length > 4);

  it("have the steps of their first run checked", () => {
    expect(verdict(trial, (t) => (t.changes[k].decisions.at(-1).path[1][0] += 1e-6))).toContain(
      "After step 1, the output",
    );
  });

  it("are no moves of 2-opt", () => {
    const copy = falsified(trial, (t) => {
      t.settings.improve = "2-opt";
      for (const change of t.changes) change.decisions = change.decisions.slice(-1);
    });
    const { finding } = checkChanges(copy, copy.solution.networkTour, copy.solution.tour);
    expect(finding).toMatchObject({ message: WRONG_LENGTHS, expected: { cut: expect.any(Array) } });
  });

  it("may follow runs that made no move", () => {
    const idle = { lengths: [1, 1, 2, 2], path: [] };
    expect(verdict(trial, (t) => t.changes[0].decisions.unshift(idle))).toBe("held");
  });
});
