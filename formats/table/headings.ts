// What a table's headings say about its columns.
import { InputError } from "../../model/errors.js";
import { quoted } from "../input/messages.js";
import { type Table, widthOf } from "./rows.js";

const WORDS = {
  x: "x xcoord xpos coordx posx easting rechtswert",
  y: "y ycoord ypos coordy posy northing hochwert",
  z: "z zcoord zpos coordz posz",
  height: "height altitude alt elevation elev depth",
  latitude: "lat latitude latitud latitudine breite breitengrad широта 纬度 緯度",
  longitude: "lon lng long longitude longitud longitudine lange laenge langengrad laengengrad долгота 经度 経度",
  name: "name label title city town place location stop address nom nombre ort stadt",
  id: "id index idx no nr num number node #",
  from: "from source origin src",
  to: "to target destination dest dst",
  distance: "distance dist length weight cost",
  position: "position order sequence seq step",
};

export type Role = keyof typeof WORDS;

/** The columns whose heading names `role`: those that say nothing else, or failing that those like `stop_lat`. */
export function columnsFor(role: Role, headings: readonly string[]): number[] {
  const wanted = WORDS[role].split(" ");
  const words = headings.map(wordsOf);
  const naming = [...words.keys()].filter((column) => words[column].some((word) => wanted.includes(word)));
  const plain = naming.filter((column) => words[column].length === 1);
  return plain.length > 0 ? plain : naming;
}

/** Whether separate headings name the two roles. */
export function namesBoth(first: Role, second: Role, headings: readonly string[]): boolean {
  const [firsts, seconds] = [columnsFor(first, headings), columnsFor(second, headings)];
  return firsts.some((column) => !seconds.includes(column)) && seconds.length > 0;
}

export function namesCoordinates(headings: readonly string[]): boolean {
  return namesBoth("x", "y", headings) || namesBoth("latitude", "longitude", headings);
}

/** The columns that `--columns` names, by heading or by number from 1. */
export function askedColumns(names: readonly string[], { header, rows }: Table): number[] {
  const width = widthOf(rows);
  const folded = (text: string): string => text.normalize().toLowerCase();
  return names.map((name) => {
    const named = header?.cells.map(folded).indexOf(folded(name)) ?? -1;
    if (named >= 0) return named;
    if (/^[1-9]\d*$/.test(name) && Number(name) <= width) return Number(name) - 1;
    const known = header ? header.cells.slice(0, 20).map(quoted).join(", ") : `numbered from 1 to ${width}`;
    throw new InputError(`there is no column ${quoted(name)}: the columns are ${known}`, header);
  });
}

/** What a message calls a column. */
export function columnName({ header }: Table, column: number): string {
  return header?.cells[column] ? quoted(header.cells[column]) : `column ${column + 1}`;
}

/** In lower case, without accents or a unit in brackets, and cut at camel case. */
function wordsOf(heading: string): string[] {
  const plain = heading.normalize("NFKD").replace(/\p{M}|[([][^()[\]]*[)\]]/gu, "");
  return (
    plain
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[\p{L}#]+/gu) ?? []
  );
}
