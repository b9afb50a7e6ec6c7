import { beforeEach, expect, it, vi } from "vitest";
import { InputError } from "../../../model/errors.js";
import { ClaimError } from "../../../properties/runner/case.js";
import "../../../properties/runner/worker.js";

const port = vi.hoisted(() => ({ on: vi.fn(), postMessage: vi.fn() }));
const runClaim = vi.hoisted(() => vi.fn());

vi.mock("node:worker_threads", async (original) => ({
  ...(await original()),
  parentPort: port,
  workerData: { seed: 5, runs: 7, precision: "float32", claims: ["field-agrees", "energy-agrees"] },
}));
vi.mock("../../../properties/runner/run.js", async (original) => ({ ...(await original()), runClaim }));

const shard = { index: 2, count: 3 };
const [, listener] = port.on.mock.calls.find(([event]) => event === "message");

/** What the thread says when it is sent the second claim. */
async function reports() {
  await listener({ claim: 1, shard });
  return port.postMessage.mock.calls.flat();
}

beforeEach(() => {
  port.postMessage.mockClear();
});

it("tries the shard that it is sent, and says what it is trying", async () => {
  runClaim.mockImplementation(async (_subject, { id }, { precision }, { seed, runs, shard }, { onCase, onAttempt }) => {
    onCase(1);
    onAttempt(1, "smaller");
    return { id, precision, seed, runs, shard };
  });
  expect(await reports()).toEqual([
    { kind: "trying", index: 1 },
    { kind: "trying", index: 1, input: "smaller" },
    { kind: "done", run: { id: "energy-agrees", precision: "float32", seed: 5, runs: 7, shard } },
  ]);
});

it.each([
  [new ClaimError("energy-agrees", 7, "why"), { kind: "claim-error", input: 7, cause: "why" }],
  [new InputError("too many", { code: "too-large" }), { kind: "refusal", code: "too-large", message: "too many" }],
])("sends %s as plain data", async (error, report) => {
  runClaim.mockRejectedValue(error);
  expect(await reports()).toEqual([report]);
});

it("dies of any other error", async () => {
  runClaim.mockRejectedValue(new RangeError("a fault"));
  await expect(reports()).rejects.toThrow(RangeError);
});
