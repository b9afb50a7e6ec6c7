// What a reader is told about a file, and how it reports back.
import { InputError } from "../../model/errors.js";

export interface TextOptions {
  /** What messages call the input. */
  readonly file?: string;
  /** A WHATWG label such as `shift_jis`. Default: UTF-8, UTF-16 or UTF-32 as the bytes show, or else Windows-1252. */
  readonly encoding?: string;
  /** Told of input that is usable, but perhaps not what was meant. */
  readonly onWarning?: (message: string) => void;
  /** Told, in one sentence, how the input was read. */
  readonly onRead?: (sentence: string) => void;
}

/** Each of these settles something that a file can leave open. Without it, such a file gets a warning or is refused. */
export interface ReadOptions extends TextOptions {
  /** Whether each row of a table is a point, a row of a distance matrix, or a pair of cities with their distance. */
  readonly table?: "points" | "matrix" | "pairs";
  /** Whether a first row of numbers is a header, such as `0,1` or a count of the rows, and so not a city. */
  readonly header?: boolean;
  /** The columns of the coordinates, or of a pair's two cities and distance, by name or by number from 1. */
  readonly columns?: readonly string[];
  /** What the coordinates are. Default: what their names say, or else `"xy"`. */
  readonly coordinates?: "xy" | "lat-lon" | "lon-lat";
  /** The decimal mark, for a file in which 1,234 could be read either way. */
  readonly decimal?: "point" | "comma";
}

export type Warn = (reason: string, line?: number) => void;

/** What a reader needs beside its text. Errors and warnings get the file's name further up. */
export interface Reading extends Omit<ReadOptions, keyof TextOptions> {
  readonly warn: Warn;
}

/** What a reader found, with the words that complete "Read FILE as …". */
export type Described<Found> = Found & { readonly readAs: string };

/** Runs a reader, and puts the file's name on its errors and warnings. */
export function inFile<T>({ file, onWarning }: TextOptions, read: (warn: Warn) => T): T {
  try {
    return read((reason, line) => onWarning?.(new InputError(reason, { file, line }).message));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, { code: error.code as "invalid", file, line: error.line });
  }
}

export function reportReading({ file = "the input", onRead }: TextOptions, readAs: string): void {
  onRead?.(`Read ${file} as ${readAs}.`);
}
