import type { JsonObject } from "../../document/json.js";
import { valueAt } from "../fields.js";
import { answer, type Handler, type Handlers } from "../handler.js";
import { refuseAll } from "../refusal.js";
import { maskSecrets } from "../resources/secrets.js";
import { schemaProblems } from "../schemas.js";

type Failure = { code: string | number; message: string; source?: string };

/** The twin calls nobody. A test fails for a host under `.invalid`, a missing token, or the secret `invalid`. */
export function pingFailure(connection: JsonObject, secrets?: Map<string, unknown>): Failure | undefined {
  if (connection.type === "http" && !valueAt(connection, "http.ping")) return undefined;
  const address = valueAt(connection, "http.baseURI") ?? valueAt(connection, "ftp.hostURI");
  if (typeof address === "string" && /^(\w+:\/\/)?[^/]*\.invalid([:/]|$)/.test(address)) {
    return { code: "invalid_host", message: "The host cannot be found." };
  }
  if (valueAt(connection, "http.auth.type") === "token" && !valueAt(connection, "http.auth.token.token")) {
    return { code: "missing_token", message: "The connection has no token." };
  }
  if ([...(secrets?.values() ?? [])].includes("invalid")) {
    return { code: 401, message: "The application refused the credentials.", source: "application" };
  }
  return undefined;
}

const report = (failure?: Failure) => answer(200, failure ? { errors: [failure] } : { code: 200 });

const pingSaved: Handler = ({ account, params }) => {
  const { doc, hidden } = account.mustFind("connections", params._id, "Connection");
  return report(pingFailure(doc, hidden));
};

export const pingHandlers: Handlers = {
  "GET /v1/connections/{_id}/ping": pingSaved,
  "POST /v1/connections/{_id}/ping": pingSaved,

  "POST /v1/connections/ping": ({ account, body }) => {
    refuseAll(422, schemaProblems("ConnectionFields", body, "response"));
    const connection = body as JsonObject;
    const stored = account.collection("connections").get(connection._id)?.hidden;
    return report(pingFailure(connection, maskSecrets(connection, [String(connection.type)], stored)));
  },
};
