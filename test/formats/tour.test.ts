import { describe, expect, it } from "vitest";
import { parseTour, writeTour } from "../../formats/tour.js";
import { refusalOf } from "./support.js";

function parse(text: string, instance = {}) {
  const warnings: string[] = [];
  const options = { file: "t", onWarning: (warning: string) => warnings.push(warning) };
  return { ...parseTour(text, { cities: 4, fixedEdges: [], ...instance }, options), warnings };
}

describe("a tour file", () => {
  it("is written as LKH writes it, and read again", () => {
    const text = writeTour({ name: "two\r\nlines", tour: Int32Array.of(3, 0, 2, 1), length: 1.5 });
    expect(text).toBe(
      "NAME : two lines.tour\nCOMMENT : Length = 1.5\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n4\n1\n3\n2\n-1\nEOF\n",
    );
    expect(parse(text)).toEqual({ tour: [3, 0, 2, 1], warnings: [] });
  });

  it.each([
    "TOUR_SECTION\n4 1\n3 2 -1\nEOF",
    "type: tour\r\ntour_section\r\n4\r\n1\r\n3\r\n2\r\n-1\r\n-1\r\n",
    "DIMENSION: 4\nTOUR_SECTION: 4,1 3,2",
    "city\n4 1 3 2",
    "4 1 3 2",
    "# best so far\n4,1,\n  # then\n3,2,4",
    "\ncity id\n4\n1\n3\n2\n-1",
    "4 -> 1 → 3->2",
    "[4, 1, 3, 2]",
    '{"name": "x", "tour": [4, 1, 3, 2]}',
  ])("may be %j", (text) => {
    expect(parse(text)).toEqual({ tour: [3, 0, 2, 1], warnings: [] });
  });

  it.each(["3 0 2 1", "[3, 0, 2, 1, 3]", "4\n3 0 2 1"])("may count from 0 as the plain list %j", (text) => {
    const warnings = ["t: the list counts cities from 0; messages count them from 1"];
    expect(parse(text)).toEqual({ tour: [3, 0, 2, 1], warnings });
  });

  const labels = ["Mill", "Old Dock", "Farm", "Quay"];
  it.each([
    'position,city,name,x,y,distance_to_next\n1,4,"Quay",0,0,1.5\n2,1,"Mill",1,1,2\n3,3,"Farm",2,2,2\n4,2,"Old Dock",3,3,1',
    "city;position;km\n1;2;1,5\n2;4;2\n3;3;2\n4;1;2",
    "index,node\n0,4\n1,1\n2,3\n3,2",
    "step\tname\n1\tQuay\n2\tMill\n3\tFarm\n4\tOld Dock",
    "Quay → Mill → Farm → Old Dock → Quay",
    "Quay,Mill,Farm,Old Dock",
    '["Quay", "Mill", "Farm", "Old Dock"]',
    "4\n4 1 3 2",
    "4 4\n4 1 2.5\n2 3 7\n3 1 7\n2 4 1",
    "4\n4 1\n1 3\n3 2\n2 4",
    "4,1,9\n1,3,9\n3,2,9\n2,4,9",
    "from,to\nQuay,Mill\nFarm,Old Dock\nMill,Farm\nOld Dock,Quay",
  ])("may be the table, names or edges %j", (text) => {
    expect(parse(text, { labels })).toEqual({ tour: [3, 0, 2, 1], warnings: [] });
  });

  it("gets a warning if its edges could be stops", () => {
    expect(parse("1 3\n2 4\n3 2\n4 1")).toEqual({
      tour: [0, 2, 1, 3],
      warnings: [expect.stringContaining("for edges")],
    });
  });

  it.each([
    ["two columns that are no cycle", "1 1\n2 3\n3 2\n4 4"],
    ["coordinates", "12 7\n55 3\n81 40\n60 77"],
    ["a permutation matrix", "1 0 0 0\n0 0 1 0\n0 1 0 0\n0 0 0 1"],
    ["the tour's length first", "251\n1 2 3 4"],
  ])("is not called invalid if it holds %s", (_, text) => {
    expect(refusalOf(() => parse(text))).toMatch(/cannot tell whether|layout that is not known/);
  });

  it("may use the instance's own numbers, unless it is a tour in ours", () => {
    const tour = [3, 0, 2, 1];
    expect(parse("TOUR_SECTION\n3 0 2 1", { labels: ["0", "1", "2", "3"] })).toEqual({ tour, warnings: [] });
    expect(parse("3 0 2 1", { labels: ["0", "1", "2", "3"] }).tour).toEqual(tour);
    expect(parse("9 1 3 2", { labels: ["1", "2", "3", "9"] }).tour).toEqual(tour);
    expect(parse("4 1 3 2", { labels: ["4", "3", "2", "1"] }).tour).toEqual(tour);
    expect(parse("9 1 3 7", { labels: ["1", "2", "3", "9"] }).defect).toBe("there is no city 9: they run from 1 to 4");
  });

  it.each([
    ["TOUR_SECTION\n1 2 3 -1", "city 4 is never visited"],
    ["TOUR_SECTION\n1 2 3 4 1 -1", "city 1 is visited twice"],
    ["TOUR_SECTION\n0 1 2 3", "there is no city 0: they run from 1 to 4"],
    ["DIMENSION: 5\nTOUR_SECTION\n1 2 3 4", "its DIMENSION is 5, but the instance has 4 cities"],
    ["1 2 3 4 2", "city 2 is visited twice"],
    ["1 2 3 4 1 3", "city 1 is visited twice"],
    ["4 1 2 3 4 4", "city 4 is visited twice"],
    ["4 0 1 2", "there is no city 0: they run from 1 to 4"],
    ["1 2 1", "city 1 is visited twice"],
    ["0 1 2 4", "there is no city 0: they run from 1 to 4"],
    ["1 2 3 4 5", "there is no city 5: they run from 1 to 4"],
    ["4 4\n0 1 5\n1 0 5\n2 3 5\n3 2 5", "its edges form more than one cycle"],
    ["4 3\n0 1 5\n1 2 5\n2 3 5", "the city that it numbers 0 lies on one edge only"],
    ["from,to\n1,2\n2,3\n3,1", "city 4 is never visited"],
    ["position,city\n1,1\n2,3\n3,3\n4,4", "city 3 is visited twice"],
    ["3 0 1 2 2", "city 3 is visited twice"],
  ])("is no tour as %j", (text, defect) => {
    expect(parse(text).defect).toBe(defect);
  });

  it("must hold each fixed edge, either way round, the closing edge included", () => {
    const defectWith = (...fixedEdges: number[][]) => parse("2 1 3 4", { fixedEdges }).defect;
    expect(defectWith([0, 1], [0, 2], [3, 1])).toBeUndefined();
    expect(defectWith([0, 1], [1, 2])).toBe("the fixed edge between cities 2 and 3 is missing");
  });

  const notList = 't: expected a list of the cities\' numbers, or an object whose "tour" is one';
  it.each([
    ["", "t: the file lists no cities"],
    ["TOUR_SECTION\n-1", "t: the file lists no cities"],
    ["DIMENSION: 1\nNODE_COORD_SECTION\n1 0 0", "t: TOUR_SECTION is missing: this is not a tour file"],
    ["TOUR_SECTION\n1 2\n3.5 4", "t:3: 3.5 is not a city's number"],
    ["1\ntwo\n3", 't:2: "two" is not a finite number'],
    ["\ncity\n1\ntwo", 't:4: "two" is not a finite number'],
    ["1 2 #3 4", 't:1: "#3" is not a finite number'],
    ["TOUR_SECTION\n1 2 3 4 -1\n4 3 2 1 -1 -1", "t:3: a second tour follows the first: give one"],
    ['{"length": 5}', notList],
    ['[1, "2"]', notList],
  ])("is refused as %j", (text, message) => {
    expect(refusalOf(() => parse(text))).toBe(message);
  });
});

describe("the layout of a tour file", () => {
  const labels = ["a", "b", "c", "d"];
  const layoutOf = (text, instance = {}) => {
    let said = "";
    const onRead = (sentence) => (said = sentence);
    const { tour, defect } = parseTour(text, { cities: 4, fixedEdges: [], labels, ...instance }, { file: "t", onRead });
    return [said, defect ?? tour];
  };

  it.each([
    ["TOUR_SECTION\n4 1 3 2", "a TSPLIB tour"],
    ["[4,1,3,2]", "a JSON list of cities"],
    ["d\n\na\n\nc\n\nb\n\n", "a list of the cities' names"],
    ["d,a,c,b", "a list of the cities' names"],
    ["4 1\n3 2", "a list of cities"],
    ["4 3 0 2 1", "a list of cities"],
    ["4\n4 1 3 2", "a list of cities"],
    ["4 1\n1 3\n3 2\n2 4", "a list of edges"],
    ["4 4\n4 1\n1 3\n3 2\n2 4", "a list of edges"],
    ["Tour\nid,name\n1,d\n2,a\n3,c\n4,b", 'a table with the cities in "name"'],
    ["city name,city\nb,4\nc,1\nd,3\na,2", 'a table with the cities in "city"'],
    ["home city,city\nb,4\nc,1\nd,3\na,2", 'a table with the cities in "city"'],
    ["name,id\nw,4\n1x,1\ny,3\nz,2", 'a table with the cities in "id"'],
    ["name,id\n1,4\n2,1\nx3,3\n4,2", 'a table with the cities in "id"'],
    ["name,id\n1,4\n2,1\n3x,3\n4,2", 'a table with the cities in "id"'],
  ])("%j is read as %s", (text, layout) => {
    expect(layoutOf(text)).toEqual([`Read t as ${layout}.`, [3, 0, 2, 1]]);
  });

  it.each([
    ["from,to\n1,2\n1,3\n1,4", "the city that it numbers 1 lies on more than two edges"],
    ["id,x\n10,0\n2,0\n3,0\n4,0", "there is no city 10: they run from 1 to 4"],
    ["1 2 3 4 5 6 7 8", "there is no city 5: they run from 1 to 4"],
    ["1 2 3 5 5", "there is no city 5: they run from 1 to 4"],
    ["1 2\n3 4\n1 2", "city 1 is visited twice"],
    ["4\n1 2 3 4 1", "city 4 is visited twice"],
    ["4 1 2 3 3", "city 3 is visited twice"],
    ["4\n1\n2\n3\n3", "city 3 is visited twice"],
  ])("%j is read, and is no tour", (text, defect) => {
    expect(layoutOf(text)[1]).toBe(defect);
  });

  const EDGES_OR_STOPS =
    'cannot tell whether these 5 rows are edges or stops: head its columns "from" and "to", or "position" and "city"';

  it.each([
    ["1 2\n2 3\n3 4\n4 5\n5 1", EDGES_OR_STOPS],
    ["1 2 3 4\n1 2 3 4", "found 8 numbers for 4 cities, in a layout that is not known"],
    ["1\n2\n3\n4\n1\n2\n3\n4", "found 8 numbers for 4 cities"],
    ["1 2 3\n4 1 2\n3 4", "found 8 numbers for 4 cities"],
    ["1 2 3 4 -2", "found 5 numbers for 4 cities"],
    ["from,to\na,x\nb,a", "t:1: the edges must give the cities' numbers, or names that each belong to one city"],
    ["p,q\n1,2\n3,4", 't:1: "p" is not a finite number'],
  ])("%j is refused", (text, message) => {
    expect(refusalOf(() => layoutOf(text))).toContain(message);
  });

  it("is not read by names that two cities share", () => {
    expect(refusalOf(() => layoutOf("a b c", { labels: ["a", "b", "c", "a"] }))).toContain('"a" is not');
  });
});

it.each([
  ["a title of two cells above the header", "name,mine\nposition,city,x\n1,1,0\n2,3,0\n3,2,0\n4,4,0", [0, 2, 1, 3]],
  ["a row that is longer than the rest", "position,city\n1,1\n2,3,note\n3,2\n4,4", [0, 2, 1, 3]],
  ["a position that is headed as a stop", "stop order,id\n5,1\n6,2\n7,3\n8,4", [0, 1, 2, 3]],
  ["a column headed city beside ids", "id,city\n2,1\n1,2\n3,3\n4,4", [0, 1, 2, 3]],
  ["the count of its edges", "4\n1 3\n3 2\n2 4\n4 1", [0, 2, 1, 3]],
  ["its start repeated, on one line", "4 1 2 3 4", [3, 0, 1, 2]],
  ["its start repeated, on a line each", "4\n1\n2\n3\n4", [3, 0, 1, 2]],
  ["its start repeated, on two lines", "4 1\n2 3 4", [3, 0, 1, 2]],
])("a tour with %s is read", (_, text, tour) => {
  expect(parse(text)).toEqual({ tour, warnings: [] });
});

it.each([
  ["id,name", ["id", "name"], [0, 1]],
  ["city\nb\na", ["a", "b", "city"], [2, 1, 0]],
])("the names %j are no header", (text, labels, tour) => {
  expect(parse(text, { cities: labels.length, labels }).tour).toEqual(tour);
});

it.each([
  ["1 1\n1 2\n2 3\n3 4\n4 1", "cannot tell whether these 5 rows are edges or stops"],
  ["4 4 4\n1 2 9\n2 3 9\n3 4 9\n4 1 9", "cannot tell whether these 5 rows are edges or stops"],
  ["7\n1 2\n2 3\n3 4\n4 1", "found 9 numbers for 4 cities"],
])("the first row of %j does not count the edges", (text, cause) => {
  expect(refusalOf(() => parse(text))).toContain(cause);
});

it.each([
  ["0 1 2 3 4 1", [-1, 0, 1, 2, 3, 0], "there is no city 0: they run from 1 to 4"],
  ["from,to\n1,2\n2,3\n3,1\n1,4", [], "the city that it numbers 1 lies on more than two edges"],
  ["from,to\n1,2\n2,1\n3,4\n4,3", [], "its edges form more than one cycle"],
])("%j is read, and is no tour", (text, tour, defect) => {
  expect(parse(text)).toEqual({ tour, defect, warnings: [] });
});
