import { InputError } from "../../model/errors.js";

export interface TextOptions {
  /** What messages call the input. */
  readonly file?: string;
  /** A WHATWG label such as `shift_jis`. Default: UTF-8, UTF-16 or UTF-32 as the bytes show, or else Windows-1252. */
  readonly encoding?: string;
  /** Told of input that is usable, but perhaps not what was meant. */
  readonly onWarning?: (message: string) => void;
}

/** Each of these settles something that a file can leave open. Without it, such a file is refused. */
export interface ReadOptions extends TextOptions {
  /** Whether the rows of a table are points or rows of a distance matrix. */
  readonly table?: "points" | "matrix";
  /** The two or three columns that hold the coordinates, by name or by number from 1. */
  readonly columns?: readonly string[];
  /** What the coordinates are. Default: what their names say, or else `"xy"`. */
  readonly coordinates?: "xy" | "lat-lon" | "lon-lat";
  /** The decimal mark, for a file in which 1,234 could be read either way. */
  readonly decimal?: "point" | "comma";
}

/** What a reader needs beside its text. Errors and warnings get the file's name further up. */
export interface Reading extends Omit<ReadOptions, keyof TextOptions> {
  readonly warn: (reason: string, line?: number) => void;
}

/** Runs a reader, and puts the file's name on its errors and warnings. */
export function inFile<T>({ file, onWarning }: TextOptions, read: (warn: Reading["warn"]) => T): T {
  try {
    return read((reason, line) => onWarning?.(new InputError(reason, { file, line }).message));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, { code: error.code as "invalid", file, line: error.line });
  }
}
