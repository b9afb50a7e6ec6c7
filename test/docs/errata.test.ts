import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const found = (path: string, pattern: RegExp) =>
  [...readFileSync(new URL(path, import.meta.url), "utf8").matchAll(pattern)].map(([, title]) => title).sort();

it("docs/theory/errata.md has an entry for each test of an erratum, and no other", () => {
  const tests = found("../reference/paper/errata.test.ts", /^ {2}it\("(.+?): /gm);
  expect(tests.length).toBeGreaterThan(10);
  expect(found("../../docs/theory/errata.md", /^### (.+)$/gm)).toEqual(tests);
});
