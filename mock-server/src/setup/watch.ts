import { statSync } from "node:fs";
import type { Engine } from "../engine/engine.js";
import { checkScenario } from "../scenario/check.js";
import { isFile, loadBackend, loadScenario, type MockOptions } from "./load.js";

const POLL_MS = 200;

/** `error` says why an edit was refused; the last good version is then still in force. */
export type OnReload = (event: { file: string; error?: Error }) => void;

function versionOf(file: string): string {
  try {
    const { ino, mtimeMs, size } = statSync(file);
    return `${ino} ${mtimeMs} ${size}`;
  } catch {
    return "absent";
  }
}

/** Reloads the document and the scenario when their files change. Polling outlives an editor's rename, and mounts. */
export function watch(engine: Engine, options: MockOptions, onReload: OnReload): () => void {
  const scenarioFile = isFile(options.scenario) && options.scenario !== "-" ? options.scenario : undefined;
  const versions = new Map<string, string>();
  // Each stays set until its edit is taken, since an edit to the other may be what makes it fit.
  const edited = { document: false, scenario: false };

  function changedFiles(): string[] {
    const { api } = engine.surroundings.backend;
    const documentFiles = typeof options.spec === "string" && options.spec !== "-" ? (api?.files ?? []) : [];
    return [...documentFiles, ...(scenarioFile ? [scenarioFile] : [])].filter((file) => {
      const [before, now] = [versions.get(file), versionOf(file)];
      versions.set(file, now);
      return before !== undefined && before !== now;
    });
  }

  async function reload(): Promise<void> {
    const root = engine.scope();
    let { backend } = engine.surroundings;
    let documentError: unknown;
    try {
      if (edited.document) backend = await loadBackend(options);
    } catch (error) {
      documentError = error;
    }
    const scenario = edited.scenario
      ? await loadScenario(scenarioFile, backend)
      : checkScenario(root.scenario, backend.api);
    if (backend !== engine.surroundings.backend) engine.setBackend(backend);
    edited.document = documentError !== undefined;
    if (edited.scenario) engine.setScenario(root, { ...scenario, seed: options.seed ?? scenario.seed });
    edited.scenario = false;
    if (documentError) throw documentError;
  }

  let isBusy = false;
  changedFiles();
  const timer = setInterval(async () => {
    const files = isBusy ? [] : changedFiles();
    if (files.length === 0) return;
    for (const file of files) edited[file === scenarioFile ? "scenario" : "document"] = true;
    isBusy = true;
    const error = await reload().catch((refusal: Error) => refusal);
    isBusy = false;
    onReload({ file: files[0] as string, ...(error && { error }) });
  }, POLL_MS).unref();
  return () => clearInterval(timer);
}
