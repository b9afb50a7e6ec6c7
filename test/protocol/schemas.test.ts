import { expect, it } from "vitest";
import { z } from "zod";
import { certificateSchema } from "../../properties/runner/certificate.js";
import { replaySchema } from "../../properties/runner/replay.js";
import { vectorFileSchema } from "../../properties/vectors/file.js";
import { replySchema, requestSchema, resultSchemas } from "../../protocol/operations.js";

const published = [
  ["request", "A request of the hopfield-tsp protocol, versions 1 and 2", requestSchema],
  ["reply", "A reply of the hopfield-tsp protocol, versions 1 and 2", replySchema],
  ["results", "The result of each operation, under the operation's name", z.object(resultSchemas).partial()],
  ["certificate", "What hopfield-tsp certify --json prints", certificateSchema],
  ["replay", "What hopfield-tsp certify --replay reads", replaySchema],
  ["vectors", "What hopfield-tsp vectors writes", vectorFileSchema],
];

it.each(published)("schemas/%s.schema.json is current (else: npm run generate)", async (name, title, schema) => {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io: "input" });
  const text = `${JSON.stringify({ $schema, title, ...rest }, null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(`../../schemas/${name}.schema.json`);
});
