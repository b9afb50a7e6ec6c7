import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { parseTour, writeTour } from "../../formats/tour.js";
import { InputError } from "../../model/errors.js";
import { LAYOUTS, read, tsplibMatrix, tsplibPoints } from "./support.js";

const SETTINGS = { seed: Number(process.env.FORMATS_SEED ?? 1), numRuns: Number(process.env.FORMATS_RUNS ?? 200) };

const distance = fc.oneof(
  fc.nat(9),
  fc.nat(1e9).map((n) => n / 7),
  fc.constantFrom(1e-300, 1e21, 1e100),
);
const coordinate = fc.tuple(distance, fc.boolean()).map(([size, isNegative]) => (isNegative ? 0 - size : size));
const tuples = (length: number) => fc.array(coordinate, { minLength: length, maxLength: length });
const matrices = (least: number, entry = distance) =>
  fc.tuple(fc.integer({ min: least, max: 7 }), fc.array(entry, { minLength: 49, maxLength: 49 })).map(([n, values]) => {
    const at = (i: number, j: number) => (i === j ? 0 : values[Math.min(i, j) * 7 + Math.max(i, j)]);
    return Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => at(i, j)));
  });
const name = fc.string({ unit: fc.constantFrom(...'aZé東 1,;|"\n<=') }).map((text) => `p${text}q`);
const dialect = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  newline: fc.constantFrom("\n", "\r\n", "\r"),
  quotes: fc.boolean(),
  decimal: fc.constantFrom(".", ","),
  encoding: fc.constantFrom("utf8", "utf16le"),
});

function save(rows: (string | number)[][], { decimal, encoding, ...layout }) {
  const spelled = rows.map((row) =>
    row.map((cell) => (typeof cell === "number" ? `${cell}`.replace(".", decimal) : cell)),
  );
  return Buffer.from(`\ufeff${Papa.unparse(spelled, layout)}`, encoding);
}

describe("what is written is read again, to the last bit", () => {
  it("in each layout of TSPLIB", () => {
    const property = fc.property(matrices(1), fc.integer({ min: 1, max: 9 }), (matrix, perLine) => {
      for (const layout in LAYOUTS) expect(read(tsplibMatrix(matrix, layout, perLine)).rows).toEqual(matrix);
    });
    fc.assert(property, SETTINGS);
  });

  it("as TSPLIB's coordinates, and as JSON", () => {
    const pointSets = fc.constantFrom(2, 3).chain((axes) => fc.array(tuples(axes), { minLength: 1 }));
    const property = fc.property(pointSets, (points) => {
      expect(read(tsplibPoints(points, `EUC_${points[0].length}D`)).rows).toEqual(points);
      expect(read(JSON.stringify(points.map(([x, y, z]) => ({ x, y, z })))).rows).toEqual(points);
    });
    fc.assert(property, SETTINGS);
  });

  it("as named points in any dialect of CSV", () => {
    const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
    const property = fc.property(
      fc.array(fc.tuple(name, tuples(2)), { minLength: 1 }),
      order,
      dialect,
      (cities, columns, how) => {
        const table = [["name", "x", "y"], ...cities.map((city) => city.flat())].map((row) =>
          columns.map((at) => row[at]),
        );
        const expected = {
          rows: cities.map(([, point]) => point),
          labels: cities.map(([label]) => label),
          warnings: [],
        };
        expect(read(save(table, how))).toMatchObject(expected);
      },
    );
    fc.assert(property, SETTINGS);
  });

  it("as a labelled matrix or any of its triangles, in any dialect of CSV", () => {
    const layouts = fc.constantFrom(...Object.values(LAYOUTS));
    const property = fc.property(matrices(2), layouts, dialect, (matrix, holds, how) => {
      const labels = matrix.map((_, city) => `c${city}`);
      const rows = matrix.map((row, i) => [labels[i], ...row.map((value, j) => (holds(i, j) ? value : ""))]);
      expect(read(save([["", ...labels], ...rows], how))).toMatchObject({ rows: matrix, labels, warnings: [] });
    });
    fc.assert(property, SETTINGS);
  });

  it("as a tour", () => {
    const tours = fc
      .integer({ min: 1, max: 30 })
      .chain((n) => fc.shuffledSubarray([...Array(n).keys()], { minLength: n }));
    const property = fc.property(tours, fc.string({ unit: "binary" }), (tour, name) => {
      const text = writeTour({ name, tour, length: 1 });
      expect(parseTour(text, { cities: tour.length, fixedEdges: [] })).toEqual({ tour });
    });
    fc.assert(property, SETTINGS);
  });
});

describe("a damaged file", () => {
  const directory = new URL("fixtures/inputs/", import.meta.url);
  const samples = () => [
    ...readdirSync(directory).map((file) => readFileSync(new URL(file, directory), "latin1")),
    "# y x\n1.5 7\n-2 12\n50 3",
    "lat;lon\n48°30'N;11,5\n1;2",
    ",a,b,c\nb,1.5\nc,50,2\nd,4,60,3",
    "from,to,km\na,b,1\nb,c,2\na,c,3",
    '{"points": [[1, 2], [3, 4], [5, 7]], "names": ["a", "b", "c"], "fixedEdges": [[1, 2]]}',
    '[{"x": 1, "y": 2}, {"x": 3, "y": 4}]',
    '{"type": "FeatureCollection", "features": [{"geometry": {"type": "Point", "coordinates": [1, 2]}}]}',
    "DIMENSION: 4\nTOUR_SECTION\n1 2 3 4\n-1\nEOF",
  ];
  const insertion = fc.constantFrom(
    "",
    ...'\n\t ,;:"#-.019e[]{}\0\xff',
    "NaN",
    "1e999",
    "99999999999",
    "null",
    "EOF",
    "x",
  );
  const damage = fc.array(fc.tuple(fc.nat(400), fc.constantFrom(0, 0, 1, 1, 3, 9, 400), insertion), {
    minLength: 1,
    maxLength: 4,
  });

  it("gives a sound result or a typed error", () => {
    const property = fc.property(fc.constantFrom(...samples()), damage, (sample, edits) => {
      let text = sample;
      for (const [at, cut, added] of edits) {
        const from = at % (text.length + 1);
        text = text.slice(0, from) + added + text.slice(from + cut);
      }
      const bytes = Buffer.from(text, "latin1");
      unlessRefused(() => parseTour(bytes, { cities: 4, fixedEdges: [[0, 1]] }));
      const instance = unlessRefused(() => read(bytes));
      if (!instance) return;
      const { cities, kind, rows, labels } = instance;
      expect(cities).toBeGreaterThan(0);
      expect(rows.flat().every(Number.isFinite)).toBe(true);
      if (labels) expect(labels.map((label) => typeof label)).toEqual(Array(cities).fill("string"));
      if (kind === "EXPLICIT")
        expect(rows.every((row, i) => row.every((d, j) => d >= 0 && d === rows[j][i]))).toBe(true);
    });
    fc.assert(property, { ...SETTINGS, numRuns: 10 * SETTINGS.numRuns });
  });
});

function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
