import { finishCertificate } from "../../../properties/runner/certificate.js";

const heading = (id) => ({ id, statement: `The ${id} is right.`, source: "Eq 1", needs: [id] });
const skipped = (id, kind, reason) => ({ ...heading(id), status: "skipped", cases: 0, skipped: { kind, reason } });

/** Text that would break out of each format, were it not escaped. */
export const AWKWARD = '<script>alert("x")</script> & *a* | \u001b[31m';

export const network = {
  distances: [
    [0, 0, 3, 8],
    [0, 0, 5, 4],
    [3, 5, 0, 0],
    [8, 4, 0, 0],
  ],
  chains: 2,
  C: 1,
};

export const results = {
  held: {
    ...heading("field"),
    status: "passed",
    cases: 100,
    undecided: { "the gain is below rounding": 4 },
    worstShare: 0.1231,
    smallestNetwork: 4,
    largestNetwork: 12,
    coverage: { planar: 60, tied: 30 },
  },
  exact: { ...heading("swap"), status: "passed", cases: 1, worstShare: 0, coverage: { tied: 1 } },
  unoffered: skipped("energy", "not-offered", "the subject does not offer energy"),
  inside: skipped("kept-field", "outside-protocol", "it looks inside a solver"),
  failed: {
    ...heading("saddle"),
    status: "failed",
    cases: 7,
    counterexample: {
      kind: "wrong-answer",
      message: "The saddle differs.",
      request: { id: 1, op: "saddle", network },
      expected: Array(4).fill("0.158102766798418972332"),
      actual: [0.25, 0.25, 0.25, 0.5],
      entry: { at: "[3]", expected: "0.15810276679841897", actual: "0.5", bound: 1.234e-15 },
      input: { network },
      stderr: `debug\n${AWKWARD}`,
    },
  },
};

const errors = [0, 1, 2, 3].map((x) => [x + 1, 0, 0, -0.5]);

/** A wrong field, with the cause if one is given. */
export const wrongField = (id: string, text?: string) => ({
  ...results.failed,
  ...heading(id),
  needs: ["field"],
  counterexample: {
    ...results.failed.counterexample,
    message: "The field differs.",
    request: { id: 1, op: "field", network },
    errors,
    causes: text === undefined ? undefined : [{ term: "wrap-around", text }],
  },
});

export const certificateOf = (claims, changes = {}) =>
  finishCertificate({
    seed: 5,
    runs: 100,
    precision: "float64",
    selection: "all",
    subject: {
      name: "mine",
      builtIn: false,
      command: ["python3", "my file.py"],
      ops: ["field", "saddle", "swap"],
      features: [],
      maxCities: 12,
    },
    versions: { "hopfield-tsp": "1.2.3" },
    claims,
    ...changes,
  });

const mixed = certificateOf([...Object.values(results), wrongField("wrapping", AWKWARD)]);
export const awkward = { ...mixed, subject: { ...mixed.subject, name: AWKWARD } };
