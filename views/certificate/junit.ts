// A certificate as JUnit XML, with one test case for each claim.
import { createHash } from "node:crypto";
import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { detailsOf } from "../../properties/runner/explanation.js";
import { type Markup, markup } from "../markup.js";
import { type CauseReport, causeReports, replayCommand, type ViewOptions } from "./causes.js";
import { COLUMNS, facts, figures, headline, notes, skippedLine, withStatus } from "./summary.js";

export function certificateJunit(certificate: Certificate, options: ViewOptions = {}): string {
  const { claims, shard, subject, verdict } = certificate;
  const { word, scope, counts } = headline(certificate);
  const causes = causeReports(certificate, options);
  // A CI server shows a suite of skipped tests as green.
  const vacuous = verdict === "failed" && causes.length === 0;
  const name = `${subject.name}${shard ? ` (shard ${shard.index}/${shard.count})` : ""}`;
  const time = (ids: readonly string[]): string =>
    ids.reduce((sum, id) => sum + (options.seconds?.get(id) ?? 0), 0).toFixed(3);
  const failures = withStatus(certificate, "failed").length + Number(vacuous);
  const totals = markup`tests="${claims.length + Number(vacuous)}" failures="${failures}" errors="0" time="${time(claims.map(({ id }) => id))}"`;
  const testCase = (id: string, content: Markup): Markup => markup`
    <testcase name="${id}" classname="${className(certificate)}" time="${time([id])}">
      ${content}
    </testcase>`;
  const properties = [["Verdict", `${word}: ${scope}`], ...facts(certificate)];
  const summary = [
    `${word}: ${scope}.`,
    counts,
    ...causes.map(({ title }) => title),
    skippedLine(certificate),
    ...notes(certificate),
  ];
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="hopfield-tsp certify" ${totals}>
  <testsuite name="${name}" ${totals} skipped="${withStatus(certificate, "skipped").length}">
    <properties>${properties.map(([key, value]) => markup`\n      <property name="${key}" value="${value}"/>`)}
    </properties>${claims.map((result) => testCase(result.id, outcome(result, certificate, causes, options)))}${
      vacuous && testCase("something-was-checked", markup`<failure message="Nothing was checked." type="vacuous"/>`)
    }
    <system-out>${summary.filter(Boolean).join("\n")}</system-out>
  </testsuite>
</testsuites>
`.source;
}

/** CI servers merge the cases of one class and name. Two programs may share a name, so the command counts too. */
function className({ subject, precision, shard }: Certificate): string {
  const name = subject.name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const digest = createHash("sha256")
    .update(JSON.stringify([subject.name, subject.command, precision]))
    .digest("hex");
  return `hopfield-tsp.certify.${name || "subject"}-${digest.slice(0, 6)}${shard ? `.shard-${shard.index}-of-${shard.count}` : ""}`;
}

function outcome(
  result: ClaimResult,
  certificate: Certificate,
  causes: readonly CauseReport[],
  options: ViewOptions,
): Markup {
  const { id, statement, source, skipped, counterexample } = result;
  if (skipped) return markup`<skipped message="${skipped.reason}"/>`;
  const claim = `${statement} (${source})`;
  if (counterexample === undefined) {
    const measured = figures(result).flatMap((figure, i) => (figure ? `${COLUMNS[i]}: ${figure}.` : []));
    return markup`<system-out>${[claim, ...measured].join(" ")}</system-out>`;
  }
  const own = causes.filter(({ claims }) => claims.includes(id));
  const titles = own.map(({ title }) => title);
  const replay = replayCommand(certificate, id, options);
  const paragraphs = [
    [
      ...new Set([...titles, counterexample.message]),
      ...(own[0].claims[0] === id && own[0].errors ? [own[0].errors.caption] : []),
    ],
    [`The claim: ${claim}`, `Found with seed ${certificate.seed}.`, ...(replay ? [`To replay it: ${replay}`] : [])],
    detailsOf(counterexample),
  ];
  const text = paragraphs
    .map((lines) => lines.join("\n"))
    .join("\n\n")
    .trimEnd();
  return markup`<failure message="${titles.join(" ")}" type="${counterexample.kind}">${text}</failure>`;
}
