import { describe, expect, it } from "vitest";
import type { ReadOptions } from "../../formats/input/reading.js";
import { read, refusal, rowsOf } from "./support.js";

// Each kind of export, in the other orders, spellings, separators and bases in which it comes.
const POINTS = rowsOf("12 7 / 55 3 / 81 40 / 60 77 / 20 68");
const MATRIX = rowsOf("0 43 76 85 62 / 43 0 45 74 74 / 76 45 0 43 67 / 85 74 43 0 41 / 62 74 67 41 0");
const PLACES = rowsOf("-33.5 18.25 / 51.5 -0.75 / 40.75 -74.5 / 35.25 139.5");
const NAMES = ["Mill", "Dock", "Farm", "Quay", "Yard"];
const lines = (rows, separator = ",") => rows.map((row) => row.join(separator)).join("\n");
const json = JSON.stringify;
const warned = (flag) => [expect.stringContaining(flag)];

describe("a first row of numbers", () => {
  it.each([
    ["0,1", ","],
    ["0\t1", "\t"],
    ["5 0", " "],
    ["5;2", ";"],
    ["2 5", " "],
  ])("is skipped with a warning as %j, unless --no-header is given", (top, separator) => {
    const text = `${top}\n${lines(POINTS, separator)}`;
    expect(read(text)).toMatchObject({ rows: POINTS, warnings: warned("--no-header") });
    expect(read(text, { header: true })).toMatchObject({ rows: POINTS, warnings: [] });
    expect(read(text, { header: false })).toMatchObject({ cities: 6, warnings: [] });
  });

  it("is a header above names or decimals", () => {
    expect(read(`0,1,2\n${lines(POINTS.map((point, i) => [NAMES[i], ...point]))}`).labels).toEqual(NAMES);
    expect(read("1,2\n0.5,0.25\n0.75,0.5\n0.1,0.9")).toMatchObject({ cities: 3, warnings: warned("--no-header") });
  });

  it.each(["0,1\n2,3\n4,0\n1,1", `5,64\n${lines(POINTS)}`, `1,2\n${lines(POINTS)}`])(
    "stays a city, with a warning, in %j",
    (text) => {
      expect(read(text)).toMatchObject({ cities: text.split("\n").length, warnings: warned("give --header") });
    },
  );

  it("is a header above an index from 1", () => {
    const text = `0,1,2\n${lines(POINTS.map((point, i) => [i + 1, ...point]))}`;
    expect(read(text)).toMatchObject({ rows: POINTS, warnings: warned("--no-header") });
  });

  it("is not told from a city by the way its numbers are spelled", () => {
    expect(read(`0.0,1.0\n${lines(POINTS)}`).warnings).toEqual(warned("give --header"));
    const saved = POINTS.map((point, i) => [i, ...point].map((value) => value.toExponential(18)));
    expect(read(lines(saved, " "))).toMatchObject({ rows: POINTS, warnings: [] });
  });

  it("may give the dimension on one line and the count on the next, as Qhull does", () => {
    expect(read(`2\n5\n${lines(POINTS, " ")}`)).toMatchObject({ rows: POINTS, warnings: [] });
  });

  it.each(["#N/A", ".", "None", "\\", "self"])("is a matrix's first row if the whole diagonal is %j", (word) => {
    expect(read(lines(MATRIX.map((row) => row.map((distance) => distance || word)))).rows).toEqual(MATRIX);
  });

  it("is skipped without doubt if it is narrower than the rows that it counts", () => {
    expect(read(`5 5\n${lines(MATRIX, " ")}`)).toMatchObject({ rows: MATRIX, warnings: [] });
  });

  it.each(["", "-", "NaN", "x"])("is a matrix's first row after the diagonal cell %j", (corner) => {
    const { rows, warnings } = read(lines(MATRIX, ";").replace("0", corner));
    expect([rows, warnings]).toEqual([MATRIX, corner ? [] : warned("give --header")]);
  });

  it.each(["101 102 105 110 111", "80331 10115 60311 20095 1067", "2 4 6 8 10"])("may hold the ids %s", (ids) => {
    const labels = ids.split(" ");
    const text = lines([["", ...labels], ...MATRIX.map((row, i) => [labels[i], ...row])]);
    expect(read(text)).toMatchObject({ rows: MATRIX, labels, warnings: warned("--no-header") });
    expect(read(text, { header: false }).cities).toBe(6);
  });
});

describe("a matrix", () => {
  const flat = MATRIX.flat();
  const wrapped = (values, each) => values.map((value, at) => `${value}${(at + 1) % each ? " " : "\n"}`).join("");

  it.each([
    ["each row on two lines", MATRIX.map((row) => wrapped(row, 3)).join("\n")],
    ["seven numbers a line", wrapped(flat, 7)],
    ["one number a line", wrapped(flat, 1)],
    ["one line", flat.join()],
    ["its size first", `5\n${wrapped(flat, 10)}`],
    ["names, as PHYLIP writes it", `5\n${MATRIX.map((row, i) => wrapped([NAMES[i], ...row], 4)).join("\n")}`],
    [
      "its lower triangle only",
      wrapped(
        MATRIX.flatMap((row, i) => row.slice(0, i + 1)),
        4,
      ),
    ],
    [
      "its upper triangle only",
      wrapped(
        MATRIX.flatMap((row, i) => row.slice(i)),
        4,
      ),
    ],
  ])("may be wrapped, with %s", (_, text) => {
    expect(read(text, { table: "matrix" })).toMatchObject({ rows: MATRIX, warnings: [] });
    expect(read(text)).toMatchObject({ rows: MATRIX, warnings: warned("--table") });
  });

  it.each<[string, unknown[], (i: number) => unknown[], ((i: number) => unknown[])?]>([
    ["a name, then a number", ["name", "no", ...NAMES], (i) => [NAMES[i], i + 1]],
    ["a region, an id and a name", ["region", "id", "name", ...NAMES], (i) => ["north", 7 * i + 3, NAMES[i]]],
    ["no header", [], (i) => [i, NAMES[i]]],
    ["other labels above", ["", "name", ..."abcde"], (i) => [i, NAMES[i]]],
    ["names at the right", [...NAMES, "name"], () => [], (i) => [NAMES[i]]],
  ])("may have several columns of labels: %s", (_, header, left, right = () => []) => {
    const text = lines([header, ...MATRIX.map((row, i) => [...left(i), ...row, ...right(i)])]);
    expect(read(text)).toMatchObject({ rows: MATRIX, labels: NAMES, warnings: [] });
  });

  it("may have two columns of labels under numbered headings", () => {
    const text = lines([["id", "name", 1, 2, 3, 4, 5], ...MATRIX.map((row, i) => [i + 1, NAMES[i], ...row])]);
    expect(read(text)).toMatchObject({ rows: MATRIX, warnings: [] });
  });

  it("may be printed by NumPy, which wraps long rows", () => {
    const text = `[${MATRIX.map((row) => `[ ${row.slice(0, 3).join(". ")}.\n  ${row.slice(3).join(". ")}.]`).join("\n ")}]`;
    expect(read(text)).toMatchObject({ rows: MATRIX, warnings: [] });
    expect(refusal(text.replace("41", "4l"))).toContain("line 7");
  });

  it("may differ by direction in the last of six printed digits, but not of five", () => {
    const matrix = (back) => lines(MATRIX).replace("43", "43.1856").replace("\n43", `\n${back}`);
    expect(read(matrix(43.1857)).warnings).toEqual(warned("up to rounding"));
    expect(refusal(matrix(43.1858))).toContain("not symmetric");
    expect(refusal(matrix(43.186).replace("43.1856", "43.185"))).toContain("not symmetric");
  });

  it("may be asymmetric by rounding, and by no more", () => {
    const pair = (a, b) => `,a,b\na,0,${a}\nb,${b},0`;
    const { rows, warnings } = read(pair(0.1, Math.fround(0.1)));
    expect([rows[0][1], rows[1][0]]).toEqual(Array(2).fill((0.1 + Math.fround(0.1)) / 2));
    expect(warnings).toEqual(warned("only up to rounding (by up to 1e-8"));
    for (const text of [pair(10.5, 10.50002), pair(1e9, 1e9 + 1), pair(1e-12, 2e-12)]) {
      expect(refusal(text)).toContain("not symmetric");
    }
  });
});

describe("a list of pairs", () => {
  const pairs = (keep, id = (city) => city) =>
    MATRIX.flatMap((row, a) => row.flatMap((distance, b) => (keep(a, b) ? [[id(a), id(b), distance]] : [])));
  const once = pairs((a, b) => a < b);

  it.each([
    [
      "from 1, in any order",
      lines(
        pairs(
          (a, b) => a > b,
          (city) => city + 1,
        ).reverse(),
        "\t",
      ),
    ],
    ["both ways, with the diagonal", lines(pairs(() => true))],
    ["under its counts", `5 10\n${lines(once, " ")}`],
    ["under the count of its cities", `5\n${lines(once, " ")}`],
    ["under pandas' 0,1,2", `0,1,2\n${lines(once)}`],
    ["as NetworkX writes it", once.map(([a, b, distance]) => `${a} ${b} {'weight': ${distance}}`).join("\n")],
    ["with the distance first", lines(once.map(([a, b, distance]) => [distance, a, b]))],
    ["after an index", lines(once.map((pair, at) => [at, ...pair]))],
  ])("is recognised without headings, with a warning: %s", (_, text) => {
    expect(read(text)).toMatchObject({ rows: MATRIX, warnings: warned("--table points") });
    expect(read(text, { table: "pairs" })).toMatchObject({ rows: MATRIX, warnings: [] });
  });

  it.each([
    ["i;j;d", lines(once, ";")],
    ["OBJECTID,IN_FID,NEAR_FID,DISTANCE", lines(once.map((pair, at) => [at + 1, ...pair]))],
    [",source,target,weight", lines(once.map((pair, at) => [at, ...pair]))],
    [
      "city1 city2 km",
      lines(
        pairs(
          (a, b) => a !== b,
          (city) => NAMES[city],
        ),
        " ",
      ),
    ],
    [
      "",
      lines(
        pairs(
          (a, b) => a < b,
          (city) => NAMES[city],
        ),
        " ",
      ),
    ],
  ])("is recognised under the headings %j", (header, rows) => {
    expect(read(`${header}\n${rows}`)).toMatchObject({ rows: MATRIX, warnings: [] });
  });

  it("is read from a graph in JSON, unless its nodes have coordinates", () => {
    const links = once.map(([source, target, weight]) => ({ source, target, weight }));
    expect(read(json({ nodes: POINTS.map((_, id) => ({ id })), links })).rows).toEqual(MATRIX);
    const placed = json({ nodes: POINTS.map(([x, y], id) => ({ id, x, y })), links });
    expect(read(placed)).toMatchObject({ rows: POINTS, warnings: warned("--table pairs") });
    expect(read(placed, { table: "pairs" }).rows).toEqual(MATRIX);
  });

  it("keeps a first edge from 0 to 1 of length 2", () => {
    expect(read(lines([[0, 1, 2], ...once.slice(1)])).rows[0]).toEqual([0, 2, 76, 85, 62]);
  });

  it("says which of two measures it took", () => {
    const text = `from,to,minutes,distance\n${lines(once.map(([a, b, distance]) => [a, b, 9, distance]))}`;
    expect(read(text)).toMatchObject({ rows: MATRIX, warnings: warned('took "distance"') });
    expect(read(text, { table: "pairs", columns: ["1", "2", "minutes"] }).rows[0]).toEqual([0, 9, 9, 9, 9]);
  });

  it("is refused if a pair is missing, or differs by direction", () => {
    expect(refusal(lines(once.slice(1)))).toContain("is missing");
    expect(refusal(lines([...once, [1, 0, 44]]))).toContain("not symmetric");
  });

  it("is not seen in the points of a lattice", () => {
    const lattice = pairs(() => true).map(([x, y]) => [x, y]);
    expect(read(lines(lattice.map((point, at) => [at + 1, ...point]))).rows).toEqual(lattice);
    expect(read(lines(lattice.map((point) => [...point, 7]))).kind).toBe("EUCLIDEAN");
    expect(read(lines(lattice.map(([x, y]) => [x, y, x * y]))).kind).toBe("EUCLIDEAN");
  });
});

describe("places on the globe", () => {
  const unsigned = PLACES.map(([lat, lon]) => [Math.abs(lat), lat < 0 ? "S" : "N", Math.abs(lon), lon < 0 ? "W" : "E"]);
  const words = { N: "north", S: "South", E: "EAST", W: "west" };
  const sixtieths = (angle) => [Math.trunc(angle), (angle % 1) * 60, 0];
  const point = ([lat, lon]) => ({ type: "Point", coordinates: [lon, lat] });
  const feature = (geometry) => ({ type: "Feature", properties: {}, geometry });
  const features = PLACES.map(point).map(feature);
  const positions = PLACES.map((place) => point(place).coordinates);

  it.each<[string, string, ReadOptions?]>([
    [
      "hemispheres in words, last",
      `lon;lat;lon_dir;lat_dir\n${lines(
        unsigned.map(([a, ns, b, ew]) => [b, a, words[ew], words[ns]]),
        ";",
      )}`,
    ],
    [
      "hemispheres first, without headings",
      lines(
        unsigned.map(([a, ns, b, ew]) => [ew, b, ns, a]),
        "\t",
      ),
    ],
    ["hemispheres between blanks", lines(unsigned, " ")],
    ["hemispheres beside signs", `lat,NS,lon,EW\n${lines(unsigned.map((row, i) => row.with(0, PLACES[i][0])))}`],
    ["one column of hemispheres", `lat,hemisphere,lon\n${lines(unsigned.map(([a, ns], i) => [a, ns, PLACES[i][1]]))}`],
    [
      "columns of minutes",
      `LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\n${lines(unsigned.map(([a, ns, b, ew]) => [...sixtieths(a), ns, ...sixtieths(b), ew]))}`,
    ],
    [
      "one cell, named by its heading",
      `shop;LatLng\n${lines(
        PLACES.map((place, i) => [NAMES[i], `(${place})`]),
        ";",
      )}`,
    ],
    [
      "one cell between tabs",
      lines(
        PLACES.map((place, i) => [NAMES[i], place.join(" ")]),
        "\t",
      ),
      { coordinates: "lat-lon" },
    ],
    [
      "one cell of WKT",
      `WKT,load\n${lines(positions.map((at) => [`POINT (${at.join(" ")})`, 4]))}`,
      { coordinates: "lon-lat" },
    ],
    [
      "one cell alone",
      `where\n${PLACES.map((place) => `"${place.join(", ")}"`).join("\n")}`,
      { coordinates: "lat-lon" },
    ],
    [
      "one cell with hemispheres",
      `name,at\n${lines(unsigned.map(([a, ns, b, ew], i) => [NAMES[i], `"${a}°${ns}, ${b}°${ew}"`]))}`,
    ],
    ["a list of features", json(features)],
    [
      "geometries, one a line",
      PLACES.map(point)
        .map((value) => json(value))
        .join("\n"),
    ],
    ["a text sequence", features.map((value) => `\x1e${json(value)}\n`).join("")],
    ["features as jq prints them", features.map((value) => json(value, null, 2)).join("\n")],
    ["a collection in a feature", json(feature({ type: "GeometryCollection", geometries: PLACES.map(point) }))],
    [
      "a collection of several MultiPoints",
      json({
        type: "GeometryCollection",
        geometries: [point(PLACES[0]), { type: "MultiPoint", coordinates: positions.slice(1) }],
      }),
    ],
    ["a polygon", json({ type: "Polygon", coordinates: [[...positions, positions[0]]] })],
    ["a collection under a key", json({ ok: true, result: { type: "FeatureCollection", features } })],
    ["O for east", `Breite,NS,Länge,OW\n${lines(unsigned).replaceAll("E", "O")}`],
    ["O for west", `latitud,NS,longitud,EO\n${lines(unsigned).replaceAll("W", "O")}`],
    ["dots after the letters", `lat,NS,lon,EW\n${lines(unsigned).replace(/[NSEW]/g, "$&.")}`],
    [
      "columns of minutes",
      `lat,min,sec,NS,lon,min,sec,EW\n${lines(unsigned.map(([a, ns, b, ew]) => [sixtieths(a), ns, sixtieths(b), ew]))}`,
    ],
    ["angles and no header", lines(unsigned.map(([a, ns, b, ew]) => [`${b}°${ew}`, `${a}°${ns}`]))],
    ["a map from names", json(Object.fromEntries(PLACES.map((place, i) => [NAMES[i], point(place)])))],
    ["a MultiPolygon of one ring", json({ type: "MultiPolygon", coordinates: [[[...positions, positions[0]]]] })],
    ["a database's records", json(PLACES.map((place, id) => ({ id, at: point(place) })))],
  ])("are the same with %s", (_, text, options) => {
    expect(read(text, options)).toMatchObject({ kind: "GREAT_CIRCLE", rows: PLACES, warnings: [] });
  });

  it("are not moved by a column of yes and no", () => {
    const text = `lat,lon,activo\n${lines(PLACES.map((place, i) => [...place, "SN"[i % 2]]))}`;
    expect(read(text)).toMatchObject({ rows: PLACES, warnings: warned('"activo" is not used') });
  });

  it("are refused if a sign contradicts its hemisphere", () => {
    expect(refusal("lat,NS,lon,EW\n-5,N,3,E")).toBe('line 2: "-5 N" is not a finite number');
  });

  it("are refused if one hemisphere is damaged", () => {
    expect(refusal(`lat,NS,lon,EW\n${lines(unsigned).replace("S", "?")}`)).toContain('line 2: "33.5 ?"');
  });

  it("get a warning where they are taken for a plane", () => {
    const text = "48.137,11.575\n52.52,13.405\n50.11,8.682\n53.551,9.994";
    expect(read(text)).toMatchObject({ kind: "EUCLIDEAN", warnings: warned("--coordinates") });
    expect(read(text, { coordinates: "xy" }).warnings).toEqual([]);
    const crs = { properties: { name: "urn:ogc:def:crs:EPSG::25832" } };
    expect(read(json({ type: "FeatureCollection", crs, features }))).toMatchObject({
      rows: positions,
      warnings: warned("25832"),
    });
  });
});

describe("what pandas writes as JSON", () => {
  const column = (values, keys = [...values.keys()]) => Object.fromEntries(keys.map((key, at) => [key, values[at]]));
  const [x, y] = [0, 1].map((axis) => POINTS.map((point) => point[axis]));

  it.each<[string, unknown, string[]?]>([
    ["columns", { name: column(NAMES), y: column(y), x: column(x) }, NAMES],
    ["columns with names for an index", { x: column(x, NAMES), y: column(y, NAMES) }, NAMES],
    ["columns without names", { 0: column(x), 1: column(y) }],
    ["columns under a key", { cities: { x, y } }],
    ["split", { columns: ["y", "x"], index: NAMES, data: POINTS.map((point) => point.toReversed()) }, NAMES],
    ["table", { schema: { fields: [{ name: "x" }] }, data: POINTS.map(([x, y]) => ({ x, y })) }],
  ])("gives points as %s", (_, value, labels) => {
    expect(read(json(value))).toMatchObject({ rows: POINTS, labels });
  });

  it("gives a matrix", () => {
    expect(read(json(column(MATRIX.map((row) => column(row))))).rows).toEqual(MATRIX);
    expect(read(json({ columns: NAMES, index: NAMES, data: MATRIX }))).toMatchObject({ rows: MATRIX, labels: NAMES });
  });
});

it.each([
  ["x,y,elevation\n1,2,3\n4,5,9", '"elevation" is not used'],
  ["lat,lon,quadrant\n1,2,NE\n4,5,SW", '"quadrant" is not used'],
  ["lat,sign,lon\n1,+,2\n4,-,5", '"sign" is not used'],
  [lines([["name", "at"], ...PLACES.map(([lat, lon]) => ["a", `POINT (${lon} ${lat})`])]), "--coordinates"],
  [json({ depot: { x: 0, y: 0 }, customers: POINTS }), '"depot" is not used'],
  [json({ distances: MATRIX, durations: MATRIX }), '"durations" is not used'],
])("what could change the tour is not left unused in silence: %s", (text, warning) => {
  expect(read(text).warnings).toEqual(warned(warning));
});

it.each([
  ["y;x\n1,5;2", '1 city in a plane: x from "x", y from "y", with decimal commas'],
  ["lat,NS,lon,EW\n1,N,2,W", '1 city on the globe: latitude from "lat" and "NS", longitude from "lon" and "EW"'],
  ["id,x,y,demand\n7,1,2,30", '1 city in a plane: x from "x", y from "y"; not used: "demand"'],
  ["0\n1 0\n2 3 0", "the lower triangle of a distance matrix of 3 cities, without labels"],
  ["from,to,km\na,b,1", 'pairs of 2 cities, from "from" to "to", with the distance in "km"'],
  ["[[1, 2], [3, 5]]", "JSON with 2 cities in a plane: x from column 1, y from column 2"],
  ["EDGE_WEIGHT_TYPE: ATT\nNODE_COORD_SECTION\n1 0 0", "TSPLIB with 1 city and ATT distances"],
])("one line says how %j was read", (text, readAs) => {
  const sentences = [];
  read(text, { file: "f", onRead: (sentence) => sentences.push(sentence) });
  expect(sentences).toEqual([`Read f as ${readAs}.`]);
});
