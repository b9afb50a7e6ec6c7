import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readReply, splitLines } from "../../protocol/lines.js";

it("gives the same lines wherever the chunks are cut", async () => {
  const bytes = Buffer.from("\ufeffé1\r\n\n  \n12345678\n123456789abc\n€2\n last ");
  const cuts = fc.array(fc.nat(bytes.length)).map((at) => [0, ...at.sort((a, b) => a - b), bytes.length]);
  const property = fc.asyncProperty(cuts, async (at) => {
    const lines = [];
    const chunks = at.slice(1).map((end, i) => bytes.subarray(at[i], end));
    for await (const line of splitLines(Readable.from(chunks), 8)) lines.push(line);
    const ended = (text) => ({ text, ended: true });
    expect(lines).toEqual([ended("é1"), ended("12345678"), "too-long", ended("€2"), { text: "last", ended: false }]);
  });
  await fc.assert(property, { seed: 1 });
});

it.each([
  [" ", []],
  ["123456789", ["too-long"]],
])("ends on %j", async (text, expected) => {
  expect(await Readable.from(splitLines(Readable.from([Buffer.from(text)]), 8)).toArray()).toEqual(expected);
});

it.each([
  ['{"id":5,"result":[1]}', { result: [1] }],
  ['{"id":5.0,"result":0,"error":null}', { result: 0 }],
  ['{"id":5,"result":null,"error":{"code":"singular","message":"m"}}', { error: { code: "singular", message: "m" } }],
  ['{"id":5,"error":"singular"}', { error: { code: "singular" } }],
  [
    '{"id":5,"result":[NaN,-Infinity,inf,-nan,"a \\" NaN"]}',
    { result: ["NaN", "-Infinity", "inf", "-nan", 'a " NaN'] },
  ],
])("reads %s", (line, reply) => {
  expect(readReply(line, 5)).toEqual(reply);
});

it.each([
  ["loading…", "not a reply: `loading…`. Standard output is for replies alone"],
  ["42", "Standard output is for replies alone"],
  ["null", "Standard output is for replies alone"],
  ['{"level":"info"}', "Standard output is for replies alone"],
  ['sent {"id":5', "Standard output is for replies alone"],
  ["x".repeat(200), `\`${"x".repeat(120)}…\``],
  ["{", "do not indent the JSON"],
  ["{'id': 5, 'result': 1}", "json.dumps"],
  ['{\0"\0i\0d\0', "UTF-16"],
  ['{ "id":5,"result":1,5}', "It is not valid JSON."],
  ['{"id":"5","result":1}', 'replied with the id "5" to request 5'],
  ['{"result":1}', "replied with no id to request 5"],
  ['{"error":1}', "replied with no id to request 5"],
  ['{"id":5,"value":1}', 'neither "result" nor "error": `{"id":5,"value":1}`'],
])("says what is wrong with %j", (line, defect) => {
  expect(readReply(line, 5)).toEqual({ defect: expect.stringContaining(defect) });
});
