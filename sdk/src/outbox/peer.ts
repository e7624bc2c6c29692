import { createRequire } from "node:module";
import { OutboxError } from "./error.js";

/** Loads an optional peer dependency. `install` names all that the caller needs. */
export function loadPeer<Module>(name: string, install: string): Module {
  const load = createRequire(import.meta.url);
  try {
    load.resolve(name);
  } catch (cause) {
    const message = `This outbox store needs the package ${name}, which is not installed. Run: npm install ${install}`;
    throw new OutboxError("unusable", message, { cause });
  }
  return load(name) as Module;
}
