import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { explainFailure } from "../../properties/runner/explanation.js";
import { type Markup, markup } from "../markup.js";
import { COLUMNS, facts, figures } from "./summary.js";

/** One test case for each claim. */
export function certificateJunit(certificate: Certificate): string {
  const { claims, shard, subject, verdict } = certificate;
  const count = (status: ClaimResult["status"]): number => claims.filter((result) => result.status === status).length;
  // A CI server shows a suite of skipped tests as green.
  const vacuous = verdict === "failed" && count("failed") === 0;
  const name = `${subject.name}${shard ? ` (shard ${shard.index}/${shard.count})` : ""}`;
  const counts = markup`tests="${claims.length + Number(vacuous)}" failures="${count("failed") + Number(vacuous)}" errors="0"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="hopfield-tsp certify" ${counts}>
  <testsuite name="${name}" ${counts} skipped="${count("skipped")}">
    <properties>${facts(certificate).map(([key, value]) => markup`\n      <property name="${key}" value="${value}"/>`)}
    </properties>${claims.map((result) => testCase(result.id, outcome(result)))}${
      vacuous && testCase("something-was-checked", markup`<failure message="Nothing was checked." type="vacuous"/>`)
    }
  </testsuite>
</testsuites>
`.source;
}

function testCase(name: string, content: Markup): Markup {
  return markup`
    <testcase name="${name}" classname="hopfield-tsp.certify">
      ${content}
    </testcase>`;
}

function outcome(result: ClaimResult): Markup {
  const { statement, source, skipped, counterexample } = result;
  if (skipped) return markup`<skipped message="${skipped.reason}"/>`;
  const claim = `${statement} (${source})`;
  if (counterexample) {
    const text = [claim, "", ...explainFailure(counterexample)].join("\n");
    return markup`<failure message="${counterexample.message}" type="${counterexample.kind}">${text}</failure>`;
  }
  const measured = figures(result).flatMap((figure, i) => (figure ? `${COLUMNS[i]}: ${figure}.` : []));
  return markup`<system-out>${[claim, ...measured].join(" ")}</system-out>`;
}
