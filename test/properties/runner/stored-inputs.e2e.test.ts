import { expect, it } from "vitest";
import { runCli } from "../../support/run-cli.js";

/** One input of each claim of version 0.1.0, as its generators drew them, but for five that are too large to keep. */
const FILE = "test/properties/runner/fixtures/replay-of-each-claim-v1.json";

it("each claim still takes the input that it stored in version 0.1.0", () => {
  const { stderr, json } = runCli(["certify", "--replay", FILE, "--json"]);
  expect(stderr).toBe("");
  expect(json().claims).toHaveLength(72);
  expect(json().claims.filter(({ status }: { status: string }) => status === "failed")).toEqual([]);
  expect(json().verdict).toBe("passed");
});
