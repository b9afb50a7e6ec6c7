import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { claims } from "../../properties/claims/index.js";
import { tryCase } from "../../properties/runner/case.js";
import { optimizedSubject } from "../../properties/subjects/optimized-subject.js";
import { BUILT_IN } from "./subjects/trying.js";

// Each file is a counterexample once found, stored as its shrunk input so that it outlives the generators.
const folder = new URL("regressions/", import.meta.url);

it.each(readdirSync(folder))("%s", async (file) => {
  const {
    claim,
    input,
    precision = "float64",
    outcome = "held",
  } = JSON.parse(readFileSync(new URL(file, folder), "utf8"));
  const stored = claims.find(({ id }) => id === claim);
  expect(await tryCase(optimizedSubject, stored, input, { ...BUILT_IN, precision })).toMatchObject({ kind: outcome });
});
