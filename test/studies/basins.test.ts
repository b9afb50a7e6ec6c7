import { describe, expect, it } from "vitest";
import { parseInstance } from "../../formats/instance.js";
import { instanceCase, paperFigures, planarCase, studyBasins, summarizeBasins } from "../../studies/basins.js";

const own = (cities, values) => ({ id: "own", title: "Own", ...planarCase(cities), values });

describe("studyBasins", () => {
  it("follows the projected saddle to the shorter tour's vertex", () => {
    for (const figure of paperFigures()) {
      for (const { run, face } of studyBasins(figure, 2).panels) {
        expect(run.path[0]).toEqual(face.projectedSaddle);
        expect(run.path.at(-1)).toEqual([expect.closeTo(0, 2), expect.closeTo(1, 2)]);
      }
    }
  });

  it("zooms far enough to show the basin beyond the diagonal", () => {
    for (const { zoom } of studyBasins(paperFigures()[1], 40).panels) {
      const beyond = zoom.winners.flatMap((row, j) =>
        row.filter(
          (winner, i) => winner === "y" && zoom.left + (i * zoom.side) / 20 > zoom.bottom + (j * zoom.side) / 20,
        ),
      );
      expect(beyond.length).toBeGreaterThan(20);
      expect(zoom.winners.flat().filter((winner) => winner === "x").length).toBeGreaterThan(150);
    }
  });

  it("does not zoom where the whole face shows the growth", () => {
    const { panels } = studyBasins({ ...paperFigures()[0], values: [10, 1] }, 2);
    expect(panels.map(({ zoom }) => zoom)).toEqual([undefined, undefined]);
  });

  it("keeps a zoom inside the face when the saddle is on its edge", () => {
    const { zoom } = studyBasins(own({ a: [0, 0], b: [1, 0], c: [0, 0], d: [1, 0] }, [1e4, 1e-10]), 4).panels[1];
    expect(zoom.left + zoom.side).toBeCloseTo(1, 12);
  });

  it("reports a tie, and counts the diagonal for neither tour", () => {
    const study = studyBasins(own({ a: [0, 0], b: [1, 1], c: [1, 0], d: [0, 1] }, [1]), 10);
    expect(study.shorter).toBe("neither");
    expect(summarizeBasins(study).panels).toMatchObject([{ shares: [0.45, 0.45], undecided: 0.1, reaches: null }]);
  });

  it("puts the shorter tour first, whichever it is", () => {
    const first = (c, d) => summarizeBasins(studyBasins(own({ a: [0, 0], b: [0, 3], c, d }, [1]), 10));
    const [straight, crossed] = [first([4, 3], [4, 0]), first([4, 0], [4, 3])];
    expect([straight.tours[0], crossed.tours[0]]).toEqual([
      { cities: ["a", "b", "c", "d"], links: 8 },
      { cities: ["a", "b", "d", "c"], links: 8 },
    ]);
    expect(straight.panels[0].shares).toEqual(crossed.panels[0].shares);
  });
});

describe("instanceCase", () => {
  const read = (...names: string[]) =>
    instanceCase(parseInstance(`name,x,y\n${names.map((name, i) => `${name},${i},0`).join("\n")}`), "four.csv");

  it("uses the cities' names where they fit", () => {
    expect(read("Ayr", "Bath", "Cork", "Derry")).toMatchObject({ names: ["Ayr", "Bath", "Cork", "Derry"] });
    expect(read("Ayr", "Bath", "Cork", "Llanfairpwllgwyngyll").names).toEqual(["1", "2", "3", "4"]);
  });

  it("refuses any other number of cities", () => {
    expect(() => read("a", "b", "c", "d", "e")).toThrow("four.csv: basins need 4 cities, not 5");
  });
});
