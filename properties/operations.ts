import type { ProtocolOperations } from "../protocol/operations.js";
import type { FastPathOperations } from "./fast-path-operations.js";
import type { FaceOperations, RunOperations, SampleOperations } from "./run-operations.js";
import type { Subject } from "./subject.js";
import type { TourOperations } from "./tour-operations.js";

/** Everything that a claim can ask: the protocol, and the operations that look inside a solver. */
export interface Operations
  extends ProtocolOperations,
    RunOperations,
    FastPathOperations,
    FaceOperations,
    TourOperations,
    SampleOperations {}

export type Operation = keyof Operations;

/** A subject that may also offer operations beyond the protocol, as the built-in solver does. */
export type InspectableSubject = Subject & Partial<Operations>;
