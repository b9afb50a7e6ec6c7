import { describe, expect, it } from "vitest";
import { read, refusal, rowsOf } from "./support.js";

// Each text is one detail away from another reading.
const POINTS = rowsOf("7 1.5 / 12 -2 / 3 50");

describe("a table", () => {
  it("is split at the commas between angles, though its names hold numbers", () => {
    const { rows, labels } = read("name,lat,lon\nPier 1 2,40°30'N,3°15'W\nPier 3 4,41°N,2°E");
    expect([rows, labels]).toEqual([rowsOf("40.5 -3.25 / 41 2"), ["Pier 1 2", "Pier 3 4"]]);
  });

  it("is split at commas when blanks would leave them inside words", () => {
    expect(read("Bay 1 2 a,7,1.5\nBay 3 4 b,12,-2\nBay 5 6 c,3,50")).toMatchObject({
      rows: POINTS,
      labels: { 0: "Bay 1 2 a" },
    });
  });

  it("keeps an empty column between tabs", () => {
    expect(read("name\tx\ty\n\t7\t1.5\nB\t12\t-2\nC\t3\t50\t").rows).toEqual(POINTS);
    expect(read("\tx\ty\nA\t7\t1.5\nB\t12\t-2\nC\t3\t50").labels).toEqual(["A", "B", "C"]);
  });

  it("keeps quotes and marks inside a name", () => {
    const { labels } = read('name x y\nA"a" 7 1.5\nB#b 12 -2\nC 3 50');
    expect(labels).toEqual(['A"a"', "B#b", "C"]);
  });

  it("takes a header from a comment with several marks", () => {
    expect(read("## y,x\n1.5,7\n-2,12\n50,3").rows).toEqual(POINTS);
  });

  it("does not take a city without coordinates for a remark", () => {
    expect(refusal("name,x,y,kind\nA,7,1.5,a\nB,12,-2,b\n\nC: the last,,,c")).toMatch(/line 5/);
    expect(refusal("name,x,y\nA,7,1.5\n#NA,,\nB,12,-2")).toMatch(/line 3/);
  });

  it("names a short row between blanks", () => {
    expect(refusal("x y\n7 1.5\n12\n3 50")).toMatch(/line 3/);
  });
});

describe("JSON", () => {
  it("is not read as columns when one of its lists holds records", () => {
    expect(read('{"x": [0, 9], "y": [0, 9], "sites": [[7, 1.5], [12, -2], [3, 50]]}').rows).toEqual(POINTS);
  });
});

it("reads UTF-16 with two byte-order marks", () => {
  const text = "name,x,y\nA,7,1.5\nB,12,-2\nC,3,50";
  expect(read(Buffer.from(`\ufeff\ufeff${text}`, "utf16le")).rows).toEqual(POINTS);
});

it.each([
  ["[[1,2],[3,4]] x", "line 1: not valid JSON: Unexpected non-whitespace character after JSON"],
  ["// a\n[[1,2]]", "not valid JSON: Unexpected token '/'"],
  [" <svg></svg>", "this is XML or HTML"],
])("tells what %j is meant to be", (text, cause) => {
  expect(refusal(text)).toContain(cause);
  expect(refusal(text)).not.toContain("position");
});
