// Joining the shards of a run into the certificate that the whole run would have given.
import { InputError } from "../../model/errors.js";
import { type Certificate, type ClaimResult, finishCertificate, type Shard } from "./certificate.js";
import { addTallies, skippedResult, type Tally, tallyResult } from "./tally.js";

export interface ShardFile {
  readonly file: string;
  readonly certificate: Certificate;
}

/** What the shards of one run have in common. */
const SHARED: Record<string, (certificate: Certificate) => unknown> = {
  "number of shards": ({ shard }) => shard?.count,
  seed: ({ seed }) => seed,
  "number of runs": ({ runs }) => runs,
  precision: ({ precision }) => precision,
  subject: ({ subject }) => subject,
  versions: ({ versions }) => Object.entries(versions).sort(),
  "list of claims": ({ claims }) => claims.map(({ id }) => id),
};

/** The certificate of the unsharded run. @throws InputError unless these are all of its shards, once each. */
export function mergeCertificates(files: readonly ShardFile[]): Certificate {
  const shards = inOrder(files);
  const claims = shards[0].claims.map((_, i) => mergeResults(shards.map((shard) => shard.claims[i])));
  return finishCertificate({ ...shards[0], shard: undefined, claims });
}

function inOrder(files: readonly ShardFile[]): Certificate[] {
  const { count } = shardOf(files[0]);
  const byIndex = new Map<number, ShardFile>();
  for (const item of files) {
    const { index } = shardOf(item);
    requireSameRun(item, files[0]);
    const other = byIndex.get(index);
    if (other)
      throw new InputError(`shard ${index}/${count} is given twice, also as ${other.file}`, { file: item.file });
    byIndex.set(index, item);
  }
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < 10; index++) {
    if (!byIndex.has(index)) missing.push(`${index}/${count}`);
  }
  if (missing.length > 0) {
    const more = count - byIndex.size - missing.length;
    const list = `${missing.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
    throw new InputError(missing.length === 1 ? `shard ${list} is missing` : `shards ${list} are missing`);
  }
  return [...byIndex].sort(([a], [b]) => a - b).map(([, { certificate }]) => certificate);
}

function shardOf({ file, certificate: { shard } }: ShardFile): Shard {
  if (shard === undefined) throw new InputError("this is a whole run, not one made with --shard I/N", { file });
  if (shard.index > shard.count) throw new InputError(`there is no shard ${shard.index}/${shard.count}`, { file });
  return shard;
}

function requireSameRun({ file, certificate }: ShardFile, first: ShardFile): void {
  for (const [name, read] of Object.entries(SHARED)) {
    const [here, there] = [certificate, first.certificate].map((each) => JSON.stringify(read(each)));
    if (here !== there) {
      throw new InputError(`a shard of another run: it has ${name} ${here}, and ${first.file} has ${there}`, { file });
    }
  }
}

/** One claim's results in the shards of a run, as its result in the whole. */
export function mergeResults(results: readonly ClaimResult[]): ClaimResult {
  // Skips that have nothing to do with a shard's own cases. After a hang, the unsharded run would have stopped too.
  const skip = results.find(({ skipped }) => skipped && !["undecided", "no-cases"].includes(skipped.kind))?.skipped;
  if (skip !== undefined) return skippedResult(results[0], skip);
  const [firstFailure] = results.filter(({ status }) => status === "failed").sort((a, b) => a.cases - b.cases);
  return firstFailure ?? tallyResult(results[0], results.reduce<Tally>(addTallies, { cases: 0 }));
}
