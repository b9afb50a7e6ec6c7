import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { MUTATION_KEYS } from "../../../tools/mutation/keys.js";

it("every glob of a key matches a file, so that no file drops out of a score by being moved", () => {
  const globs = Object.values(MUTATION_KEYS).flatMap(({ mutate, testSets }) => [...mutate, ...testSets.flat()]);
  expect(globs.filter((glob) => globSync(glob.replace(/^!/, ""), { ignore: "node_modules" }).length === 0)).toEqual([]);
});
