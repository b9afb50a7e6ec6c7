/** The mutants of the WebAssembly kernel's source. AssemblyScript has TypeScript's syntax, so TypeScript parses it. */

import type { Position } from "@stryker-mutator/api/core";
import ts from "typescript";
import type { Mutant } from "./mutants.js";

/** Each is replaced by the other: operators, and the names of built-in functions and of SIMD instructions. */
const OPPOSITES = [
  ["+", "-"],
  ["*", "/"],
  ["+=", "-="],
  ["*=", "/="],
  ["<", "<="],
  [">", ">="],
  ["===", "!=="],
  ["&&", "||"],
  ["&", "|"],
  ["<<", ">>"],
  ["true", "false"],
  ["min", "max"],
  ["pmin", "pmax"],
  ["add", "sub"],
  ["mul", "div"],
  ["lt", "ge"],
  ["gt", "le"],
  ["eq", "ne"],
  ["and", "or"],
  ["abs", "neg"],
] as const;

const OPPOSITE = new Map<string, string>(OPPOSITES.flatMap((pair) => [pair, [pair[1], pair[0]] as const]));

/** Every mutant of one file, in the order of the source. Some may not compile. */
export function mutantsOf(file: string, source: string): Mutant[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const positionOf = (offset: number): Position => {
    const { line, character } = tree.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character + 1 };
  };
  const mutants: Mutant[] = [];
  const replace = (node: ts.Node, kind: string, replacement: string | undefined): void => {
    const location = { start: positionOf(node.getStart()), end: positionOf(node.end) };
    if (replacement !== undefined) mutants.push({ file, location, kind, original: node.getText(), replacement });
  };
  const reverse = (node: ts.Node, kind: string): void => replace(node, kind, OPPOSITE.get(node.getText()));

  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node)) reverse(node.operatorToken, "Operator");
    if (ts.isCallExpression(node)) {
      const callee = node.expression;
      reverse(ts.isPropertyAccessExpression(callee) ? callee.name : callee, "Instruction");
    }
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) reverse(node, "Boolean");
    if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
      const condition = ts.isIfStatement(node) ? node.expression : node.condition;
      for (const constant of ["true", "false"]) replace(condition, "Condition", constant);
    }
    if (ts.isExpressionStatement(node)) replace(node, "Statement", "{}");
    // The first values of the settings are never read, and the other constants are sizes and offsets in the layout.
    if (ts.isNumericLiteral(node) && ts.findAncestor(node, ts.isFunctionDeclaration)) {
      replace(node, "Number", `${Number(node.text) + 1}`);
    }
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return mutants;
}

/** The source with the mutant in it. */
export function withMutant(source: string, { location: { start }, original, replacement }: Mutant): string {
  const linesBefore = source.split("\n").slice(0, start.line - 1);
  const offset = linesBefore.reduce((total, line) => total + line.length + 1, start.column - 1);
  return source.slice(0, offset) + replacement + source.slice(offset + original.length);
}
