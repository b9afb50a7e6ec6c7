// Input past a limit is refused here, by counting its text piece by piece before any of it is held.
import { InputError } from "../model/errors.js";
import { decodeText } from "./input/decode.js";
import { isJson } from "./input/json-syntax.js";
import { checkLimit, LIMITS } from "./input/limits.js";
import { lineBreaks } from "./input/messages.js";
import type { TextOptions } from "./input/reading.js";
import { namesBoth } from "./table/headings.js";
import { isPrintedArray, separatorOf } from "./table/split.js";
import { isTsplib } from "./tsplib/entries.js";

export interface SizeOptions extends TextOptions {
  /** The bytes of JavaScript heap that reading may use. An engine that runs out of them aborts the process. */
  readonly heap?: number;
}

/** Counts one more piece of text, and returns the bytes of heap that the reader will need for all cells so far. */
type Counter = (piece: string) => number;

/** The text of an instance, a tour or a JSON file, if it is within the limits. */
export function textWithinLimits(input: Uint8Array | string, options: SizeOptions): string {
  return decodeText(input, options, (pieces) => {
    let count: Counter | undefined;
    let [characters, bytesEach, forCells] = [0, 1, 0];
    for (const piece of pieces) {
      count ??= piece.trim() === "" ? undefined : counterFor(piece);
      forCells = count?.(piece) ?? 0;
      characters += piece.length;
      if (/[\u0100-\uffff]/.test(piece)) bytesEach = 2;
    }
    checkHeap(2 * characters * bytesEach + forCells, options.heap);
  });
}

function checkHeap(needed: number, heap = Number.POSITIVE_INFINITY): void {
  if (needed <= heap) return;
  const advice = `set NODE_OPTIONS=--max-old-space-size=${1024 * Math.ceil((1.5 * needed) / 2 ** 30)}`;
  throw new InputError(`too large for the memory that Node.js may use: ${advice}`, { code: "too-large" });
}

function counterFor(start: string): Counter {
  if (isJson(start) && !isPrintedArray(start)) return jsonCounter();
  return isTsplib(start) ? tsplibCounter(start) : tableCounter(start);
}

/** TSPLIB's numbers go straight into typed arrays, outside the heap, and its reader stops at a surplus. */
function tsplibCounter(start: string): Counter {
  const found = /^[^\S\n]*dimension[^\S\n]*:?[^\S\n]*(\d+)/im.exec(start);
  const [cities, line] = [Number(found?.[1] ?? 0), 1 + lineBreaks(start, 0, found?.index ?? 0)];
  const isMatrix = /^[^\S\n]*edge_weight_type\W*explicit/im.test(start);
  const [limit, things] = isMatrix ? [LIMITS.matrixCities, "cities in a distance matrix"] : [LIMITS.cities, "cities"];
  checkLimit(cities, limit, `${things}, and DIMENSION is ${cities}`, line);
  return () => 0;
}

function jsonCounter(): Counter {
  // The items of each open list or object. At level 0 they are the lines of JSON Lines.
  const items = [0];
  let [values, containers, isInString, isEscaped] = [0, 0, false, false];
  return (piece) => {
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      if (isEscaped) isEscaped = false;
      else if (character === '"') isInString = !isInString;
      else if (isInString) isEscaped = character === "\\";
      else if (character === ",") {
        values++;
        checkLimit(++items[items.length - 1], LIMITS.cities, "cities");
      } else if (character === "[" || character === "{") {
        containers++;
        if (items.length === 1) checkLimit(++items[0], LIMITS.cities, "cities");
        checkLimit(items.push(1) - 1, LIMITS.nesting, "levels of nesting");
      } else if ((character === "]" || character === "}") && items.length > 1) items.pop();
    }
    checkLimit(values + containers, LIMITS.cells, "values");
    return 180 * containers + 80 * values;
  };
}

function tableCounter(start: string): Counter {
  const separator = separatorOf(start);
  const listsPairs = start.split("\n", 50).some((line) => namesBoth("from", "to", line.split(separator, 50)));
  let [rows, cities, cells, previous] = [0, 0, 0, "\n"];
  // Of the current line: its first mark, and how many of its cells or words begin as a number does.
  let [first, numbers] = ["", 0];
  const isBlank = (character: string): boolean => character <= " ";
  return (piece) => {
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      if (character === "\n") [first, numbers] = ["", 0];
      else if (first === "" && !isBlank(character)) {
        first = character;
        rows++;
        cells++;
      } else if (separator === " " ? isBlank(previous) && !isBlank(character) : character === separator) cells++;
      const beginsNumber = character >= "0" && character <= "9" && (previous < "." || ";|[".includes(previous));
      if (beginsNumber && ++numbers === 2 && !"#%/".includes(first)) cities++;
      previous = character;
    }
    if (!listsPairs) checkLimit(cities, LIMITS.cities, "cities");
    checkLimit(rows, LIMITS.rows, "rows");
    checkLimit(cells, LIMITS.cells, "cells");
    return 120 * rows + 48 * cells;
  };
}
