import { InputError, type OpenApiDocument, toApi } from "@evenkeel/spec/table";
import { Engine } from "../engine/engine.js";
import { checkScenario } from "../scenario/check.js";
import { backendFor } from "../setup/backend.js";
import { type HandlerOptions, type Handlers, handlersFor } from "./handlers.js";

export type { HandlerOptions, Handlers };

/** The mock as MSW handlers. A browser has no files, so the document and the scenario come as objects. */
export function createHandlers(options: HandlerOptions = {}): Handlers {
  return handlersFor(options, async ({ spec = "celigo", scenario = {}, ...others }) => {
    if (typeof spec === "string" && spec !== "celigo") {
      throw new InputError(`A browser cannot read ${spec}. Import the document, and pass it as an object.`);
    }
    const backend = await backendFor(spec === "celigo" ? undefined : toApi(spec as OpenApiDocument), others);
    return new Engine(backend, checkScenario(scenario, backend.api), others);
  });
}
