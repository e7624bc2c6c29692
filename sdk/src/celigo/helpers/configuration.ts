import type { paths } from "../generated/schema.js";
import { type HelperOptions, Session, type Setup, send, WRITE_KEYS, type WriteOptions } from "../session.js";
import type { Query, Schemas } from "../types.js";
import { runner } from "../writes/run.js";
import { checkWaitOptions, type JobOutcome, type Jobs, type WaitOptions } from "./jobs.js";
import { type Resource, resourceHelpers } from "./resource.js";

type Name = "Integration" | "Connection" | "Export" | "Import" | "Flow" | "Script" | "FileDefinition";

type ResourceOf<Schema extends Name, Path extends keyof paths> = Resource<
  Schemas[Schema],
  Schemas[`${Schema}Input`],
  Schemas[`${Schema}ListItem`],
  Query<Path>
>;

export interface Connections extends ResourceOf<"Connection", "/v1/connections"> {
  /** Tests a stored connection, or one that is not saved. A failed test is not thrown: it comes with `errors`. */
  ping(connection: string | Schemas["ConnectionFields"], options?: HelperOptions): Promise<Schemas["PingResult"]>;
}

/** What a run covers: some of the flow's sources, or a span of time. */
type RunInput = Schemas["FlowRunInput"];

export interface Flows extends ResourceOf<"Flow", "/v1/flows"> {
  /** Queues a run. If that is in doubt, looks for its job before it asks again. */
  run(id: string, options?: RunInput & WriteOptions): Promise<Schemas["FlowRun"]>;
  /** `run`, then `jobs.wait`. */
  runAndWait(id: string, options?: RunInput & WriteOptions & WaitOptions): Promise<JobOutcome>;
}

export interface Configuration {
  integrations: ResourceOf<"Integration", "/v1/integrations">;
  connections: Connections;
  exports: ResourceOf<"Export", "/v1/exports">;
  imports: ResourceOf<"Import", "/v1/imports">;
  flows: Flows;
  scripts: ResourceOf<"Script", "/v1/scripts">;
  fileDefinitions: Omit<ResourceOf<"FileDefinition", "/v1/filedefinitions">, "patch">;
}

function runHelpers(setup: Setup, jobs: Jobs): Pick<Flows, "run" | "runAndWait"> {
  const queue = runner();
  const run: Flows["run"] = async (id, options = {}) => {
    const session = new Session(setup, options, [...WRITE_KEYS, "export", "_exportIds"]);
    return queue(session, id, { export: options.export, _exportIds: options._exportIds });
  };
  return {
    run,
    async runAndWait(id, { export: span, _exportIds, reconcile, ...waiting } = {}) {
      // A wrong option must be refused before the run, not after it.
      const shared = checkWaitOptions(waiting);
      const { _jobId } = await run(id, { ...shared, export: span, _exportIds, reconcile });
      return jobs.wait(_jobId, waiting);
    },
  };
}

export function configurationHelpers(setup: Setup, jobs: Jobs): Configuration {
  const ping: Connections["ping"] = (connection, options) =>
    typeof connection === "object"
      ? send(setup, "POST /v1/connections/ping", { body: connection }, options)
      : send(setup, "GET /v1/connections/{_id}/ping", { path: { _id: connection } }, options);
  const { patch: _, ...fileDefinitions } = resourceHelpers(setup, "filedefinitions");
  return {
    integrations: resourceHelpers(setup, "integrations"),
    connections: { ...resourceHelpers(setup, "connections"), ping },
    exports: resourceHelpers(setup, "exports"),
    imports: resourceHelpers(setup, "imports"),
    flows: { ...resourceHelpers(setup, "flows"), ...runHelpers(setup, jobs) },
    scripts: resourceHelpers(setup, "scripts"),
    fileDefinitions: fileDefinitions as Configuration["fileDefinitions"],
  };
}
