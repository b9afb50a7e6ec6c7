import { createHash } from "node:crypto";

/** Of an answer's every bit. */
export function digestOf(answer) {
  const numbers = [];
  const words = [];
  const visit = (value) => {
    if (typeof value === "number") numbers.push(value);
    else if (Array.isArray(value)) {
      numbers.push(value.length);
      for (const entry of value) visit(entry);
    } else if (typeof value === "object" && value !== null) {
      for (const key in value) {
        words.push(key);
        visit(value[key]);
      }
    } else words.push(numbers.length, String(value));
  };
  visit(answer);
  return createHash("sha1").update(Float64Array.from(numbers)).update(words.join()).digest("hex");
}

function outcomeOf(subject, op, request) {
  try {
    return { answer: subject[op](request) };
  } catch (error) {
    return { error };
  }
}

const digestOfOutcome = ({ answer, error }) => (error ? `${error.code}: ${error}` : digestOf(answer));

/** The subject's operations, each of which notes in `transcript` what it was asked and what it answered. */
export function recording(subject, ops, transcript) {
  const recorded = (op) => (request) => {
    const began = performance.now();
    const outcome = outcomeOf(subject, op, request);
    transcript.push({ op, request, digest: digestOfOutcome(outcome), milliseconds: performance.now() - began });
    if (outcome.error) throw outcome.error;
    return outcome.answer;
  };
  return Object.fromEntries(ops.map((op) => [op, recorded(op)]));
}

export function answersAsBefore(subject, transcript) {
  return transcript.every(({ op, request, digest }) => digestOfOutcome(outcomeOf(subject, op, request)) === digest);
}
