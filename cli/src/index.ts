#!/usr/bin/env node
import { exitCodeFor } from "./exit.js";
import { createProgram } from "./program.js";

try {
  await (await createProgram(process.argv[2])).parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
