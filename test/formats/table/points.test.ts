import { describe, expect, it } from "vitest";
import type { ReadOptions } from "../../../formats/input/reading.js";
import { read, refusal, rowsOf } from "../support.js";

const POINTS = rowsOf("7 1.5 / 12 -2 / 3 50");
const NAMES = ["A", "B b", "C"];

describe("a table of points", () => {
  it.each<[string, string, ReadOptions?]>([
    ["commas", "7,1.5\n12,-2\n3,50"],
    ["commas and blanks", "7, 1.5\n 12 , -2\n3, 50\n"],
    ["blanks", "  7   1.5\n12 -2\n\n\n3\u200350"],
    ["tabs", "7\t1.5\n12\t-2\n3\t50"],
    ["tabs that line columns up", "7\t\t1.5\n12\t-2\n3\t\t\t50"],
    ["tabs here and blanks there", "7\t1.5\n12 -2\n3 \t50"],
    ["decimal commas and semicolons", "7;1,5\n12;-2\n3;50"],
    ["decimal commas and blanks", "7,0 1,5\n12,0 -2,0\n3,0 50,0"],
    ["decimal commas in quotes", '7, "1,5"\n12,-2\n"3",50'],
    ["Excel's sep= line", "sep=|\n7|1.5\n12|-2\n3|50"],
    ["a quoted sep= line", '"SEP=;";\n7;1.5\n12;-2\n3;50'],
    ["numbers kept as text", '="7",\'1.5\n12,−2\n+3,5E1'],
    ["a Markdown table", "| x | y |\n|:--|--:|\n| 7 | 1.5 |\n| 12 | -2 |\n| 3 | 50 |"],
    ["a header", "x,y\n7,1.5\n12,-2\n3,50"],
    ["columns in another order", "Y,demand,X\n1.5,4,7\n-2,5,12\n50,6,3"],
    ["headings with units", "x (km)\ty [km]\n7\t1.5\n12\t-2\n3\t50"],
    ["headings with units, between blanks", "y (km) x [km]\n1.5 7\n-2 12\n50 3"],
    ["a row of units", "x,y,cost\nkm,(km),-\n7,1.5,1\n12,-2,1\n3,50,1"],
    ["compound headings", "posY,X_coord\n1.5,7\n-2,12\n50,3"],
    ["x beside a heading that holds it", "size_x,y,x (m)\n9,1.5,7\n9,-2,12\n9,50,3"],
    ["eastings and northings", "Northing,Easting\n1.5,7\n-2,12\n50,3"],
    ["a title", "My delivery round\n\n7 1.5\n12 -2\n3 50"],
    ["a title that begins as TSPLIB does", "Dimension: 2D\nx,y\n7,1.5\n12,-2\n3,50"],
    ["a padded title, and no header", "Round;\n;\n7;1.5\n12;-2\n3;50"],
    ["a title as wide as the data", "Delivery round\n\n7 1.5\n12 -2\n3 50"],
    ["a title right above the data", "My round of today\n7 1.5\n12 -2\n3 50"],
    ["a title with a dash", "Round - on Monday\n7 1.5\n12 -2\n3 50"],
    ["a title in angle brackets", "<draft>\n7 1.5\n12 -2\n3 50"],
    ["a title that ends in one", "Round <a>\nx,y,to\n7,1.5,<b>\n12,-2,<c>\n3,50,<d>"],
    ["a title that mentions sep=", "Saved with sep=;\nx,y\n7,1.5\n12,-2\n3,50"],
    ["Excel's sep= line, padded", "sep=,,,\n7,1.5\n12,-2\n3,50"],
    ["blanks between lower-case headings and their units", "y (north) x (east)\n1.5 7\n-2 12\n50 3"],
    ["another axis in a heading's brackets", "x (not y),y (not x)\n7,1.5\n12,-2\n3,50"],
    ["a heading that names both axes", "x/y,x,y\n1,7,1.5\n1,12,-2\n1,3,50"],
    ["headings that only contain an axis", "max,day,xs,ys,Y,coordX\n1,1,1,1,1.5,7\n1,1,1,1,-2,12\n1,1,1,1,50,3"],
    ["headings for from and to beside it", "from,to,x,y\n9,17,7,1.5\n9,17,12,-2\n9,17,3,50"],
    ["units in metres", "x,y\nm,m\n7,1.5\n12,-2\n3,50"],
    ["a header behind two comment marks", "## y,x\n1.5,7\n-2,12\n50,3"],
    ["many empty lines first", `${"\n".repeat(30_000)}7;1.5\n12;-2\n3;50`],
    [
      "a tenth column by number",
      "9,9,9,9,9,9,9,9,1.5,7\n9,9,9,9,9,9,9,9,-2,12\n9,9,9,9,9,9,9,9,50,3",
      { columns: ["10", "9"] },
    ],
    ["a title in brackets", "[draft]\n7 1.5\n12 -2\n3 50"],
    ["a title that names the axes", "X and Y of stops\ny x\n1.5 7\n-2 12\n50 3"],
    ["a padded title", "Round;;\n;;\n;x;y\n;7;1.5\n;;\n;12;-2\n;3;50"],
    ["NumPy's header", "# made by a script\n# y x\n1.5 7\n-2 12\n50 3"],
    ["NumPy's header with commas", "# y,x\n1.5,7\n-2,12\n50,3"],
    ["gnuplot's header", "#y x\n1.5 7\n-2 12\n50 3"],
    ["comments", "% 3 cities\n7 1.5\n# 9 9\n12 -2\n// 8 8\n#old\n3 50\n##"],
    ["a comment that is no header", "# list of y x\n7 1.5\n12 -2\n3 50"],
    ["a city commented out", "# 9 9\n7 1.5\n12 -2\n3 50"],
    ["a comment above the header", "# y,x\nx,y\n7,1.5\n12,-2\n3,50"],
    ["a count above", "3\n7 1.5\n12 -2\n3 50"],
    ["a count above numbered rows", "3\n1 7 1.5\n2 12 -2\n3 3 50"],
    ["numbered rows", "1 7 1.5\n2 12 -2\n3 3 50"],
    ["rows numbered from 0", "0,7,1.5\n1,12,-2\n2,3,50"],
    ["numbered rows in another order", "3,7,1.5\n1,12,-2\n2,3,50"],
    ["rows numbered under #", "#,y,x\n1,1.5,7\n2,-2,12\n3,50,3"],
    ["pandas' index", ",x,y\n0,7,1.5\n1,12,-2\n2,3,50"],
    ["pandas' numbered columns", ",0,1\n0,7,1.5\n1,12,-2\n2,3,50"],
    ["R's row names", '"y" "x"\n"1" 1.5 7\n"2" -2 12\n"3" 50 3'],
    ["a separator after each row", "x,y,\n7,1.5,\n12,-2,\n3,50,"],
    ["a separator after some rows", "x,y\n7,1.5,\n12,-2\n3,50,,"],
    ["a separator after some rows, and no header", "7,1.5,\n12,-2\n3,50,,"],
    ["a separator after each row but the header", "x,y,note\n7,1.5,,\n12,-2,a,\n3,50,,"],
    ["a last column that is often absent", "x,y,note\n7,1.5\n12,-2,late\n3,50"],
    ["a repeated header", "x,y\n7,1.5\nX,Y\n12,-2\n3,50"],
    ["columns by number", "9,1.5,7\n9,-2,12\n9,50,3", { columns: ["3", "2"] }],
    ["columns by name", "x,Höhe,b\n9,1.5,7\n9,-2,12\n9,50,3", { columns: ["B", "ho\u0308he"] }],
    ["x and y asked for beside degrees", "lat,lon,x,y\n1,1,7,1.5\n1,1,12,-2\n1,1,3,50", { coordinates: "xy" }],
    ["degrees taken as a plane", "lat,lon\n1.5,7\n-2,12\n50,3", { coordinates: "xy" }],
  ])("is the same with %s", (_, text, options) => {
    expect(read(text, options)).toMatchObject({ kind: "EUCLIDEAN", rows: POINTS, fixedEdges: [], warnings: [] });
  });

  it.each([
    ["first", "A,7,1.5\nB b,12,-2\nC,3,50", NAMES],
    ["last", "7,1.5,A\n12,-2,B b\n3,50,C", NAMES],
    ["between blanks", "A 7 1.5\nB b 12 -2\nC 3 50", NAMES],
    ["in quotes between blanks", '"A" 7 1.5\n" B 2" 12 -2\nC 3 50', ["A", "B 2", "C"]],
    ["with commas between blanks", "A,a 7 1.5\nB,b 12 -2\nC,c 3 50", ["A,a", "B,b", "C,c"]],
    ["under their heading", "kind,x,y,City name\np,7,1.5,A\nq,12,-2,B b\nr,3,50,C", NAMES],
    ["as R's row names", "x,y\nA,7,1.5\nB b,12,-2\nC,3,50", NAMES],
    ["that hold numbers", "name,x,y\n12 High St 4,7,1.5\n#2 Dock,12,-2\n66,3,50", ["12 High St 4", "#2 Dock", "66"]],
    [
      "that hold separators and quotes",
      'name,x,y\n"A, ""a""",7,1.5\n"B\nb",12,-2\nC;c,3,50',
      ['A, "a"', "B\nb", "C;c"],
    ],
    ["that are partly missing", "name,x,y\nA,7,1.5\n,12,-2\nC,3,50", ["A", "2", "C"]],
    ["that name axes", "Gate X,Row Y,7,1.5\nB,b,12,-2\nC,c,3,50", ["Gate X", "B", "C"]],
    ["that begin like a sum", "A,7,1.5\nTotal,12,-2\nTotal Fuel Sum,3,50", ["A", "Total", "Total Fuel Sum"]],
    ["beside ids, as GTFS has them", "stop_id,stop_name,x,y\n5,A,7,1.5\n6,B b,12,-2\n7,C,3,50", NAMES],
    ["that end in a comment mark", "Gate #,7,1.5\n50%,12,-2\nC,3,50", ["Gate #", "50%", "C"]],
    ["with marks inside, between blanks", 'A No#1 7 1.5\nB b"" 12 -2\nC 3 50', ["A No#1", 'B b""', "C"]],
    ["as R writes them beside an id", 'id x y\n"A" 5 7 1.5\n"B b" 6 12 -2\n"C" 7 3 50', NAMES],
    ["kept as text by Excel", 'name,x,y\n="007",7,1.5\nb="1",12,-2\n="1"c,3,50', ["007", 'b="1"', '="1"c']],
    [
      "with a blank and a number, before commas",
      "Pier 1 2,7,1.5\nPier 3 4 b,12,-2\n5 6 C,3,50",
      ["Pier 1 2", "Pier 3 4 b", "5 6 C"],
    ],
    ["that begin like a filler", "Xanten 7 1.5\nOld Essex 12 -2\nInfo desk 3 50", ["Xanten", "Old Essex", "Info desk"]],
    ["from ids", "id,x,y\n1,7,1.5\n20,12,-2\n30,3,50", ["1", "20", "30"]],
    ["from text rather than ids", "id,x,y,what\n5,7,1.5,A\n6,12,-2,B b\n7,3,50,C", NAMES],
    ["none, when the ids count from 1", "id,x,y\n1,7,1.5\n2,12,-2\n3,3,50", undefined],
    ["none, from occasional notes", "x,y,note\n7,1.5,late\n12,-2,\n3,50,", undefined],
    ["none, from other numbers", "x,y,load\n7,1.5,4\n12,-2,5\n3,50,6", undefined],
  ])("has names %s", (_, text, labels) => {
    const instance = read(text);
    expect(instance.rows).toEqual(POINTS);
    expect(instance.labels).toEqual(labels);
  });

  it.each<[string, string, string, ReadOptions?]>([
    ["one city", "5,6", "5 6"],
    ["one city under a header", "x y\n5 6", "5 6"],
    ["two cities that no matrix could be", "0,0\n3,4", "0 0 / 3 4"],
    ["two cities, one negative", "0,-3\n-3,0", "0 -3 / -3 0"],
    ["two cities with a zero between them", "0,0\n12,0", "0 0 / 12 0"],
    ["two cities off the origin", "1,2\n3,4", "1 2 / 3 4"],
    ["two cities that differ by a decimal comma", "1;1,5\n15;1", "1 1.5 / 15 1"],
    ["the largest number", "x,y\n1e100,1", "1e100 1"],
    ["a city under numbers that head nothing", ",1,2\n,3,4\n,5,7", "1 2 / 3 4 / 5 7"],
    ["two cities called points", "0,5\n5,0", "0 5 / 5 0", { table: "points" }],
    ["a symmetric table with a header", "x,y\n0,5\n5,0", "0 5 / 5 0"],
    ["a first city at 0, 1", "0,1\n0,5\n5,0", "0 1 / 0 5 / 5 0"],
    ["an x that counts", "1,5\n2,6\n3,7", "1 5 / 2 6 / 3 7"],
    ["cities that repeat", "4,4\n4,4\n4,4", "4 4 / 4 4 / 4 4"],
    ["z", "z,x,y\n3,1,2\n6,4,5", "1 2 3 / 4 5 6"],
    ["three columns asked for", "1,2,3\n2,5,6", "3 1 2 / 6 2 5", { columns: ["3", "1", "2"] }],
    ["as many columns as cities", "id,x,y,q\n1,2,3,4\n2,5,6,7\n3,6,8,9\n4,7,9,1", "2 3 / 5 6 / 6 8 / 7 9"],
    ["grouped thousands", 'x,y\n"1,234.5","12,34,567"\n"1,234",1\'000', "1234.5 1234567 / 1234 1000"],
    ["thousands grouped by points", "x;y\n1.234;2\n1.234,5;1 000", "1234 2 / 1234.5 1000"],
    ["thousands grouped by narrow blanks", "1\u202f234 2\n5 6\u00a0000\n7 8", "1234 2 / 5 6000 / 7 8"],
    ["three decimals", "1.234,567\n2.345,678\n1,1", "1.234 567 / 2.345 678 / 1 1"],
    ["three decimals between tabs", "1.234\t5670\n2.345\t67\n1\t1", "1.234 5670 / 2.345 67 / 1 1"],
    ["three decimals between semicolons", "x;y\n1.234;5\n2.345;6", "1.234 5 / 2.345 6"],
    ["three decimals after commas", "x;y\n1,234;5\n2,345;6", "1.234 5 / 2.345 6"],
    ["a leading zero that settles the mark", "x\ty\n1,234\t0,567", "1.234 0.567"],
    ["a comma said to be decimal", "x\ty\n1,234\t567", "1.234 567", { decimal: "comma" }],
    ["a comma said to group", "x\ty\n1,234\t567", "1234 567", { decimal: "point" }],
    [
      "decimals that look like a group",
      "565,25 575,5\n25,75 185,5\n1,5 100,5",
      "565.25 575.5 / 25.75 185.5 / 1.5 100.5",
    ],
  ])("reads %s", (_, text, rows, options) => {
    expect(read(text, options)).toMatchObject({ kind: "EUCLIDEAN", rows: rowsOf(rows), warnings: [] });
  });

  it.each([
    [
      "0 0 0\n1 2 2\n1 2 14\n0 0 12",
      "0 0 0 / 1 2 2 / 1 2 14 / 0 0 12",
      "took columns 1,2,3 for x, y and z; --columns chooses others",
    ],
    ["1 0.5 2 3\n2 4 5 6", "0.5 2 3 / 4 5 6", "took columns 2,3,4 for x, y and z; --columns chooses others"],
    ["u v\n1 2\n3 4\n5 7", "1 2 / 3 4 / 5 7", "line 1: took columns 1,2 for the coordinates; --columns chooses others"],
    ["u v\nA 1 2\nB 3 5", "1 2 / 3 5", "line 1: took columns 2,3 for the coordinates; --columns chooses others"],
    ["Week 51 of year\n1 2\n3 4\n5 7", "1 2 / 3 4 / 5 7", 'line 1: skipped "Week 51 of year", which is not a city'],
    ["0.5 2 3\n4.5 5 6", "0.5 2 3 / 4.5 5 6", "took columns 1,2,3 for x, y and z; --columns chooses others"],
    ["4 2 3\n4 5 6", "4 2 3 / 4 5 6", "took columns 1,2,3 for x, y and z; --columns chooses others"],
    ["id,u,v\n7,1,2\n9,3,4", "1 2 / 3 4", "line 1: took columns 2,3 for the coordinates; --columns chooses others"],
    ["Route 5\n1 2\n3 4\n5 7", "1 2 / 3 4 / 5 7", 'line 1: skipped "Route 5", which is not a city'],
    ["Week;51\nx;y\n1;2", "1 2", 'line 1: skipped "Week;51", which is not a city'],
    ["x,y\n1,2\n\nSource: survey", "1 2", 'line 4: skipped "Source: survey", which is not a city'],
    ["A,,\nB,3,4", "3 4", 'line 1: skipped "A,,", which is not a city'],
    [
      "Round,,\n,,\nname,x,y\n# 1 Dock,1,2\n# a remark\nB,3,4",
      "3 4",
      'line 4: skipped "# 1 Dock,1,2", which is not a city',
    ],
    ["name,x,y\nB,3,4\n,,\nin km,,", "3 4", 'line 4: skipped "in km,,", which is not a city'],
    ["name,x,y\nB,3,4\nunit: km,,", "3 4", 'line 3: skipped "unit: km,,", which is not a city'],
    ["x,y\n1,2\nEOF", "1 2", 'line 3: skipped "EOF", which is not a city'],
    ["1 2\nThat is all", "1 2", 'line 2: skipped "That is all", which is not a city'],
  ])("says how it took %j", (text, rows, warning) => {
    expect(read(text)).toMatchObject({ rows: rowsOf(rows), warnings: [warning] });
  });

  it("takes its name from the file", () => {
    const names = ["a/b\\week.1.csv", "round.CSV.GZ", ".stops", "plain", undefined].map(
      (file) => read("1,2", { file }).name,
    );
    expect(names).toEqual(["week.1", "round", ".stops", "plain", "instance"]);
  });
});

describe("latitudes and longitudes", () => {
  it.each<[string, ReadOptions?]>([
    ["lat,lon\n48.5,-11.25\n-0.5,170"],
    ["Longitude,Latitude,z\n-11.25,48.5,3\n170,-0.5,4"],
    ["stop_lng;stop_lat\n-11,250;48,500\n170;-0,5"],
    ["Länge (°);Breite (°)\n-11,25;48,5\n170;-0,5"],
    ["lat,long\n48.5° N,11.25°w\nS 0.5,E170"],
    ["lat\tlon\n48°30′N\t11° 15' 00.0\"W\n-0°30'\t170°"],
    ["lat\tlon\n48.5 N\t11.25 W\n0.5 S\t170 E"],
    ["48.5,-11.25\n-0.5,170", { coordinates: "lat-lon" }],
    ["x,y,z\n-11.25,48.5,1\n170,-0.5,1", { coordinates: "lon-lat" }],
    ["x,y,z\n48.5,-11.25,1\n-0.5,170,1", { coordinates: "lat-lon" }],
    ["lon,lat,x,y\n-11.25,48.5,1,1\n170,-0.5,1,1", { coordinates: "lat-lon" }],
    ["lon,lat\n48.5,-11.25\n-0.5,170", { columns: ["1", "2"], coordinates: "lat-lon" }],
    ["a_lat,a_lon,b_lat,b_lon\n1,1,48.5,-11.25\n1,1,-0.5,170", { columns: ["b_lon", "b_lat"] }],
  ])("are read from %j", (text, options) => {
    const expected = { kind: "GREAT_CIRCLE", rows: rowsOf("48.5 -11.25 / -0.5 170"), labels: undefined, warnings: [] };
    expect(read(text, options)).toMatchObject(expected);
  });

  it("count seconds of arc, and reach the poles", () => {
    expect(read("lat,lon\n1°30'36''S,2 º0’18”\n90,-360\n0,0 W").rows).toEqual(rowsOf("-1.51 2.005 / 90 -360 / 0 -0"));
  });

  it.each(["1°60'", "1°0'60\"", "-5 S", "5 E", "about 5°", "5°5°", "5°3", "5N5"])("are not %s", (angle) => {
    expect(refusal(`lat;lon\n${angle};2`)).toBe(`line 2: ${JSON.stringify(angle)} is not a finite number`);
  });
});

describe("a table of points is refused", () => {
  const askew = "a name or a number that holds the separator must be in quotes";
  const eitherMark = "may hold a decimal mark or a thousands separator: give --decimal point or --decimal comma";
  const swapped = "if the columns are the other way round, or not degrees, give --columns and --coordinates";
  const nothing = "found no cities: expected TSPLIB, JSON, or rows of numbers";
  it.each<[string, string, ReadOptions?]>([
    [" \n\n", "the file is empty"],
    ["x,y\n", nothing],
    ["Dear reader\nthere is nothing here", nothing],
    ["# 1 2", nothing],
    [
      "<?xml version='1.0'?>\n<a>1 2</a>\n",
      "[unsupported] this is XML or HTML: expected TSPLIB, JSON, or rows of numbers",
    ],
    ["5\n6\n7", "line 1: expected at least two columns of numbers, found 1"],
    ["1", "line 1: expected at least two columns of numbers, found 1"],
    ["4\n1 2\n3 4\n5 6", "line 2: expected 1 values like the first row, found 2"],
    ["x,y\n1,2\n3,\n5,6", "line 3: the coordinate in column 2 is missing"],
    ["name,x,y\nA,,\nB,1,2", "line 2: the coordinate in column 2 is missing"],
    ["name,x,y\nB,1,2\nA,n/a,n/a", 'line 3: "n/a" is not a finite number'],
    ["name,x,y\nB,1,2\nA,,", "line 3: the coordinate in column 2 is missing"],
    ["x,y\n#N/A,#N/A\n1,2", 'line 2: "#N/A" is not a finite number'],
    ["x,y\n#DIV/0!,#REF!\n1,2", 'line 2: "#DIV/0!" is not a finite number'],
    ["1 2\n3 4\nnan nan", 'line 3: "nan" is not a finite number'],
    ["NA,NA\n1,2\n3,4", 'line 1: "NA" is not a finite number'],
    ["x,y\nA,1,2\n3,4", `line 2: 3 values under 2 headings: ${askew}`],
    ["x,y\n,0\n1,2", "line 2: the coordinate in column 1 is missing"],
    [",0,1", "line 1: the coordinate in column 1 is missing", { columns: ["1", "2"] }],
    ["A,1,2\nSum,1,2", 'line 2: "Sum" looks like a sum, not a city: remove or rename the row'],
    ["x,y\n1,2\n3,4\n5,[1]", 'line 4: "[1]" is not a finite number'],
    ["x;y\n1,;2", 'line 2: "1," is not a finite number'],
    ["A,1,\nB,3,4\nC,5,6", "line 1: the coordinate in column 3 is missing"],
    [",0\n1,2\n3,4\n,5", "line 1: the coordinate in column 1 is missing"],
    ["A 1\nB 3 4\nC 5 6", "line 2: expected 2 values like the first row, found 3"],
    ["1 oops\n3 4\n5 6", 'line 1: "oops" is not a finite number'],
    ["1,2\n3,4\n5,6,7\n8,9", "line 3: expected 2 values like the first row, found 3"],
    ["id x y load\n1 2 3 4\n2 5 6", "line 3: expected 4 values like the header, found 3"],
    ['name,x,y\n"A\nB",1,2\n\nC,1,0x10', 'line 5: "0x10" is not a finite number'],
    ["sep=;\nx;y\n1;Infinity", 'line 3: "Infinity" is not a finite number'],
    ["\n\n1 2\n\n3 NaN\n5 6", 'line 5: "NaN" is not a finite number'],
    ["x,y\n1,-1e101", 'line 2: "-1e101" is too large: the limit is 1e+100'],
    ["x;y\n1.5;2,5", 'line 2: "2,5" does not have the decimal mark of the other numbers'],
    ["x,y\n1,5,2,5", `line 2: 4 values under 2 headings: ${askew}`],
    ["x,y\n7,5,2\n8,5,3", `line 2: 3 values under 2 headings: ${askew}`],
    ["id,x,y\n1,7,5,2\n2,8,5,3", `line 2: 4 values under 3 headings: ${askew}`],
    ["name,x,y\nA,7,5,2\nB,8,5,3", `line 2: 4 values under 3 headings: ${askew}`],
    ["x,y,note\n1,2,\n1,5,2,", `line 3: 4 values under 3 headings: ${askew}`],
    ['x,y,name\n1,2,"A\n3,4,B', "line 2: a cell's opening quote has no matching closing quote"],
    ['x,y\n5,6\n"1,234",7', `line 3: "1,234" ${eitherMark}`],
    ["x\ty\n1,234\t7\n2,345\t8", `line 2: "1,234" ${eitherMark}`],
    ["x;y\n1.234;987\n5;6", `line 2: "1.234" ${eitherMark}`],
    ["x\ty\n1.234\t-987", `line 2: "1.234" ${eitherMark}`],
    ["x;y\n1.234;5,678", `line 2: "5,678" ${eitherMark}`],
    ["name,x,y\nA,1,2\nTOTAL:,1,2", 'line 3: "TOTAL:" looks like a sum, not a city: remove or rename the row'],
    ["10,1,2\n20,3,4", "column 1 could number the cities or be a coordinate: give --columns 2,3 or --columns 1,2,3"],
    [
      "u,v,w\n5,1,2\n4,3,4",
      "2 rows with 3 columns of numbers are no matrix, which is square but for labels at its top and left: name the coordinates with --columns",
    ],
    [
      "5,1,2,3\n6,3,4,5",
      "2 rows with 4 columns of numbers are no matrix, which is square but for labels at its top and left: name the coordinates with --columns",
    ],
    ["x1,y1,x2,y2\n1,2,3,4", 'line 1: "x1" and "x2" could each be x: name the coordinates with --columns'],
    ["x,y,lat,lon\n1,2,3,4", "line 1: there are both x, y and latitude, longitude: choose with --columns"],
    ["lat,lon\n-122.4,37.8", `line 2: latitude -122.4 is not between -90 and 90: ${swapped}`],
    ["lat,lon\n1,361", `line 2: longitude 361 is not between -360 and 360: ${swapped}`],
    [
      "1,2,3",
      "lat-lon needs two columns, not three: name them with --columns",
      { columns: ["1", "2", "3"], coordinates: "lat-lon" },
    ],
    ["u,v\n1,2", 'line 1: there is no column "w": the columns are "u", "v"', { columns: ["u", "w"] }],
    ["1,2", 'there is no column "3": the columns are numbered from 1 to 2', { columns: ["1", "3"] }],
    ["1,2", 'there is no column "0": the columns are numbered from 1 to 2', { columns: ["0", "1"] }],
    ["1,2", 'there is no column "1.5": the columns are numbered from 1 to 2', { columns: ["1.5", "1"] }],
    ["1,2", "--columns takes two or three different columns", { columns: ["1", "1"] }],
    ["1,2", "--columns takes two or three different columns", { columns: ["1"] }],
  ])("for %j: %s", (text, message, options) => {
    expect(refusal(text, options)).toBe(message);
  });
});

it("does not take points in space for degrees", () => {
  const text = "x,y,z\n48.11,48.52,48.1\n48.13,48.51,48.2\n48.17,48.53,48.3\n48.19,48.57,48.4";
  expect(read(text).warnings).toEqual([]);
});

it("takes the first column for R's row names only if every row is one cell too long", () => {
  expect(refusal("x,y\na,1,2\nb,3,4\nc,5")).toMatch(/^line 2: 3 values under 2 headings/);
  expect(refusal("x,y\na,1,2\nb,3,4", { columns: ["p", "q"] })).toMatch(/the columns are "", "x", "y"$/);
});
