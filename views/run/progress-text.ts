import type { Progress } from "../../optimized/trials/progress.js";
import { formatLength, formatSeconds } from "../text.js";

/** One line for a terminal. What matters most comes first, because a narrow one cuts off the end. */
export function progressText(progress: Progress | undefined, seconds: number): string {
  const elapsed = whole(Math.floor(seconds));
  if (progress === undefined) return `${elapsed}, preparing`;
  const { trials, finished, best, running, secondsLeft } = progress;
  const [trial] = running;
  const left = secondsLeft ?? trial?.secondsLeftInStage;
  const scope = secondsLeft === undefined ? " in this stage" : "";
  return [
    elapsed,
    trials > 1 && `${finished}/${trials} trials`,
    trial && `${trial.stage}, step ${trial.steps}`,
    left !== undefined && `about ${whole(Math.max(1, Math.round(left)))} left${scope}`,
    best && `best ${formatLength(best.length)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function whole(seconds: number): string {
  return seconds === 0 ? "0 s" : formatSeconds(seconds);
}
