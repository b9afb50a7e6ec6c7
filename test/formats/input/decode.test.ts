import { describe, expect, it } from "vitest";
import { decodeText } from "../../../formats/input/decode.js";
import { inFile } from "../../../formats/input/reading.js";
import { refusalOf } from "../support.js";

const TEXT = "x,Ärger 東京 🚚\n1,2\n";
const latin1 = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0) ?? 0).buffer);

function decode(input: Uint8Array | string, encoding?: string) {
  const warnings: string[] = [];
  return { text: decodeText(input, { file: "f", encoding, onWarning: (warning) => warnings.push(warning) }), warnings };
}

describe("text", () => {
  it.each([
    ["UTF-8", (text: string) => Buffer.from(text)],
    ["UTF-16LE", utf16],
    ["UTF-16BE", (text: string) => utf16(text).swap16()],
    ["UTF-32LE", utf32],
    ["UTF-32BE", (text: string) => utf32(text).swap32()],
  ])("is decoded from %s, with or without a byte-order mark", (_, encode) => {
    expect(decode(encode(TEXT))).toEqual({ text: TEXT, warnings: [] });
    expect(decode(encode(`\ufeff${TEXT}`))).toEqual({ text: TEXT, warnings: [] });
    expect(decode(encode(`\ufeff一${TEXT}`)).text).toBe(`一${TEXT}`);
  });

  it("falls back on Windows-1252, its bytes 0x80 to 0x9F included, and says so", () => {
    const warnings = ["f: not UTF-8, so read as Windows-1252; if names look wrong, give --encoding"];
    expect(decode(latin1("\x80 \x8akoda \x9cuvre \xfc\x9f"))).toEqual({ text: "€ Škoda œuvre üŸ", warnings });
    expect(decode(latin1("\xef\xbb\xbfM\xfchle")).text).toBe("Mühle");
    expect(decode(latin1("a\xff\xfe\xfe\xff")).text).toBe("aÿþþÿ");
  });

  it("is decoded as told", () => {
    expect(decode(latin1("\xa3\xf3d\x9f"), "windows-1250")).toEqual({ text: "Łódź", warnings: [] });
    expect(decode(latin1("\x80"), "latin1").text).toBe("€");
    expect(refusalOf(() => decode(latin1("a"), "klingon"))).toBe('[unsupported] f: unknown encoding "klingon"');
    expect(refusalOf(() => decode(latin1("\xfc"), "utf8"))).toBe("f: this is not valid utf-8 text");
  });

  it("is whole where a character or a line's ending lies across two pieces", () => {
    const start = "a".repeat(2 ** 18 - 1);
    for (const rest of ["é", "\r\nb", "\r\r\nb"]) {
      expect(decode(Buffer.from(start + rest)).text.slice(start.length)).toBe(rest.replaceAll("\r", ""));
    }
  });

  it("loses invisible marks, padding and carriage returns", () => {
    expect(decode("a\r\nb\rc\r\r\n\ufeff\u200ed\n\x1a\0\0").text).toBe("a\nb\nc\nd\n");
  });

  it.each([
    ["PK\x03\x04", "a zip archive or a workbook (.xlsx, .ods): unpack it, or save the sheet as CSV"],
    ["\xd0\xcf\x11\xe0", "an Excel workbook (.xls): save the sheet as CSV"],
    ["\x1f\x8b", "compressed with gzip: unpack it"],
    ["BZh91AY", "compressed with bzip2: unpack it"],
    ["\xfd7zXZ", "compressed with xz: unpack it"],
    ["%PDF-", "a PDF document, not a text file"],
    ["{\\rtf", "rich text (RTF): save it as plain text"],
  ])("is not what begins with %j", (head, what) => {
    expect(refusalOf(() => decode(latin1(`${head}more`)))).toBe(`[unsupported] f: this is ${what}`);
  });

  it.each(["\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "a\0\0\0\xff\xff\xff\xff", "a\0\0\0b"])(
    "is not the binary data %j",
    (bytes) => {
      const onWarning = () => expect.unreachable();
      expect(refusalOf(() => decodeText(latin1(bytes), { onWarning }))).toBe("this is binary data, not text");
    },
  );

  it("lets a bug through as it is", () => {
    const bug = new TypeError("bug");
    const failing = () => {
      throw bug;
    };
    expect(() => inFile({ file: "f" }, failing)).toThrow(bug);
  });
});

describe("text that is decoded in pieces", () => {
  const PIECE = 2 ** 18;

  it.each([1, 2])("has one line ending where %i of the characters of CR CR LF lie in the first piece", (count) => {
    const start = "a".repeat(PIECE - count);
    expect(decodeText(`${start}\r\r\nb`).slice(start.length)).toBe("\nb");
  });

  it("keeps a last line ending, and holds each piece once", () => {
    expect(decodeText("a\r")).toBe("a\n");
    expect(decodeText("a".repeat(PIECE + 1)).length).toBe(PIECE + 1);
  });

  it.each([2, PIECE, PIECE + 2])("is refused if its %i bytes end within a character", (length) => {
    const bytes = Buffer.alloc(length, "a").fill(0xc3, length - 1);
    expect(refusalOf(() => decodeText(bytes, { encoding: "utf-8" }))).toBe("this is not valid utf-8 text");
  });
});

it.each(["aÿþb", "aþÿb", "ÿÿþ"])("takes the bytes of a byte-order mark inside %j for letters", (text) => {
  expect(decodeText(latin1(text))).toBe(text);
});
