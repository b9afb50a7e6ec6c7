import { expect, it } from "vitest";
import { assertCertified } from "../../../properties/runner/certify.js";
import { answering, echoes, sound } from "./toy-claims.js";

const options = { seed: 3, runs: 5, claims: [echoes(), echoes({ id: "other", needs: ["field"] })] };

it("returns the certificate of a subject that passes", async () => {
  expect((await assertCertified(sound, options)).verdict).toBe("passed");
});

it("throws the explanation, with the seed", async () => {
  await expect(
    assertCertified(
      answering(() => -1),
      options,
    ),
  ).rejects.toThrow(
    /^toy is not certified \(seed: 3\)\.\n\nechoes: The energy is the side\.\n {2}It is not\.\n\n {2}request .*actual +-1$/s,
  );
});

it("throws if nothing was checked", async () => {
  await expect(assertCertified({ name: "idle" }, options)).rejects.toThrow(
    "Nothing was checked.\nechoes: the subject does not offer energy\nother: the subject does not offer field",
  );
});
