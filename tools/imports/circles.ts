// Imports that run in a circle between folders. Biome finds circles of files, and holds the top-level folders to their order.
import { posix } from "node:path";
import ts from "typescript";

interface Import {
  readonly file: string;
  readonly target: string;
  /** The two entries of the deepest folder that holds both files: each is a folder within it, or the file itself. */
  readonly from: string;
  readonly to: string;
}

function importsOf(file: string, text: string): Import[] {
  const relative = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith("."));
  return relative.map(({ fileName }) => {
    const target = posix.join(posix.dirname(file), fileName).replace(/\.js$/, ".ts");
    const [ours, theirs] = [file, target].map((path) => path.split("/"));
    const depth = ours.findIndex((name, k) => name !== theirs[k]) + 1;
    return { file, target, from: ours.slice(0, depth).join("/"), to: theirs.slice(0, depth).join("/") };
  });
}

/** A sentence for each import that lies on a circle, at any level. `sources` has each file's text by its path. */
export function circularImports(sources: Readonly<Record<string, string>>): string[] {
  const imports = Object.entries(sources).flatMap(([file, text]) => importsOf(file, text));
  const leadsBack = ({ from, to }: Import): boolean => {
    const reached = new Set([to]);
    for (const entry of reached) for (const next of imports) if (next.from === entry) reached.add(next.to);
    return reached.has(from);
  };
  return imports
    .filter(leadsBack)
    .map(({ file, target, from, to }) => `${file} imports ${target}, and ${to} depends on ${from}.`);
}
