// Which columns of a table hold the coordinates: those asked for, those that the header names, or the only ones that can.
import { InputError } from "../../model/errors.js";
import { quoted } from "../input/messages.js";
import { isNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { areDegreesAndMinutes, type HemisphereColumn, hemisphereColumn, joinAngle, parseDegrees } from "./angles.js";
import { askedColumns, columnName, columnsFor, namesBoth, type Role } from "./headings.js";
import { columnOf, columnsOf, headingsOf, isCounting, isNumeric, type Table } from "./rows.js";
import { pointIn } from "./split.js";

export interface Axis {
  readonly columns: readonly number[];
  /** The coordinate's text in a row. It is empty if the coordinate is missing. */
  textIn(cells: readonly string[]): string;
}

export interface Axes {
  /** x, y and perhaps z; or the latitude, then the longitude. */
  readonly axes: readonly Axis[];
  readonly isGeographic: boolean;
}

export function findAxes(table: Table, reading: Reading): Axes {
  const signs = [hemisphereColumn(table, "NS"), hemisphereColumn(table, "EW")];
  const isSign = (column: number): boolean => signs.some((sign) => sign?.column === column);
  const headings = headingsOf(table).map((heading, column) => (isSign(column) ? "" : heading));
  const found = axesAmong(table, headings, reading);
  const [northSouth, eastWest] = signs;
  const hasBoth = northSouth !== undefined && eastWest !== undefined;
  let { axes } = found;
  if (!found.isGeographic) {
    if (!hasBoth || reading.coordinates || axes.length > 2) return found;
    const isLatitudeFirst = northSouth.column < eastWest.column === axes[0].columns[0] < axes[1].columns[0];
    if (!isLatitudeFirst || namesBoth("x", "y", headings)) axes = axes.toReversed();
  }
  const withSign = (axis: Axis, sign: HemisphereColumn | undefined): Axis => {
    if (sign === undefined) return axis;
    const { column, letterIn } = sign;
    // On its own, a column of N and S may as well say no and sí.
    const heading = table.header?.cells[column] ?? "";
    if (hasBoth || /^(\W*|n\W?s|e\W?w)$|north|east|hemi|dir|ref|lat|lon/i.test(heading)) {
      return {
        columns: [...axis.columns, column],
        textIn: (cells) => joinAngle([axis.textIn(cells)], letterIn(cells)),
      };
    }
    reading.warn(`${columnName(table, column)} is not used; if it gives the hemisphere, head it "hemisphere"`);
    return axis;
  };
  return { axes: axes.map((axis, at) => withSign(axis, signs[at])), isGeographic: true };
}

function axesAmong(table: Table, headings: readonly string[], reading: Reading): Axes {
  const asked = reading.columns && askedColumns(reading.columns, table);
  if (asked?.length === 1 && holdsPoints(table, asked[0])) return halves(table, asked[0], reading);
  if (asked && !(new Set(asked).size === asked.length && [2, 3].includes(asked.length))) {
    throw new InputError("--columns takes two or three different columns");
  }
  if (asked && reading.coordinates) return inOrder(asked.map(inColumn), reading.coordinates);
  const offered = asked ? headings.map((heading, column) => (asked.includes(column) ? heading : "")) : headings;
  const named = (role: Role): Axis[] => {
    const columns = columnsFor(role, offered);
    const isAngle = role.length > 1;
    const isPart = (heading = ""): boolean => /^(min(ute)?|sec(ond)?)s?[\W\d]*$/i.test(heading);
    const isAlone = columns.length === 1;
    while (isAlone && isAngle && isPart(headings[columns[0] + columns.length]))
      columns.push(columns[0] + columns.length);
    if (columns.length <= 1) return columns.map(inColumn);
    const names = columns.map((column) => headings[column]);
    if (isAngle && (isAlone || areDegreesAndMinutes(names))) {
      return [{ columns, textIn: (cells) => joinAngle(columns.map((column) => cells[column] ?? "")) }];
    }
    const doubt = `${names.map(quoted).join(" and ")} could each be ${role}`;
    throw new InputError(`${doubt}: name the coordinates with --columns`, table.header);
  };
  const hasPlane = namesBoth("x", "y", offered);
  if (namesBoth("latitude", "longitude", offered) && !(hasPlane && reading.coordinates === "xy")) {
    if (hasPlane && !reading.coordinates) {
      throw new InputError("there are both x, y and latitude, longitude: choose with --columns", table.header);
    }
    return inOrder([...named("longitude"), ...named("latitude")], reading.coordinates === "xy" ? "xy" : "lon-lat");
  }
  if (asked) return inOrder(asked.map(inColumn), reading.coordinates);
  if (!hasPlane) return unnamedAxes(table, reading);
  const z = (reading.coordinates ?? "xy") === "xy" ? named("z") : [];
  const [height] = z.length === 0 && !reading.coordinates ? columnsFor("height", headings) : [];
  if (height !== undefined) reading.warn(`${columnName(table, height)} is not used; --columns can make it z`);
  return inOrder([...named("x"), ...named("y"), ...z], reading.coordinates);
}

function inColumn(column: number): Axis {
  return { columns: [column], textIn: (cells) => cells[column] ?? "" };
}

function inOrder(axes: Axis[], coordinates: Reading["coordinates"] = "xy"): Axes {
  if (coordinates === "xy") return { axes, isGeographic: false };
  if (axes.length > 2) throw new InputError(`${coordinates} needs two columns, not three: name them with --columns`);
  return { axes: coordinates === "lat-lon" ? axes : axes.reverse(), isGeographic: true };
}

/** Half will do: a damaged cell must be reported, not change what its column is. */
function holdsPoints({ rows }: Table, column: number): boolean {
  const cells = columnOf(rows.slice(0, 100), column);
  return 2 * cells.filter(pointIn).length >= cells.length;
}

/** Both coordinates stand in one cell, whose heading or hemispheres may give their order. */
function halves({ header, rows }: Table, column: number, reading: Reading): Axes {
  const half = (at: number): Axis => ({
    columns: [column],
    textIn: (cells) => pointIn(cells[column] ?? "")?.[at] ?? cells[column] ?? "",
  });
  const clue = `${header?.cells[column]} ${half(0).textIn(rows[0].cells)}`;
  const said = /lat.*l(on|ng)|\d.*[NS]$/i.test(clue)
    ? "lat-lon"
    : /l(on|ng).*lat|\d.*[EW]$/i.test(clue)
      ? "lon-lat"
      : "xy";
  return inOrder([half(0), half(1)], reading.coordinates ?? said);
}

function unnamedAxes(table: Table, reading: Reading): Axes {
  const { header, rows } = table;
  const ids = columnsFor("id", headingsOf(table));
  const others = columnsOf(table).filter((at) => !ids.includes(at));
  const angles = (["NS", "EW"] as const).flatMap((sides) => {
    const isAngle = (cell = ""): boolean => /[°º].*\p{L}/u.test(cell) && !Number.isNaN(parseDegrees(cell, sides));
    return others.filter((at) => isAngle(rows[0].cells[at]));
  });
  if (angles.length === 2) return inOrder(angles.map(inColumn), "lat-lon");
  const columns = others.filter((at) => isNumeric(columnOf(rows, at)));
  // 12,7 is one number with a decimal comma, unless that leaves too few.
  const isPoint = (at: number): boolean => columns.length < 2 || !columnOf(rows, at).every(isNumber);
  const [points, rival] = others.filter((at) => isPoint(at) && holdsPoints(table, at));
  if (points !== undefined) {
    if (
      rival !== undefined ||
      columns.length > 2 ||
      (columns.length === 2 && !isCounting(columnOf(rows, columns[0])))
    ) {
      reading.warn(`took ${columnName(table, points)} for both coordinates; --columns chooses others`);
    }
    return halves(table, points, reading);
  }

  const first = columnOf(rows, columns[0]);
  const listed = (some: readonly number[]): string => some.map((column) => column + 1).join();
  if (columns.length > 2 && isCounting(first.toSorted((a, b) => Number(a) - Number(b)))) columns.shift();
  else if (columns.length === 3 && first.every((cell, i) => /^\d+$/.test(cell) && !(+cell <= +first[i - 1]))) {
    const choices = `--columns ${listed(columns.slice(1))} or --columns ${listed(columns)}`;
    throw new InputError(`column ${columns[0] + 1} could number the cities or be a coordinate: give ${choices}`);
  }
  if (columns.length < 2) {
    throw new InputError(`expected at least two columns of numbers, found ${columns.length}`, rows[0]);
  }
  if (columns.length > (header ? 2 : 3)) {
    const shape = `${rows.length} rows with ${columns.length} columns of numbers`;
    throw new InputError(
      `${shape} are no matrix, which is square but for labels at its top and left: name the coordinates with --columns`,
    );
  }
  const taken = `took columns ${listed(columns)} for`;
  const mayBePairs = rows.length > 4 && first.every((cell) => /^\d+$/.test(cell));
  const orPairs = mayBePairs ? ", and --table pairs reads an edge list" : "";
  if (columns.length === 3) reading.warn(`${taken} x, y and z; --columns chooses others${orPairs}`);
  else if (header) reading.warn(`${taken} the coordinates; --columns chooses others`, header.line);
  return inOrder(columns.map(inColumn), reading.coordinates);
}
