import { expect, it } from "vitest";
import {
  areDegreesAndMinutes,
  couldBeSigns,
  hemisphereColumn,
  joinAngle,
  parseDegrees,
} from "../../../formats/table/angles.js";

it("takes the e of an exponent for no hemisphere", () => {
  expect(parseDegrees("1e1", "EW")).toBe(10);
});

it.each([
  ["side", "E O O.", "E W W"],
  ["side", "W O O", "W E E"],
  ["E/O", "O O O", "W W W"],
  ["EO", "O O O", "W W W"],
  ["Geo", "O O O", "E E E"],
  ["EOF", "O O O", "E E E"],
  ["ego", "O O O", "E E E"],
  ["side", "Ouest Ost Est 7", "W E E 7"],
  ["side", "E     W", "E     W"],
  ["side", "E W Rio", undefined],
])("reads the column %j of %j as the hemispheres %j", (heading, cells, letters) => {
  const rows = cells.split(" ").map((cell, line) => ({ cells: ["1", cell], line }));
  const found = hemisphereColumn({ header: { cells: ["x", heading], line: 0 }, rows }, "EW");
  expect(found && rows.map((row) => found.letterIn(row.cells)).join(" ")).toBe(letters);
});

it.each([
  ["NE,S/W", true],
  ["1,-1,,+", true],
  ["1,+1,NE", false],
  ["-1,21", false],
  ["-1,12", false],
  ["SW,Nice", false],
])("says whether %j could be signs", (cells, expected) => {
  expect(couldBeSigns(cells.split(","))).toBe(expected);
});

it.each([
  ["LatD,LatM,LatS", true],
  ["lat degrees,lat minutes,lat seconds", true],
  ["lat (d),lat (m),lat (s)", true],
  ["deg lat,min lat,sec lat", true],
  ["LatD,LatM,LatS,LatX", false],
  ["old lat,LatM", false],
  ["lat deg 2,LatM", false],
  ["LatD,home lat", false],
  ["LatD,admin lat", false],
  ["LatD,LatM,last lat", false],
  ["LatD,LatM,a second lat", false],
  ["dlat,LatM", false],
  ["LatD,mlat", false],
  ["LatD,LatM,slat", false],
])("says whether the headings %j are the parts of one angle", (headings, expected) => {
  expect(areDegreesAndMinutes(headings.split(","))).toBe(expected);
});

it.each([
  [["48", "8", "24"], "S", `48°8'24" S`],
  [["48", "8"], "N", "48°8'"],
  [["48"], undefined, "48"],
  [["-48"], undefined, "-48"],
  [["-48"], "W", "-48"],
  [["-48"], "E", "-48 E"],
  [["5e-1"], "S", "5e-1 S"],
])("joins %j and %s as %s", (parts, letter, cell) => {
  expect(joinAngle(parts, letter)).toBe(cell);
});

it("takes only a leading minus for a sign", () => {
  expect(couldBeSigns(["N-E", "N-E"])).toBe(false);
});

it("knows seconds by their whole name at the end of a heading", () => {
  expect(areDegreesAndMinutes(["lat_deg", "lat_min", "lat_second"])).toBe(true);
});
