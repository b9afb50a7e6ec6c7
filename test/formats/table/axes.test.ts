import { expect, it } from "vitest";
import { read, readAs, refusal, rowsOf } from "../support.js";

it.each([
  ["1,N,2,W", "1 -2"],
  ["2,W,1,N", "1 -2"],
  ["x,y,ns,ew\n2,1,N,W", "1 -2"],
  ["lat,lat dir,lon,lon dir\n1,S,2,W", "-1 -2"],
  ...["", "NS", "N/S"].map((heading) => [`lat,${heading},lon\n1,S,2`, "-1 2"]),
  ...["EW", "E-W"].map((heading) => [`lat,lon,${heading}\n1,2,W`, "1 -2"]),
  ["lat,min,sec,lon,minutes 2,seconds\n1,30,0,2,15,0", "1.5 2.25"],
  ["lat,admin,lon,minimum\n1,30,2,15", "1 2"],
  ['where\n"48.5 N, 11.5 E"\n"1.5 S, 2.5 W"', "48.5 11.5 / -1.5 -2.5"],
  ['name,where\na,"11.5 E, 48.5 N"', "48.5 11.5"],
  ['name,lon / lat\na,"11.5, 48.5"', "48.5 11.5"],
])("finds the latitude and longitude in %j", (text, rows) => {
  expect(read(text)).toMatchObject({ kind: "GREAT_CIRCLE", rows: rowsOf(rows), warnings: [] });
});

it.each([
  ["x,min,y\n1,30,2", "1 2"],
  ["x,y,z,height\n1,2,3,4", "1 2 3"],
  ["x,y,z,ns,ew\n1,2,3,S,W", "1 2 3"],
  ["x,y,height\n1,2,3", "1 2", { coordinates: "xy" }],
  ['a,b\n"1, 2","3, 4"', "3 4", { columns: ["b"] }],
  ['1,5,"(1, 2)"\n2,6,"(3, 4)"', "1 2 / 3 4"],
  ["a;1,2\nb;3,4", "1 2 / 3 4"],
])("finds the coordinates in %j, with no warning", (text, rows, options) => {
  expect(read(text, options)).toMatchObject({ kind: "EUCLIDEAN", rows: rowsOf(rows), warnings: [] });
});

const BOTH = "took column 3 for both coordinates; --columns chooses others";
const IN_SPACE = "took columns 1,2,3 for x, y and z; --columns chooses others";
const fiveRows = (first) => `${first},1,2\n17,3,4\n12,5,6\n12,7,8\n14,9,9`;

it.each([
  ['a,b,"(1, 2)","(5, 6)"\nc,d,"(3, 4)","(7, 8)"', BOTH],
  ['7,5,"(1, 2)"\n9,6,"(3, 4)"', BOTH],
  ['1,5,"(1, 2)",8\n2,6,"(3, 4)",8', BOTH],
  [fiveRows("30"), `${IN_SPACE}, and --table pairs reads an edge list`],
  [fiveRows("30.5"), IN_SPACE],
  ["lat,lon,nos\n1,2,S", '"nos" is not used; if it gives the hemisphere, head it "hemisphere"'],
  ["lat,lon,sign\n0,2,-1\n3,4,1", '"sign" is not used; give each hemisphere a column of N and S, or of E and W'],
])("warns of the other reading of %j", (text, warning) => {
  expect(read(text).warnings).toEqual([warning]);
});

it.each(["lat,lon,sign\n-1,2,-1\n3,4,1", "x,y,sign\n1,2,-1\n3,4,1", "lat,lon,size\n1,2,-7\n3,4,1"])(
  "sees no unused hemisphere in %j",
  (text) => {
    expect(read(text).warnings).toEqual([]);
  },
);

it.each([
  ["start lat,end lat,lon\n1,2,3", 'line 1: "start lat" and "end lat" could each be latitude'],
  ["x d,x m,y\n1,2,3", 'line 1: "x d" and "x m" could each be x'],
  ["lat,lon,ns,ew\n1", "line 2: the coordinate in column 2 is missing"],
  ['a,"(1, 2)"\nb,"(3, 4)"\nc,nowhere', 'line 3: "nowhere" is not a finite number'],
])("refuses %j", (text, message) => {
  expect(refusal(text)).toContain(message);
});

it.each([
  ["x,y,z\n1,2,3", '1 city in space: x from "x", y from "y", z from "z"'],
  ["x,y,row,note\n5,6,1,a\n7,8,2,b", '2 cities in a plane: x from "x", y from "y"'],
  ["x,y,a,b,c,d\n5,6,7,7,7,7", '1 city in a plane: x from "x", y from "y"; not used: "a", "b", "c", "d"'],
  ["x,y,a,b,c,d,e\n5,6,7,7,7,7,7", '1 city in a plane: x from "x", y from "y"; not used: "a", "b", "c", "d" and more'],
  [",a,b\na,0,5\nb,5,0", "a distance matrix of 2 cities, with labels"],
])("says how it read %j", (text, sentence) => {
  expect(readAs(text)).toBe(sentence);
});

it.each([
  [[48.123, 50], [1, 9], true],
  [[10, 19.123], [1, 9], true],
  [[100.123, 180], [1, 90], true],
  [[9.123, 15], [1, 9], false],
  [[10.123, 20.246], [1, 9], false],
  [[100.123, 181], [1, 9], false],
  [[100.123, 120], [1, 91], false],
  [[48.25, 50], [1, 9], false],
])("says whether points in %j by %j may be degrees", (xs, ys, may) => {
  const rows = xs.flatMap((x) => ys.map((y) => `${x},${y}`));
  const warning = "took the coordinates for a plane; if they are degrees, give --coordinates lat-lon or lon-lat";
  expect(read(["x,y", ...rows].join("\n")).warnings).toEqual(may ? [warning] : []);
  expect(read(["x,y", ...rows.slice(1)].join("\n")).warnings).toEqual([]);
  expect(read(["x,y,z", ...rows.map((row) => `${row},${row.split(",")[0]}`)].join("\n")).warnings).toEqual([]);
});

it.each([
  ["lat,minute,second,lon\n48,30,0,11", {}, "48.5 11"],
  ["lat,mins,secs,lon\n0,0,36,11", {}, "0.01 11"],
  ["lat,min,sec,lon\n0,0,36,11", {}, "0.01 11"],
  ["lon,lat,min\n11,48,30\n12,50", {}, "48.5 11 / 50 12"],
  ["lat deg,lat ref,lon deg,lon ref\n48,S,11,W\n50,N,12,E", {}, "-48 -11 / 50 12"],
  ["a,b,c,d\n48,S,11,W\n50,N,12,E", { columns: ["c", "a"] }, "-48 -11 / 50 12"],
  ["48,S,11\n50,N,12", { coordinates: "lat-lon" }, "-48 11 / 50 12"],
  ['name,p\na,"48.25N, 11.5E"', {}, "48.25 11.5"],
  ['name,p\na,"11.25E, 48.5N"', {}, "48.5 11.25"],
])("%j with %j lies on the globe", (text, options, rows) => {
  expect(read(text, options)).toMatchObject({ kind: "GREAT_CIRCLE", rows: rowsOf(rows) });
});

it.each([
  ["a,b,c\n48,11,W\n50,12,E", "48 11 / 50 12"],
  ['name,p1 of N towns\na,"1, 2"\nb,"3, 4"', "1 2 / 3 4"],
  ['name,p1 of E towns\na,"1, 2"\nb,"3, 4"', "1 2 / 3 4"],
  ["a,48.5N,11.5E,1,2\nb,50.5N,12.5E,3,5", "1 2 / 3 5"],
  ["a;1,2;5;6\nb;3, 4;7;9", "1 2 / 3 4"],
  ["(1 2)\n(3 4)\n(5 7)", "1 2 / 3 4 / 5 7"],
  ["pos (x),y,x (y)\n1,2,3\n3,4,5", "3 2 / 5 4"],
])("%j lies in a plane", (text, rows) => {
  expect(read(text)).toMatchObject({ kind: "EUCLIDEAN", rows: rowsOf(rows) });
});

it.each([
  ['a,"1, 2"\nb,"3; 4"\nc,oops,\nd,oops,', 'line 3: "oops" is not a finite number'],
  ['n,p\n7,"1, 2"\n8\n9,"3, 4"', "line 3: the coordinate in column 2 is missing"],
])("names the damaged cell of %j", (text, cause) => {
  expect(refusal(text, { columns: ["2"] })).toBe(cause);
});

it("lists at most twenty headings where a column is unknown", () => {
  const row = (cell) => Array.from({ length: 21 }, (_, at) => cell(at)).join();
  expect(refusal(`${row((at) => `c${at + 1}`)}\n${row(() => 5)}`, { columns: ["x", "y"] })).toMatch(/"c20"$/);
});
