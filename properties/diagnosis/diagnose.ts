// Naming the cause of a failure, by the diagnosis of the subject's model.
import { PAPER_FAMILY } from "../../model/families.js";
import { diagnosePaper } from "./paper.js";
import type { Diagnoser } from "./probing.js";

export const diagnose: Diagnoser = async (subject, scope, failure) => {
  const family = scope.declared === undefined ? PAPER_FAMILY : scope.declared.model?.family;
  return family === PAPER_FAMILY ? diagnosePaper(subject, scope, failure) : [];
};
