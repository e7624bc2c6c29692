import { statSync } from "node:fs";
import type { Engine } from "../engine/engine.js";
import { checkScenario } from "../scenario/check.js";
import { isFile, loadBackend, loadScenario, type MockOptions } from "./load.js";

const POLL_MS = 200;

/** `error` says why an edit was refused; the last good version is then still in force. */
export type OnReload = (event: { file: string; error?: Error }) => void;

type Part = "document" | "scenario";

function versionOf(file: string): string {
  try {
    const stats = statSync(file);
    // A pipe can be read only once.
    return stats.isFile() ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : "not a file";
  } catch {
    return "absent";
  }
}

/** Reloads the document and the scenario when their files change. Polling outlives an editor's rename, and mounts. */
export function watch(engine: Engine, options: MockOptions, onReload: OnReload): () => void {
  const scenarioFile = isFile(options.scenario) && options.scenario !== "-" ? options.scenario : undefined;
  const versions = new Map<string, string>();
  // A refused edit waits, since an edit to the other file may be what makes it fit.
  const waiting = new Set<Part>();

  function changedFiles(): string[] {
    const { api } = engine.surroundings.backend;
    const documentFiles = options.spec === "-" ? [] : (api?.files ?? []);
    return [...documentFiles, ...(scenarioFile ? [scenarioFile] : [])].filter((file) => {
      const [before, now] = [versions.get(file), versionOf(file)];
      versions.set(file, now);
      return before !== undefined && before !== now;
    });
  }

  async function reload(changed: Part[]): Promise<void> {
    const root = engine.scope();
    // An older edit that is still bad was reported then, and must not block this one.
    const orKeep = <T>(part: Part, loading: Promise<T>): Promise<T | undefined> =>
      changed.includes(part) ? loading : loading.catch(() => undefined);
    const newBackend = waiting.has("document") ? await orKeep("document", loadBackend(options)) : undefined;
    const backend = newBackend ?? engine.surroundings.backend;
    const scenario = waiting.has("scenario")
      ? await orKeep("scenario", loadScenario(scenarioFile, backend))
      : undefined;
    if (newBackend) {
      if (!scenario) checkScenario(root.scenario, backend.api);
      engine.setBackend(newBackend);
      waiting.delete("document");
    }
    if (scenario) {
      engine.setScenario(root, { ...scenario, seed: options.seed ?? scenario.seed });
      waiting.delete("scenario");
    }
  }

  let isBusy = false;
  changedFiles();
  const timer = setInterval(async () => {
    const files = isBusy ? [] : changedFiles();
    if (files.length === 0) return;
    const changed = files.map((file) => (file === scenarioFile ? "scenario" : "document"));
    for (const part of changed) waiting.add(part);
    isBusy = true;
    const error = await reload(changed).catch((refusal: Error) => refusal);
    isBusy = false;
    onReload({ file: files[0] as string, ...(error && { error }) });
  }, POLL_MS).unref();
  return () => clearInterval(timer);
}
