import type { Colors } from "picocolors/types.js";
import type { Audit, Half, Place, Witness } from "../properties/audit/audit.js";
import { counted, printable } from "./text.js";

const MAX_POSITIONS = 24;
const MAX_LISTED = 8;

export function auditText(audit: Audit, { bold, green, red, yellow }: Colors): string {
  const { A, B, C, D, nPrime, dL, dU } = audit.parameters;
  const values = Object.entries({ A, B, C, D, "N′": nPrime }).map(([name, value]) => `${name} = ${short(value)}`);
  const chains = audit.chains > 0 ? `, ${counted(audit.chains, "chain")} of fixed edges` : "";
  const scaled = audit.scale === 1 ? "" : `, once divided by ${short(audit.scale)}`;
  const paint = { proved: green, refuted: red, undecided: yellow };
  const section = (statement: string, { status, reason, witness }: Half): string[] => [
    "",
    `${bold(statement)}: ${paint[status](status)}`,
    ...[reason, ...(witness ? witnessLines(witness, audit.positions) : [])].map((line) => `  ${line}`),
  ];
  const { status, onVerticesAndEdges } = audit.onlyToursStable;
  return [
    `${printable(audit.name)}: ${counted(audit.cities, "city", "cities")}${chains}`,
    `Distances from ${short(dL)} to ${short(dU)}${scaled}`,
    values.join(", "),
    ...section("All tours are stable", audit.allToursStable),
    ...section("Only tours are stable", audit.onlyToursStable),
    ...(status !== "proved" && onVerticesAndEdges === "proved"
      ? [`  ${green("Proved")} all the same: every stable vertex, and every strict minimum, is a tour (Theorem B).`]
      : []),
  ].join("\n");
}

function witnessLines({ state, tour, rises, falls }: Witness, positions: number): string[] {
  const moves = [rises && `${named(rises)} rises`, falls && `${named(falls)} falls`].filter(Boolean).join(" and ");
  if (tour) return [`Tour: ${abridged(tour, MAX_POSITIONS, " ")}`, `The energy falls as ${moves}.`];
  const rows = Array.from({ length: Math.min(positions, MAX_POSITIONS) }, (_, i) => {
    const held = state
      .filter(({ position }) => position === i + 1)
      .map(({ city, output }) => (output === "1" ? `${city}` : `${city} (at ${fraction(output)})`));
    return `${String(i + 1).padStart(8)}  ${abridged(held, MAX_LISTED, ", ") || "none"}`;
  });
  return ["Position  Cities", ...rows, ...(positions > MAX_POSITIONS ? ["       …  --json has them all"] : [])];
}

function named({ city, position }: Place): string {
  return `city ${city} in position ${position}`;
}

function abridged(items: readonly unknown[], most: number, separator: string): string {
  return [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(separator);
}

function fraction(output: string): string {
  const [numerator, denominator] = output.split("/").map(BigInt);
  return output.length <= 9 ? output : `about ${short(Number((numerator * 10n ** 30n) / denominator) / 1e30)}`;
}

function short(value: number): number {
  return Number(value.toPrecision(7));
}
