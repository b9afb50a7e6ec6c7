// From a file's bytes to its text, in any common encoding.
import { InputError } from "../../model/errors.js";
import { checkLimit, LIMITS } from "./limits.js";
import { inFile, type TextOptions, type Warn } from "./reading.js";

/** Text is decoded this many bytes at a time, so that it can be counted without being held. */
const PIECE = 2 ** 18;

type Decoder = (bytes: Uint8Array, isLast: boolean) => string;

/**
 * The text of a file however it was saved: without invisible marks, and with every line ending in `\n` alone.
 * `inspect` sees it first, piece by piece, and may refuse it.
 */
export function decodeText(
  input: Uint8Array | string,
  options: TextOptions = {},
  inspect?: (pieces: Iterable<string>) => void,
): string {
  return inFile(options, (warn) => {
    checkLimit(input.length, LIMITS.bytes, "bytes");
    const pieces = typeof input === "string" ? () => stringPieces(input) : piecesOf(input, options.encoding, warn);
    inspect?.(cleaned(pieces()));
    const decoded = [...cleaned(pieces())].join("");
    // DOS ends a file with Ctrl-Z, and some programs pad it with zeros.
    let end = decoded.length;
    while (decoded[end - 1] === "\0" || decoded[end - 1] === "\x1a") end--;
    const text = decoded.slice(0, end);
    if (text.includes("\0")) throw new InputError("this is binary data, not text");
    return text;
  });
}

function* cleaned(pieces: Iterable<string>): Generator<string> {
  // A line's ending may lie across two pieces.
  let held = "";
  for (const piece of pieces) {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: this one begins each record of a JSON text sequence.
    const text = held + piece.replace(/[\ufeff\u200b\u200e\u200f\x1e]/g, "");
    held = /\r*$/.exec(text.slice(-2))?.[0] ?? "";
    yield text.slice(0, text.length - held.length).replace(/\r\r?\n|\r/g, "\n");
  }
  yield "\n".repeat(held.length);
}

function* stringPieces(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += PIECE) yield text.slice(at, at + PIECE);
}

function* bytePieces(bytes: Uint8Array, decode: Decoder): Generator<string> {
  for (let at = 0; at < bytes.length; at += PIECE) {
    yield decode(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  }
}

function piecesOf(bytes: Uint8Array, encoding: string | undefined, warn: Warn): () => Iterable<string> {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  refuseContainer(head);
  const decodedAs =
    (label: string, part = bytes): (() => Iterable<string>) =>
    () =>
      bytePieces(part, decoderFor(label));
  if (encoding !== undefined) return decodedAs(encoding);
  // Without a byte-order mark, the zeros around a first character in ASCII give the encoding away.
  const shape = head.replace(/^(\xff\xfe)/, "x\0").replace(/^(\0\0)?\xfe\xff/, "$1\0x");
  const zeros = Array.from(shape.slice(0, 4), (byte) => (byte === "\0" ? "0" : "x")).join("");
  if (zeros === "x000" || zeros === "000x")
    return () => bytePieces(bytes, (part) => decodeUtf32(part, zeros === "x000"));
  if (zeros.startsWith("x0")) return decodedAs("utf-16le");
  if (zeros.startsWith("0x")) return decodedAs("utf-16be");
  try {
    for (const _ of decodedAs("utf-8")());
    return decodedAs("utf-8");
  } catch {
    if (!bytes.includes(0)) warn("not UTF-8, so read as Windows-1252; if names look wrong, give --encoding");
    return decodedAs("windows-1252", head.startsWith("ï»¿") ? bytes.subarray(3) : bytes);
  }
}

function refuseContainer(head: string): void {
  const containers = [
    ["PK\x03\x04", "a zip archive or a workbook (.xlsx, .ods): unpack it, or save the sheet as CSV"],
    ["\xd0\xcf\x11\xe0", "an Excel workbook (.xls): save the sheet as CSV"],
    ["\x1f\x8b", "compressed with gzip: unpack it"],
    ["BZh91AY", "compressed with bzip2: unpack it"],
    ["\xfd7zXZ", "compressed with xz: unpack it"],
    ["%PDF-", "a PDF document, not a text file"],
    ["{\\rtf", "rich text (RTF): save it as plain text"],
  ];
  const found = containers.find(([signature]) => head.startsWith(signature));
  if (found) throw new InputError(`this is ${found[1]}`, { code: "unsupported" });
}

function decoderFor(label: string): Decoder {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw new InputError(`unknown encoding "${label}"`, { code: "unsupported" });
  }
  if (decoder.encoding === "windows-1252") return decodeWindows1252;
  return (bytes, isLast) => {
    try {
      return decoder.decode(bytes, { stream: !isLast });
    } catch {
      throw new InputError(`this is not valid ${decoder.encoding} text`);
    }
  };
}

/** Some releases of Node decode Windows-1252 as Latin-1, which has control characters at 0x80–0x9F. */
function decodeWindows1252(bytes: Uint8Array): string {
  const from0x80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (control) => from0x80[control.charCodeAt(0) - 0x80]);
}

/** TextDecoder has no UTF-32, which PowerShell can write. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const pointAt = (_: unknown, i: number): string => String.fromCodePoint(view.getUint32(4 * i, littleEndian));
    return Array.from({ length: Math.ceil(bytes.length / 4) }, pointAt).join("");
  } catch {
    throw new InputError("this is binary data, not text");
  }
}
