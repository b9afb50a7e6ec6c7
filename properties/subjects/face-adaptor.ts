import { faceOf } from "../../optimized/basins/face.js";
import { FaceRun } from "../../optimized/basins/face-run.js";
import type { FaceOperations } from "../run-operations.js";

export const faceAdaptor: FaceOperations = {
  faceSaddles: ({ network }) => faceOf(network),
  faceRun: ({ network, start }) => {
    const run = new FaceRun(faceOf(network)).start(...start);
    const path = [start];
    return { path, winner: run.decide(() => path.push([run.x, run.y])) };
  },
};
