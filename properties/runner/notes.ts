// What the verdict on a program of protocol 2 leaves unsaid.
import type { Declaration } from "../../model/families.js";
import { RUN_ENDS } from "../claims/programs/runs.js";

interface Counted {
  readonly coverage?: Readonly<Record<string, number>>;
}

export function notesOn(declared: Declaration | undefined, claims: readonly Counted[]): string[] {
  if (declared === undefined) return [];
  return [onGradient(declared), onDigits(declared), onRuns(claims)].filter((note) => note !== undefined);
}

function onGradient({ model }: Declaration): string | undefined {
  const { family, parameters: { f, g } = {} } = model ?? {};
  const differ = family === "general" && (f === undefined || f !== g);
  if (family !== "sum-to-one-forward" && !differ) return undefined;
  return `The field of ${family}${differ ? " with f ≠ g" : ""} is not a gradient, so its energy need not fall.`;
}

function onDigits({ digits }: Declaration): string | undefined {
  if (digits === undefined) return undefined;
  return `The replies have ${digits} significant digits, and the bounds allow for that: a smaller error would pass.`;
}

function onRuns(claims: readonly Counted[]): string | undefined {
  const [tours, rounded, none] = [RUN_ENDS.tour, RUN_ENDS.rounded, RUN_ENDS.none].map((label) =>
    claims.reduce((sum, { coverage }) => sum + (coverage?.[label] ?? 0), 0),
  );
  const runs = tours + rounded + none;
  if (runs === 0) return undefined;
  const more = rounded === 0 ? "" : `, and ${rounded} more would if the outputs were rounded`;
  const share = `${tours} of ${runs} (${Math.round((100 * tours) / runs)}%)`;
  return `Whole runs that ended on a tour: ${share}${more}. A run that finds no tour fails no claim.`;
}
