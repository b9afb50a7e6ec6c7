// The words and figures that every view of a certificate shares: the verdict, its scope, and what was left out.
import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { undecidedCases } from "../../properties/runner/tally.js";
import { counted, NETWORK_NAMES } from "../text.js";

export const COLUMNS = ["Cases", "Undecided", "Cities", "Worst error"] as const;

export const LEGEND = "Worst error is a share of the error that the claim allows.";

export interface Headline {
  readonly word: string;
  /** What the verdict is about, such as "field and advance of a Hopfield–Tank network, 4 to 10 cities". */
  readonly scope: string;
  /** How many claims failed and held. Empty if nothing was checked. */
  readonly counts: string;
}

export function headline(certificate: Certificate): Headline {
  const { verdict, shard, selection } = certificate;
  const [passed, failed] = [withStatus(certificate, "passed"), withStatus(certificate, "failed")];
  const word = verdict.toUpperCase();
  const noun = { all: "claim", chosen: "chosen claim", replay: "replayed claim" }[selection];
  const cases = counted(
    passed.reduce((sum, result) => sum + result.cases - undecidedCases(result), 0),
    "case",
  );
  const held = `${counted(passed.length, noun)} held on ${cases}`;
  if (verdict === "partial") {
    const counts = `In shard ${shard?.index}/${shard?.count}, ${held}. Merge the shards for a verdict.`;
    return { word, scope: scopeOf(certificate), counts };
  }
  if (passed.length + failed.length === 0) return { word, scope: "nothing was checked", counts: "" };
  const counts =
    failed.length === 0 ? held : `${counted(failed.length, noun)} failed, and ${passed.length || "none"} held`;
  return { word, scope: scopeOf(certificate), counts: `${counts}.` };
}

export function withStatus({ claims }: Certificate, status: ClaimResult["status"]): ClaimResult[] {
  return claims.filter((result) => result.status === status);
}

/** Only what was tried counts: an operation that no claim asked for, and a size that no case had, are left out. */
function scopeOf(certificate: Certificate): string {
  const { subject, precision, claims } = certificate;
  if (claims[0].counterexample?.request.op === "hello") return "the program got no further than hello";
  const tried = claims.filter(({ status }) => status !== "skipped");
  if (tried.length === 0) return "no case falls to this shard";
  const ops = subject.ops.filter((op) => tried.some(({ needs }) => needs?.includes(op) ?? true));
  const network = NETWORK_NAMES[subject.declared?.model?.family ?? "talavan-yanez"];
  const parts = [
    subject.builtIn ? "the built-in solver" : ops.length === 0 ? subject.name : `${inWords(ops)} of ${network}`,
    cityRange(tried) && `${cityRange(tried)} cities`,
    precision === "float32" && "in single precision",
    subject.declared?.digits !== undefined && `to ${subject.declared.digits} digits`,
  ];
  return parts.filter(Boolean).join(", ");
}

function cityRange(results: readonly ClaimResult[]): string {
  const most = Math.max(...results.map(({ largestNetwork = 0 }) => largestNetwork));
  const least = Math.min(...results.map(({ smallestNetwork = Infinity }) => smallestNetwork));
  if (most === 0) return "";
  if (least === Infinity) return `up to ${most}`;
  return least === most ? String(most) : `${least} to ${most}`;
}

/** A claim's entries under COLUMNS. */
export function figures(result: ClaimResult): string[] {
  if (result.status === "failed") return [`at ${result.cases}`, "", "", ""];
  const { cases, worstShare } = result;
  return [String(cases), String(undecidedCases(result) || ""), cityRange([result]), percent(worstShare)];
}

/** Rounded up, so that an error is never understated. */
function percent(share: number | undefined): string {
  if (share === undefined) return "";
  return share === 0 ? "0" : `${(Math.ceil(Number((share * 1000).toPrecision(12))) / 10).toFixed(1)}%`;
}

/**
 * The skipped claims in one line, which says what to offer next. Claims that no such subject could face, as they look
 * inside a solver, are not counted unless they were asked for.
 */
export function skippedLine(certificate: Certificate): string | undefined {
  const { selection } = certificate;
  const skipped = withStatus(certificate, "skipped").filter(
    ({ skipped }) => selection !== "all" || skipped?.kind !== "outside-protocol",
  );
  if (skipped.length === 0) return undefined;
  const lacking = ({ skipped }: ClaimResult): string => {
    if (skipped?.kind === "too-small") return "more cities";
    return skipped?.kind === "not-offered" ? skipped.reason.replace(/.* offer /, "").replaceAll(", ", " with ") : "";
  };
  const offers = groupBy(skipped.filter(lacking), lacking)
    // 2-opt has many claims, and they say nothing about the network.
    .sort((a, b) => Number(lacking(a[0]) === "twoOpt") - Number(lacking(b[0]) === "twoOpt") || b.length - a.length)
    .map((group) => `${lacking(group[0])} (${group.length})`);
  const reasons = groupBy(
    skipped.filter((result) => !lacking(result)),
    (result) => result.skipped?.reason ?? "",
  ).map((group) => `For ${group.length === 1 ? group[0].id : `${group.length} of them`}, ${group[0].skipped?.reason}.`);
  const advice = offers.length > 0 ? [`To check more, offer ${inWords(offers, "or")}.`] : [];
  return [`Skipped: ${counted(skipped.length, "claim")}.`, ...advice, ...reasons].join(" ");
}

/** What the verdict leaves unsaid: the run's own notes, and why cases were undecided. */
export function notes(certificate: Certificate): string[] {
  const undecided = Object.entries(totals(certificate, "undecided")).map(
    ([reason, count]) => `Undecided, so counted neither way: ${counted(count, "case")} where ${reason}.`,
  );
  return [...(certificate.notes ?? []), ...undecided];
}

export function facts({ subject, seed, runs, precision, shard, selection, versions }: Certificate): [string, string][] {
  const depth = selection === "replay" ? "stored inputs" : `seed ${seed}, ${counted(runs, "run")}`;
  const entries: [string, string | undefined][] = [
    ["Subject", subject.name],
    ["Command", subject.command && commandLine(subject.command)],
    ["Offers", [...subject.ops, ...subject.features].join(", ")],
    ["Model", settings(subject.declared?.model)],
    ["Dynamics", settings(subject.declared?.dynamics)],
    ["Run", `${depth}, ${precision}${shard ? `, shard ${shard.index}/${shard.count}` : ""}`],
    [
      "Versions",
      Object.entries(versions)
        .map((entry) => entry.join(" "))
        .join(", "),
    ],
  ];
  return entries.filter((entry): entry is [string, string] => Boolean(entry[1]));
}

/** What a program declared, as "hopfield-tank, C = 200, normalise = max". */
function settings(declared: object | undefined): string {
  const parts = Object.entries(declared ?? {}).map(([name, value]) => {
    if (typeof value !== "object" || value === null) return name === "family" ? value : `${name} = ${value}`;
    return name === "parameters" ? settings(value) : `${name}: (${settings(value)})`;
  });
  return parts.filter(Boolean).join(", ");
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

/** "a, b and c". */
export function inWords(items: readonly (string | number)[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function groupBy<Item>(items: readonly Item[], key: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  return [...groups.values()];
}
