// Only Stryker runs this file, in a fresh copy of the project, and first without a mutant.
import { expect, it } from "vitest";
import { claimsInOrder, tryClaim } from "../../../tools/mutation/claims.js";

const FOLDER = ".transcripts";
const settings = JSON.parse(process.env.MUTATION_RUN);

// A name ends in "holds", so that Stryker's filter for one claim matches no longer id.
it.each(claimsInOrder(FOLDER).map((claim) => [claim.id, claim]))("the claim %s holds", async (_, claim) => {
  expect(await tryClaim(claim, FOLDER, settings)).toBeUndefined();
});
