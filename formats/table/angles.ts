import { type DecimalMark, parseNumber } from "../input/numbers.js";

/** An angle in degrees, or NaN: 48.14, 48.14° N, S 33.9 or 48°8′24″N. `hemispheres` is the positive, then the negative. */
export function parseDegrees(text: string, hemispheres: "NS" | "EW"): number {
  // No angle has thousands, so either mark is a decimal one.
  const number = (part: string): number => parseNumber(part, markIn(part));
  const side = new RegExp(`^[${hemispheres}]|[${hemispheres}]$`, "i");
  const hemisphere = side.exec(text)?.[0].toUpperCase();
  const angle = text.replace(side, "").trim();
  const parts = /^([^°º]+)[°º] ?(?:([\d.,]+)['′’] ?(?:([\d.,]+)(?:["″”]|''))?)?$/.exec(angle) ?? [angle, angle];
  const [degrees, minutes, seconds] = [parts[1].trimEnd(), parts[2] ?? "0", parts[3] ?? "0"].map(number);
  const isSigned = degrees < 0 || Object.is(degrees, -0);
  if (minutes >= 60 || seconds >= 60 || (isSigned && hemisphere)) return Number.NaN;
  const size = Math.abs(degrees) + minutes / 60 + seconds / 3600;
  return isSigned || hemisphere === hemispheres[1] ? -size : size;
}

function markIn(text: string): DecimalMark {
  return text.includes(",") ? "comma" : "point";
}
