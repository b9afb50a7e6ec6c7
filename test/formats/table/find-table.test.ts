import { expect, it } from "vitest";
import { findTable } from "../../../formats/table/find-table.js";

function found(text, options = {}) {
  const warnings: string[] = [];
  const { header, rows } = findTable(text, { ...options, warn: (warning) => warnings.push(warning) });
  return { header: header?.cells.join(), first: rows[0].cells.join(), count: rows.length, warnings };
}

const edges = (count) => "1 2 5\n".repeat(count);

it.each([
  [`4\n${edges(6)}`, 6],
  [`4\n${edges(12)}`, 12],
  [`4\n${edges(16)}`, 16],
  [`4\n6\n${edges(6)}`, 6],
  [`4\n${edges(10)}`, 11],
  [`4\n${"1 2\n".repeat(6)}`, 7],
  [`4\n1 2 5\n${"1 2\n".repeat(5)}`, 7],
  [`4\n1 2\n${edges(5)}`, 7],
  [`9 3\n${edges(3)}`, 3],
  [`9 2\n${edges(2)}`, 3],
  [`9.5 3\n${edges(3)}`, 4],
  ["2,\n5,6\n7,8", 2],
  ["3\n5\n6\n7", 3],
])("leaves of %j, without any rows that give its size, %i rows", (text, count) => {
  expect(found(text).count).toBe(count);
});

it("leaves a row that gives the size to --header, if that is given", () => {
  expect(found("2\n5 6\n7 8", { header: true }).count).toBe(3);
});

it.each([
  ["## a,b\n1,2", "a,b"],
  ["# a,b,c\n1,2", undefined],
  ["# a,b\nc,d\n1,2", "c,d"],
  ["Survey,2024\nx,y\n1,2", "x,y"],
  ["#NAME,b\n1,2", "NAME,b"],
])("finds in %j the header %j", (text, header) => {
  expect(found(text)).toMatchObject({ header, first: "1,2" });
});

it.each(["x,y,2024\n1,2,3", "Some cities\n1 2\n3 4\n", "x y\n1 2\n# more\n3 4\n"])(
  "skips nothing of %j that could be a city",
  (text) => {
    expect(found(text).warnings).toEqual([]);
  },
);

it.each([10, 12])("names at most ten of %i rows that it skips", (count) => {
  const named = Array(10).fill('skipped "# 3,4", which is not a city');
  const more = count > 10 ? ["skipped 2 more such rows"] : [];
  expect(found(`x,y\n1,2\n${"# 3,4\n".repeat(count)}`).warnings).toEqual([...named, ...more]);
});

it.each([
  ["x,y,name\n1,2,a\nFlat #2,,\n3,4,b", { count: 3 }],
  ["x,y\n#hey!there\n1,2\n3,4", { count: 2 }],
  ["# a,b\nc,d\n1,2\n3,4", { header: "c,d" }],
  ["run 1,2\nx,y\n1,2\n3,4", { header: "x,y", count: 2 }],
  ["a,b\nfrom,to,1\nb,c,3", { first: "from,to,1" }],
  ["Run 7 of mine\nb 1\nc 2 3", { first: "b,1" }],
  ["x y\n1 2\n3 4\nsource - mine", { count: 2, warnings: ['skipped "source - mine", which is not a city'] }],
  ["x,y\n1,2\n\n\n3,4\nsource: mine,", { count: 2 }],
  ["x,y\n1,2\n3,4\nUlm,", { count: 3 }],
  [`${"title\n".repeat(50)}1,2\n3,4\nx,y\n5,6`, { first: "1,2" }],
  [`9\n3\n${edges(3)}`, { count: 3 }],
  [`4\n7\n${edges(6)}`, { count: 6 }],
  [`4\n1 2 5 7\n${edges(5)}`, { count: 7 }],
])("finds the table in %j", (text, expected) => {
  expect(found(text)).toMatchObject(expected);
});

it.each(["a b", "a b\nc d"])("finds no cities in %j", (text) => {
  expect(() => found(text)).toThrow("found no cities");
});
