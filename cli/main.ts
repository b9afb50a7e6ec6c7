#!/usr/bin/env node
// Checks the version of Node.js before the program is loaded, since an old one fails on it with an obscure error.
// This file must parse on Node.js 12, so it has no `?.`, `??` or top-level `await`. The range is `engines` in package.json.
const [major, minor] = process.versions.node.split(".").map(Number);

if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) void import("./program.js");
else {
  console.error(
    `error: hopfield-tsp needs Node.js 20.19, or 22.12 or later, and this is ${process.versions.node}.`,
    "Get a current one from https://nodejs.org, or with: conda install -c conda-forge nodejs",
  );
  process.exitCode = 2;
}
