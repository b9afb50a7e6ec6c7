import { DOMParser } from "linkedom";
import picocolors from "picocolors";
import { describe, expect, it } from "vitest";
import { certificateJunit } from "../../../views/certificate/junit.js";
import { certificateMarkdown } from "../../../views/certificate/markdown.js";
import { certificateText } from "../../../views/certificate/text.js";
import { awkward, certificateOf, results } from "./certificates.js";

const { held, exact, unoffered, inside, failed } = results;
const text = (certificate) => certificateText(certificate, picocolors.createColors(false));
const xml = (certificate) => new DOMParser().parseFromString(certificateJunit(certificate), "text/xml");

describe("text", () => {
  it("has a row for each claim, and one line for all that the protocol cannot reach", () => {
    expect(text(certificateOf([held, exact, unoffered, inside, inside]))).toMatchInlineSnapshot(`
      "Subject  mine
      Command  python3 'my file.py'
      Offers   field
      Run      seed 5, 100 runs, float64
      Versions hopfield-tsp 1.2.3

               Claim    Cases   Undecided   Cities   Worst error
      passed   field      100           4       12         12.4%
      passed   swap         1                                  0
      skipped  energy   the subject does not offer energy

      Cities is the size of the largest network tried. Worst error is a share of the error that rounding could explain.
      Also skipped: 2 claims on a solver's insides, which the protocol cannot ask for.
      Undecided, so counted neither way: 4 cases where the gain is below rounding.

      PASSED: 2 claims held on 97 cases, 1 skipped."
    `);
  });

  it.each([
    [[held, failed, unoffered], {}, "FAILED: 1 claim failed, 1 held, 1 skipped."],
    [[unoffered], {}, "FAILED: nothing was checked."],
    [[held], { selection: "chosen" }, "PASSED: 1 chosen claim held on 96 cases."],
    [[exact], { selection: "replay" }, "PASSED: 1 replayed claim held on 1 case."],
    [
      [held],
      { shard: { index: 2, count: 3 } },
      "PARTIAL: in shard 2/3, 1 claim held on 96 cases; merge the shards for a verdict.",
    ],
  ])("ends on the verdict (%#)", (claims, changes, verdict) => {
    expect(text(certificateOf(claims, changes)).split("\n").at(-1)).toBe(verdict);
  });

  it("gives the third failure and later ones only their message", () => {
    const shown = text(certificateOf([failed, failed, failed]));
    expect([/Diagnosis/g, /distances/g, /--claim ID/g].map((word) => shown.match(word).length)).toEqual([3, 2, 1]);
    expect(text(certificateOf([failed, failed]))).not.toContain("--claim ID");
  });

  it("explains a failure, and sends no control character of the subject's to the terminal", () => {
    expect(text(awkward)).toContain("✗ saddle: The saddle is right. (Eq 1)\n\n    The saddle differs.\n");
    expect(text(awkward)).not.toContain("\u001b");
  });
});

describe("JUnit", () => {
  it("has a test case for each claim", () => {
    const document = xml(awkward);
    const suite = document.querySelector("testsuite");
    expect(["tests", "failures", "skipped"].map((name) => suite.getAttribute(name))).toEqual(["5", "1", "2"]);
    expect([...document.querySelectorAll("testcase")].map((test) => test.firstElementChild.tagName)).toEqual([
      "system-out",
      "system-out",
      "skipped",
      "skipped",
      "failure",
    ]);
    expect(document.querySelector("failure").textContent).toContain('<script>alert("x")</script>');
    expect(document.querySelector("script")).toBeNull();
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
  expect(markdown).toMatch(/\| field +\| Eq 1 +\| passed +\| +100 \| +4 \| +12 \| +12\.4% \|/);
  expect(markdown).toContain("\n    The saddle differs.\n    Diagnosis: the bias is C·n²\n");
  expect(markdown).toMatch(/\| tied +\| +31 \|/);
});
