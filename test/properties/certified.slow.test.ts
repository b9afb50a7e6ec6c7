import { expect, it } from "vitest";
import { concerns } from "../../properties/claim.js";
import { claims } from "../../properties/claims/index.js";
import { certify } from "../../properties/runner/certify.js";
import { optimizedSubject } from "../../properties/subjects/optimized-subject.js";
import { BUILT_IN } from "./subjects/trying.js";

const aboutTheSolver = claims.filter((claim) => concerns(claim, BUILT_IN));

it.each(aboutTheSolver.map(({ id }) => id))("%s", async (id) => {
  const certificate = await certify(optimizedSubject, { seed: 1, claims: [id] });
  expect(certificate.claims[0].counterexample).toBeUndefined();
  expect(certificate.verdict).toBe("passed");
});
