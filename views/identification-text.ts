// What `identify` found, for a terminal.
import { type Declaration, type FamilyParameters, type Model, PAPER_FAMILY } from "../model/families.js";
import { GENERAL_TERMS } from "../properties/diagnosis/families/terms.js";
import { ACTIVATION_FORMULAS, METHOD_NAMES, UPDATE_NAMES } from "../properties/diagnosis/families/variants.js";
import { writeNumber, writeProduct, writeSum } from "../properties/diagnosis/families/weights.js";
import { OWN_CONSTANTS } from "../properties/diagnosis/identify.js";
import type { Identified } from "../properties/runner/identify.js";
import { auditCommandLine } from "./audit-text.js";
import { NETWORK_NAMES, printable, WIDTH, wrapped } from "./text.js";

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export function identificationText(identified: Identified): string {
  const { model, findings, fault } = identified;
  const paragraphs = [
    wrapped(headline(identified)),
    ...findings.map(({ text }) => wrapped(text, WIDTH - 2).map((line, k) => (k === 0 ? "! " : "  ") + line)),
    fault === undefined ? [] : wrapped(`Some requests got no answer. The first: ${fault}`),
    ...(model === null ? [wrapped(advice(identified))] : modelParagraphs(identified, model)),
  ];
  return paragraphs
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function headline({ name, fits, model, ops, cities: [least, most] }: Identified): string {
  const asked = `its ${new Intl.ListFormat("en-GB").format(ops)} on ${least === most ? least : `${least} to ${most}`} cities`;
  if (model === null) return `No model fits ${printable(name)}, judging by ${asked}.`;
  const network = NETWORK_NAMES[model.family];
  return fits
    ? `${printable(name)} computes ${network}, judging by ${asked}.`
    : `No model fits ${printable(name)} as it is, judging by ${asked}. The nearest is ${network}, from which it differs as follows.`;
}

function advice({ ops }: Identified): string {
  const constants = ops.includes("advance") ? ` ${OWN_CONSTANTS}` : "";
  return `Its answers are no fixed sum of the terms that these networks have. Check that the same request always gets the same answer, and that a state has a row for each city.${constants}`;
}

function modelParagraphs(identified: Identified, model: Model): string[][] {
  const { dynamics, sent } = identified;
  const audit = auditCommandLine(model);
  return [
    equation(identified, model),
    dynamics === undefined ? [] : wrapped(stepSentence(dynamics)),
    wrapped(`The family is ${model.family}, with ${assignments(model.parameters ?? {})}.${remarks(identified, model)}`),
    sent === undefined
      ? []
      : wrapped(`The program takes parameters from its requests, and was sent ${assignments(sent)}.`),
    [
      "To certify it, declare this in its hello, and run certify:",
      ...indented([
        `"model": ${spaced(model)}`,
        ...(dynamics === undefined ? [] : [`"dynamics": ${spaced(dynamics)}`]),
      ]),
    ],
    audit === undefined
      ? wrapped(
          "audit can say which parameters give tours for hopfield-tank, sum-to-one, qubo and talavan-yanez, with weights that are not negative. It does not cover this model.",
        )
      : ["To learn whether these parameters give tours on the cities in FILE:", ...indented([audit])],
  ];
}

function equation({ coefficients, ops }: Identified, { family, normalise, parameters }: Model): string[] {
  const divided = normalise === "max" ? " The distances d are divided by the longest." : "";
  if (coefficients === null || family === PAPER_FAMILY) {
    return wrapped("Its field is that of the paper, in which A, B, D and N′ follow from C and the distances.");
  }
  const sums = `R[x] is the sum of city x's outputs, S[i] that of position i's, and Z that of all.${divided}`;
  if (family === "qubo") {
    const formula = `E = ${writeNumber(parameters?.penalty ?? 0)}·(Σx (R[x] − 1)² + Σi (S[i] − 1)²) + Σx,y,i d[x,y]·v[x,i]·v[y,i+1]`;
    return ["On states of 0 and 1, and up to a constant, its energy is", ...indented([formula]), ...wrapped(sums)];
  }
  const summands = Object.entries(GENERAL_TERMS).flatMap(([name, { formula }]) => {
    const weight = coefficients[name as keyof typeof coefficients] * (formula.startsWith("−") ? -1 : 1);
    const unseen = name.startsWith("beta") && ops.join() === "weights";
    return weight === 0 || unseen ? [] : writeProduct(weight, formula === "1" ? [] : [formula.replace(/^−/, "")]);
  });
  const lines = writeSum(summands).split(/ (?=[+−] \S*Σy|[+−] [\d.e+-]+(?: |$))/);
  return [
    ops.join() === "energy" ? "Minus the gradient of its energy is" : "Its field is",
    ...indented(lines.map((line, k) => (k === 0 ? "h[x,i] = " : " ".repeat(9)) + line)),
    ...wrapped(sums),
  ];
}

function stepSentence({ activation, integrator, update, tau }: Declaration["dynamics"]): string {
  const slope = tau === null ? "h" : tau === 1 ? "h − u" : `h − u/${tau ?? "tau"}`;
  return `It steps du/dt = ${slope} by ${METHOD_NAMES[integrator]}, with the neurons updated ${UPDATE_NAMES[update]}. The activation is ${ACTIVATION_FORMULAS[activation]}.`;
}

function remarks({ coefficients, ops }: Identified, { family }: Model): string {
  if (ops.join() === "weights") return " The weights hold no bias, so the parameters of the bias are not known.";
  if (coefficients === null) return "";
  const { a, b, c, s, f, g, beta, betaPerCity } = coefficients;
  if (f !== g) return " Its field is not a gradient, so its energy need not fall.";
  const hasFixedTarget =
    family === "general" && c !== 0 && betaPerCity === 0 && Math.abs(s - a - b) <= 1e-9 * Math.abs(s);
  return hasFixedTarget
    ? ` That is a Hopfield–Tank network whose n + sigma is ${writeNumber(beta / c)} for any number of cities.`
    : "";
}

function assignments(parameters: FamilyParameters): string {
  return new Intl.ListFormat("en-GB").format(
    Object.entries(parameters).map(([name, value]) => `${name} = ${writeNumber(value)}`),
  );
}

function spaced(value: object): string {
  return JSON.stringify(value).replace(/[:,]/g, "$& ");
}
