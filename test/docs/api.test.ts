import ts from "typescript";
import { expect, it } from "vitest";

const ENTRY_POINTS = {
  "hopfield-tsp": "index.ts",
  "hopfield-tsp/reference": "reference/index.ts",
  "hopfield-tsp/optimized": "optimized/index.ts",
  "hopfield-tsp/properties": "properties/index.ts",
};
const WIDTH = 100;

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  ".",
);
const program = ts.createProgram(Object.values(ENTRY_POINTS), options);
const checker = program.getTypeChecker();

const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)).trim();
const oneLine = (text) => text.replace(/\s+/g, " ");
const typeText = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope);
const isOwn = ({ declarations }) =>
  declarations?.some((node) => !node.getSourceFile().fileName.includes("node_modules"));

function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const beside = ts.findAncestor(exported.declarations[0], ts.isExportDeclaration)?.jsDoc?.at(-1).comment;
    return { name: exported.name, symbol, comment: (isOwn(symbol) ? commentOf(symbol) : beside) ?? "" };
  });
}

function signatureText(name, signature) {
  const parameters = signature.parameters.map((parameter) => {
    const node = parameter.valueDeclaration;
    const label = `${node.dotDotDotToken ? "..." : ""}${ts.isIdentifier(node.name) ? node.name.text : "options"}`;
    const type = node.type ? oneLine(node.type.getText()) : typeText(checker.getTypeOfSymbol(parameter));
    return `${label}${node.questionToken || node.initializer ? "?" : ""}: ${type}`;
  });
  const generics = signature.typeParameters ? `<${signature.typeParameters.map(typeText).join(", ")}>` : "";
  const result = name.startsWith("new ")
    ? ""
    : `: ${oneLine(signature.declaration?.type?.getText() ?? typeText(signature.getReturnType()))}`;
  const line = `${name}${generics}(${parameters.join(", ")})${result}`;
  return line.length <= WIDTH
    ? line
    : `${name}${generics}(\n${parameters.map((each) => `  ${each},\n`).join("")})${result}`;
}

/** Breaks what is still too wide at a space. */
const fitted = (code) => code.replace(new RegExp(`^(?=.{${WIDTH + 1}})(.{1,${WIDTH}}) `, "gm"), "$1\n    ");

function fieldsOf(type) {
  return type
    .getProperties()
    .filter(isOwn)
    .map((field) => {
      const optional = field.flags & ts.SymbolFlags.Optional;
      const shown = typeText(checker.getTypeOfSymbol(field));
      const text = `${field.name}${optional ? "?" : ""}: ${optional ? shown.replace(/ \| undefined/g, "") : shown}`;
      return `- \`${text.length > WIDTH ? field.name : text}\`${commentOf(field) && `: ${oneLine(commentOf(field))}`}`;
    });
}

/** What an export looks like in code, and its fields if it has any. */
function shapeOf({ name, symbol }) {
  if (!isOwn(symbol)) return {};
  if (!(symbol.flags & ts.SymbolFlags.Value)) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const isRecord = !type.isUnion() && !checker.isArrayLikeType(type) && type.getProperties().length > 0;
    if (isRecord) return { fields: fieldsOf(type) };
    return { code: symbol.declarations[0].getText().replace(/^export |\s*\/\*\*.*?\*\//gs, "") };
  }
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Class) {
    const code = type.getConstructSignatures().map((each) => signatureText(`new ${name}`, each));
    return { code: code.join("\n"), fields: fieldsOf(checker.getDeclaredTypeOfSymbol(symbol)) };
  }
  const calls = type.getCallSignatures().map((each) => signatureText(name, each));
  return { code: calls.join("\n") || `const ${name}: ${typeText(type)}` };
}

function sectionOf(entry, file, earlier) {
  const isValue = ({ symbol }) => Number((symbol.flags & ts.SymbolFlags.Value) !== 0);
  const sorted = exportsOf(file).sort((a, b) => isValue(b) - isValue(a) || a.name.localeCompare(b.name, "en"));
  const items = sorted.map((exported) => {
    const first = earlier.get(exported.symbol);
    if (first) return `### ${exported.name}\n\nThe same as in \`${first}\`.`;
    earlier.set(exported.symbol, entry);
    const { code, fields = [] } = shapeOf(exported);
    const parts = [
      `### ${exported.name}`,
      code && `\`\`\`ts\n${fitted(code)}\n\`\`\``,
      exported.comment,
      fields.join("\n"),
    ];
    return parts.filter(Boolean).join("\n\n");
  });
  return [`## ${entry}`, ...items].join("\n\n");
}

it("every export of every entry point has a doc comment", () => {
  const bare = Object.entries(ENTRY_POINTS).flatMap(([entry, file]) =>
    exportsOf(file).flatMap(({ name, comment }) => (comment ? [] : `${entry}: ${name}`)),
  );
  expect(bare).toEqual([]);
});

it("docs/reference/api.md is current (else: npm run generate)", async () => {
  const earlier = new Map();
  await expect(`# The API

Every name that the package exports, with its doc comment. \`npm run generate\` writes this page from the source.
[The library](library.md) shows them in use. Each entry point lists its functions and values first, and then its types.

${Object.keys(ENTRY_POINTS)
  .map((entry) => `- [\`${entry}\`](#${entry.replace("/", "")})`)
  .join("\n")}

${Object.entries(ENTRY_POINTS)
  .map(([entry, file]) => sectionOf(entry, file, earlier))
  .join("\n\n")}
`).toMatchFileSnapshot("../../docs/reference/api.md");
});
