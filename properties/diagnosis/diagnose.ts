// Naming the cause of a failure, by the diagnosis of the subject's model.
import { PAPER_FAMILY } from "../../model/families.js";
import { diagnoseFamily } from "./families/diagnose.js";
import { diagnosePaper } from "./paper.js";
import type { Diagnoser } from "./probing.js";

export const diagnose: Diagnoser = async (subject, scope, failure) => {
  const family = scope.declared === undefined ? PAPER_FAMILY : scope.declared.model?.family;
  if (family === undefined) return [];
  const onOutputs = failure.every(({ request }) => request.op !== "advance");
  return (family === PAPER_FAMILY && onOutputs ? diagnosePaper : diagnoseFamily)(subject, scope, failure);
};
