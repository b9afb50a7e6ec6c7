import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { undecidedCases } from "../../properties/runner/tally.js";
import { counted } from "../text.js";

// The words and figures that every view of a certificate shares.

export const COLUMNS = ["Cases", "Undecided", "Cities", "Worst error"] as const;

export const LEGEND =
  "Cities is the size of the largest network tried. Worst error is a share of the error that rounding could explain.";

/** A claim's entries under COLUMNS. */
export function figures(result: ClaimResult): string[] {
  if (result.status === "failed") return [`at ${result.cases}`, "", "", ""];
  const { cases, largestNetwork, worstShare } = result;
  return [cases, undecidedCases(result), largestNetwork].map((n) => (n ? String(n) : "")).concat(percent(worstShare));
}

/** Rounded up, so that an error is never understated. */
function percent(share: number | undefined): string {
  if (share === undefined) return "";
  return share === 0 ? "0" : `${(Math.ceil(Number((share * 1000).toPrecision(12))) / 10).toFixed(1)}%`;
}

/** The claims that get a row. Those that look inside a solver are summed up in one note. */
export function listed({ claims }: Certificate): ClaimResult[] {
  return claims.filter(({ skipped }) => skipped?.kind !== "outside-protocol");
}

export function headline(certificate: Certificate): { word: string; detail: string } {
  const { verdict, shard, selection } = certificate;
  const [passed, failed, skipped] = ["passed", "failed", "skipped"].map((status) =>
    listed(certificate).filter((result) => result.status === status),
  );
  const noun = selection === "all" ? "claim" : selection === "chosen" ? "chosen claim" : "replayed claim";
  const cases = passed.reduce((sum, result) => sum + result.cases - undecidedCases(result), 0);
  const held = `${counted(passed.length, noun)} held on ${counted(cases, "case")}`;
  const rest = skipped.length > 0 ? `, ${skipped.length} skipped` : "";
  if (verdict === "passed") return { word: "PASSED", detail: `${held}${rest}` };
  if (verdict === "partial") {
    return {
      word: "PARTIAL",
      detail: `in shard ${shard?.index}/${shard?.count}, ${held}${rest}; merge the shards for a verdict`,
    };
  }
  if (failed.length === 0) return { word: "FAILED", detail: "nothing was checked" };
  return { word: "FAILED", detail: `${counted(failed.length, noun)} failed, ${passed.length} held${rest}` };
}

export function facts({ subject, seed, runs, precision, shard, selection, versions }: Certificate): [string, string][] {
  const depth = selection === "replay" ? "stored inputs" : `seed ${seed}, ${counted(runs, "run")}`;
  const entries: [string, string | undefined][] = [
    ["Subject", subject.name],
    ["Command", subject.command && commandLine(subject.command)],
    ["Offers", [...subject.ops, ...subject.features].join(", ") || undefined],
    ["Run", `${depth}, ${precision}${shard ? `, shard ${shard.index}/${shard.count}` : ""}`],
    [
      "Versions",
      Object.entries(versions)
        .map((entry) => entry.join(" "))
        .join(", "),
    ],
  ];
  return entries.filter((entry): entry is [string, string] => entry[1] !== undefined);
}

/** What the table leaves unsaid: claims beyond the protocol, and why cases were undecided. */
export function notes(certificate: Certificate): string[] {
  const inside = certificate.claims.length - listed(certificate).length;
  const reasons = Object.entries(totals(certificate, "undecided"));
  return [
    ...(inside > 0
      ? [`Also skipped: ${counted(inside, "claim")} on a solver's insides, which the protocol cannot ask for.`]
      : []),
    ...reasons.map(
      ([reason, count]) => `Undecided, so counted neither way: ${counted(count, "case")} where ${reason}.`,
    ),
  ];
}

export function totals({ claims }: Certificate, field: "undecided" | "coverage"): Record<string, number> {
  const sums = new Map<string, number>();
  for (const [key, count] of claims.flatMap((result) => Object.entries(result[field] ?? {}))) {
    sums.set(key, (sums.get(key) ?? 0) + count);
  }
  return Object.fromEntries([...sums].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Words as a POSIX shell would need them typed. */
export function commandLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
}
