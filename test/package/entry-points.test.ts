import { expect, test } from "vitest";
import * as main from "../../index.js";
import * as optimized from "../../optimized/index.js";
import * as properties from "../../properties/index.js";
import * as reference from "../../reference/index.js";

const namesOf = (entry) => Object.keys(entry).sort().join(" ");

// Each of these names is a promise to users. Add one on purpose, and remove none.
test("the entry points export exactly these names", () => {
  expect(namesOf(main)).toBe("HopfieldError InputError parseInstance solve");
  expect(namesOf(optimized)).toBe("energy field parameters saddle settle step swap threeOpt twoOpt weights");
  expect(namesOf(reference)).toBe(
    "advance divideAndConquer energy field fieldEntry isStable parameters saddle settle step swap twoOpt weights",
  );
  expect(namesOf(properties)).toBe(
    "HELD assertCertified broken certify claim claims fc networks networksWithStates swaps tours undecided",
  );
});
