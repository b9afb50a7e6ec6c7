import { afterEach, expect, it, vi } from "vitest";
import { claimProgress } from "../../../cli/support/certificate-output.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

it.each([
  [true, ["claim 1/2, case 1/9: a", "claim 1/2, case 3/9: a", "claim 1/2, case 4/9: a-lo", ""]],
  [false, []],
])("redraws one line, now and then, where isTTY is %s", (isTTY, lines) => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  const written = [];
  const progress = claimProgress({ isTTY, columns: 26, write: (text) => written.push(text) });
  const show = (claim, caseNumber) => progress.show({ claim, claimNumber: 1, claims: 2, caseNumber, cases: 9 });
  show("a", 1);
  show("a", 2);
  vi.advanceTimersByTime(100);
  show("a", 3);
  show("a-long-name", 4);
  progress.clear();
  expect(written).toEqual(lines.map((line) => `\r\u001b[K${line}`));
});
