import type { Progress } from "../../properties/runner/plan.js";

const CLEAR_LINE = "\r\u001b[K";
const REDRAW_MILLISECONDS = 100;

export interface ClaimProgress {
  show(progress: Progress): void;
  clear(): void;
}

/** One line that is redrawn, on a terminal only. */
export function claimProgress(stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">): ClaimProgress {
  if (!stream.isTTY || process.env.TERM === "dumb") return { show: () => {}, clear: () => {} };
  let drawn = { claim: "", at: 0 };
  return {
    show({ claim, claimNumber, claims, caseNumber, cases }: Progress): void {
      if (claim === drawn.claim && Date.now() - drawn.at < REDRAW_MILLISECONDS) return;
      drawn = { claim, at: Date.now() };
      const line = `claim ${claimNumber}/${claims}, case ${caseNumber}/${cases}: ${claim}`;
      stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
    },
    clear: () => void stream.write(CLEAR_LINE),
  };
}
