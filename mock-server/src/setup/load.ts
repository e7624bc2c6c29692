import { existsSync } from "node:fs";
import { InputError } from "@evenkeel/spec/table";
import type { ParseData } from "../control/dispatch.js";
import type { DocumentOptions } from "../document/backend.js";
import type { Backend } from "../engine/backend.js";
import { Engine, type EngineOptions } from "../engine/engine.js";
import { checkScenario } from "../scenario/check.js";
import { isPreset } from "../scenario/presets.js";
import type { Scenario } from "../scenario/scenario.js";
import { backendFor } from "./backend.js";

export interface MockOptions extends EngineOptions, DocumentOptions {
  /** An OpenAPI document, or its file or URL. Without one, or with `"celigo"`, the mock is the Celigo twin. */
  spec?: string | URL | object;
  /** A scenario, its YAML or JSON file, or a preset's name. */
  scenario?: Scenario | string;
  /** Forwards to this server whatever the limits and the faults let through. */
  proxy?: string;
  /** Lets the document refer to others by URL, and fetches them. */
  remoteRefs?: boolean;
}

export const parseData: ParseData = async (source, name) =>
  (await import("@evenkeel/spec/input")).parseData(source, name);

export async function loadEngine(options: MockOptions): Promise<Engine> {
  const backend = await loadBackend(options);
  return new Engine(backend, await loadScenario(options.scenario, backend), options);
}

export async function loadBackend(options: MockOptions): Promise<Backend> {
  const { spec, proxy, remoteRefs, stateful } = options;
  if (proxy !== undefined && stateful)
    throw new InputError("A proxy keeps no state of its own: choose proxy or stateful.");
  const hasDocument = spec !== undefined && spec !== "celigo";
  if (hasDocument && typeof spec === "string" && isPreset(spec) && !existsSync(spec)) {
    throw new InputError(`"${spec}" is a preset, not a document. Give it as the scenario: --scenario ${spec}`);
  }
  const api = hasDocument ? await (await import("@evenkeel/spec")).loadApi(spec, { remoteRefs }) : undefined;
  if (proxy === undefined) return backendFor(api, options);
  const { proxyBackend } = await import("../proxy/backend.js");
  return proxyBackend(proxy, spec === undefined ? undefined : await backendFor(api, options));
}

export const isFile = (scenario: MockOptions["scenario"]): scenario is string =>
  typeof scenario === "string" && !isPreset(scenario);

export async function loadScenario(scenario: MockOptions["scenario"], { api }: Backend): Promise<Scenario> {
  if (!isFile(scenario)) return checkScenario(scenario ?? {}, api);
  if (scenario.includes("\n")) return checkScenario(await parseData(scenario, "the scenario"), api);
  // A bare word that names no file was meant as a preset, and is refused as one.
  if (/^\w[\w-]*$/.test(scenario) && !existsSync(scenario)) return checkScenario(scenario, api);
  const { readData } = await import("@evenkeel/spec/input");
  return checkScenario(await readData(scenario), api, `The scenario ${scenario}`);
}
