import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const docs = readdirSync("docs", { recursive: true }).map((name) => `docs/${name}`.replaceAll("\\", "/"));
const pages = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", ...docs.filter((name) => name.endsWith(".md"))];
const withoutCode = (page) => readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");

const links = pages.flatMap((page) =>
  [...withoutCode(page).matchAll(/(!?)\[[^\]]*\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)].map(
    ([, image, path, anchor]) => ({
      page,
      isImage: image === "!",
      file: path === "" ? page : posix.join(posix.dirname(page), path),
      anchor,
    }),
  ),
);

/** The anchors that a git host gives a page's headings. */
const anchorsOf = (page) =>
  [...withoutCode(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link in the README and the docs leads to a file, and to a heading if it names one", () => {
  expect(links.length).toBeGreaterThan(50);
  const broken = links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)));
  expect(broken.map(({ page, file, anchor }) => `${page}: ${file}${anchor && `#${anchor}`}`)).toEqual([]);
});

test("the manual's contents list every page of it", () => {
  const listed = links.filter(({ page }) => page === "docs/README.md").map(({ file }) => file);
  expect(pages.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual(["docs/README.md"]);
});

test("every picture in the README and the docs is part of the package", () => {
  const { files } = JSON.parse(readFileSync("package.json", "utf8"));
  const pictures = links.filter(({ isImage }) => isImage).map(({ file }) => file);
  expect(pictures.length).toBeGreaterThan(0);
  expect(pictures.filter((file) => !files.includes(file.split("/")[0]))).toEqual([]);
});

test("no page tells npx to run hopfield-tsp in a way that could fetch it from the registry", () => {
  expect(pages.filter((page) => /npx (-y |--yes )?hopfield-tsp/.test(readFileSync(page, "utf8")))).toEqual([]);
});
