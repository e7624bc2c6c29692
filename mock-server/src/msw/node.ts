import { loadEngine, parseData } from "../setup/load.js";
import { type HandlerOptions, type Handlers, handlersFor } from "./handlers.js";

export type { HandlerOptions, Handlers };

/** The mock as MSW handlers. */
export function createHandlers(options: HandlerOptions = {}): Handlers {
  return handlersFor(options, loadEngine, { parseData });
}
