import { DOMParser } from "linkedom";
import picocolors from "picocolors";
import { describe, expect, it } from "vitest";
import { certificateJunit } from "../../../views/certificate/junit.js";
import { certificateMarkdown } from "../../../views/certificate/markdown.js";
import { certificateText } from "../../../views/certificate/text.js";
import { awkward, certificateOf, results, wrongField } from "./certificates.js";

const { held, exact, unoffered, inside, failed } = results;
const text = (certificate, options = {}) => certificateText(certificate, picocolors.createColors(false), options);
const xml = (certificate, options = {}) =>
  new DOMParser().parseFromString(certificateJunit(certificate, options), "text/xml");

describe("text", () => {
  it("has the verdict and its scope, a row for each claim that held, and one line for those skipped", () => {
    expect(text(certificateOf([held, exact, unoffered, inside, inside]))).toMatchInlineSnapshot(`
      "PASSED: field and swap of a Talaván–Yáñez network, 4 to 12 cities.
      2 claims held on 97 cases.

      Claim   Cases   Undecided    Cities   Worst error
      field     100           4   4 to 12         12.4%
      swap        1                                   0
      Worst error is a share of the error that the claim allows.

      Skipped: 1 claim. To check more, offer energy (1).
      Undecided, so counted neither way: 4 cases where the gain is below rounding.

      Subject  mine
      Command  python3 'my file.py'
      Offers   field, saddle, swap
      Run      seed 5, 100 runs, float64
      Versions hopfield-tsp 1.2.3"
    `);
  });

  it.each([
    [
      [held, failed],
      {},
      "FAILED: field and saddle of a Talaván–Yáñez network, 4 to 12 cities.\n1 claim failed, and 1 held.",
    ],
    [[unoffered], {}, "FAILED: nothing was checked.\n"],
    [[held], { selection: "chosen" }, "\n1 chosen claim held on 96 cases."],
    [[exact], { selection: "replay" }, "\n1 replayed claim held on 1 case."],
    [[held], { precision: "float32" }, "4 to 12 cities, in single precision."],
    [[held], { shard: { index: 2, count: 3 } }, "In shard 2/3, 1 claim held on 96 cases. Merge the shards"],
  ])("opens with the verdict (%#)", (claims, changes, verdict) => {
    expect(text(certificateOf(claims, changes)).split("\n").slice(0, 2).join("\n")).toContain(verdict);
  });

  it("gives a cause once, with the claims that it broke and the command that replays it", () => {
    const certificate = certificateOf(["a", "b", "c"].map((id) => wrongField(id, "No wrap.")));
    expect(text(certificate, { replayFile: "r.json" }).split("\n\n")[1]).toMatchInlineSnapshot(`
      "✗ No wrap.
        It broke a, b, c.
        In the smallest example: The field differs. It is 0.5, and should be 0.15810276679841898.
        On a case with 4 cities, 8 of the 16 entries differ by up to 4, only at positions 0 and 3.
        To replay it, and see the smallest example:
          hopfield-tsp certify --replay r.json --claim a -- python3 'my file.py'"
    `);
  });

  it("says that a cause is unknown, and which entries differ", () => {
    const shown = text(certificateOf([wrongField("a"), wrongField("b")]));
    expect(shown.match(/✗.*/g)).toEqual(["✗ An answer to field is wrong, and the cause is unknown."]);
    expect(shown).toMatch(/8 of the 16 entries differ.* only at positions 0 and 3\.\n +\+ \. \. -/);
  });

  it("shows no diagnosis that an earlier version stored unconfirmed", () => {
    const guessed = { ...failed, counterexample: { ...failed.counterexample, diagnosis: "the bias is C·n²" } };
    expect(text(certificateOf([guessed], { selection: "replay" }))).not.toContain("bias");
  });

  it("sends no control character of the subject's to the terminal", () => {
    expect(text({ ...awkward, selection: "chosen" })).not.toContain("\u001b");
  });
});

describe("JUnit", () => {
  it("has a test case for each claim", () => {
    const document = xml(awkward);
    const suite = document.querySelector("testsuite");
    expect(["tests", "failures", "skipped"].map((name) => suite.getAttribute(name))).toEqual(["6", "2", "2"]);
    expect([...document.querySelectorAll("testcase")].map((test) => test.firstElementChild.tagName)).toEqual([
      "system-out",
      "system-out",
      "skipped",
      "skipped",
      "failure",
      "failure",
    ]);
    expect(document.querySelector("failure").textContent).toContain('<script>alert("x")</script>');
    expect(document.querySelector("script")).toBeNull();
  });

  it("gives each case its time, and a failure its cause and the seed", () => {
    const document = xml(certificateOf([held, wrongField("a", "No wrap.")]), { seconds: new Map([["a", 1.25]]) });
    expect([...document.querySelectorAll("testcase")].map((test) => test.getAttribute("time"))).toEqual([
      "0.000",
      "1.250",
    ]);
    expect(document.querySelector("failure").getAttribute("message")).toBe("No wrap.");
    expect(document.querySelector("failure").textContent).toContain("Found with seed 5.");
  });

  it("tells subjects and shards apart by the class name", () => {
    const { subject } = certificateOf([held]);
    const runs = [
      {},
      { subject: { ...subject, name: "yours" } },
      { subject: { ...subject, command: ["./mine"] } },
      { shard: { index: 1, count: 2 } },
      { shard: { index: 2, count: 2 } },
    ];
    const names = runs.map((run) =>
      xml(certificateOf([held], run))
        .querySelector("testcase")
        .getAttribute("classname"),
    );
    expect(new Set(names).size).toBe(runs.length);
  });

  it("is red when nothing was checked", () => {
    const document = xml(certificateOf([unoffered]));
    expect(document.querySelector("testsuite").getAttribute("failures")).toBe("1");
    expect(document.querySelector("failure").getAttribute("message")).toBe("Nothing was checked.");
  });
});

it("Markdown has the claims, the failures and the coverage, and keeps the subject's name as text", () => {
  const markdown = certificateMarkdown(awkward);
  expect(markdown).toContain('# Certificate of \\<script\\>alert("x")\\</script\\>');
  expect(markdown).toMatch(/\| field +\| Eq 1 +\| passed +\| +100 \| +4 \| +4 to 12 \| +12\.4% \|/);
  expect(markdown).toContain("## ✗ An answer to saddle is wrong, and the cause is unknown.\n");
  expect(markdown).toMatch(/\| tied +\| +31 \|/);
});
