import { InputError } from "@evenkeel/spec/table";
import type { Reply } from "../engine/backend.js";
import type { Engine } from "../engine/engine.js";
import { type Arrival, TOO_LARGE } from "../engine/pipeline.js";
import { refuse } from "./route.js";
import { controlRoutes } from "./routes.js";

export const CONTROL_PREFIX = "/__evenkeel";

/** The reader of users' files, for JSON or YAML. Only Node has one, which spares a browser the YAML parser. */
export type ParseData = (source: string | Uint8Array, name: string) => Promise<unknown>;

export const isControl = (path: string): boolean => path === CONTROL_PREFIX || path.startsWith(`${CONTROL_PREFIX}/`);

/** Answers a control request. It is never limited, faulted or journalled. */
export async function control(engine: Engine, request: Arrival, parseData?: ParseData): Promise<Reply> {
  if (request.tooLarge) return refuse(413, { code: "payload_too_large", message: TOO_LARGE });
  const path = request.path.slice(CONTROL_PREFIX.length).replace(/\/$/, "") || "/";
  const cut = path.lastIndexOf("/") + 1;
  const fitting = Object.keys(controlRoutes).filter((key) =>
    [path, `${path.slice(0, cut)}{id}`].includes(key.split(" ")[1] ?? ""),
  );
  const method = request.method === "HEAD" ? "GET" : request.method;
  const handler = controlRoutes[fitting.find((key) => key.startsWith(`${method} `)) ?? ""];
  if (!handler) return unknownRoute(fitting);

  const query = new URLSearchParams(request.query);
  try {
    const scope = engine.scope(request.headers["x-evenkeel-scope"] ?? query.get("scope") ?? "");
    return await handler({ engine, scope, request, query, id: path.slice(cut), body: () => parse(request, parseData) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(400, { code: "invalid_input", message: error.message });
  }
}

function unknownRoute(fitting: string[]): Reply {
  if (fitting.length === 0) {
    const message = `There is no such control route. Under ${CONTROL_PREFIX} are: ${Object.keys(controlRoutes).join(", ")}.`;
    return refuse(404, { code: "not_found", message });
  }
  const allow = fitting.map((key) => key.split(" ")[0]).join(", ");
  return { ...refuse(405, { code: "method_not_allowed", message: `This route takes ${allow}.` }), headers: { allow } };
}

async function parse({ body }: Arrival, parseData: ParseData | undefined): Promise<unknown> {
  if (body.length === 0) throw new InputError("The request needs a body.");
  if (parseData) return parseData(body, "the body");
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch (error) {
    throw new InputError(`The body is not JSON: ${(error as Error).message}`);
  }
}
