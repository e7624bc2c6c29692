import { randomUUID } from "node:crypto";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { InputError } from "@evenkeel/spec/table";
import type { MockRequest, Reply } from "../engine/backend.js";

const MAX_REPLY_BYTES = 64 * 1024 * 1024;
const HOP_BY_HOP = [
  "connection",
  "keep-alive",
  "proxy-authenticate",
  "proxy-authorization",
  "proxy-connection",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
];
// Without `accept-encoding` the body comes back plain, so that a fault can replace or cut it.
const NOT_FORWARDED = [
  "host",
  "content-length",
  "expect",
  "accept-encoding",
  "x-evenkeel-scope",
  "x-evenkeel-call",
  "x-evenkeel-cost",
];

export interface Upstream {
  origin: string;
  /** Resolves once the reply's head has come: the status counts even where the body then fails. */
  send(request: MockRequest): Promise<{ head: Reply; readBody(): Promise<Uint8Array> }>;
  /** Whether this very proxy has already forwarded the request. */
  hasSent(request: MockRequest): boolean;
  close(): void;
}

/** The one server that a proxy talks to. Redirects go back to the client, and are never followed. */
export function createUpstream(target: string): Upstream {
  const base = URL.canParse(target) ? new URL(target) : undefined;
  if (!base || !/^https?:$/.test(base.protocol) || base.username || base.password || base.search || base.hash) {
    throw new InputError(
      "The proxy's target must be an http or https URL, such as http://127.0.0.1:3000, with no password or query.",
    );
  }
  const { origin } = base;
  const prefix = base.pathname.replace(/\/$/, "");
  const transport = base.protocol === "https:" ? https : http;
  const agent = new transport.Agent({ keepAlive: true, timeout: 4000 });
  const via = `1.1 evenkeel-${randomUUID()}`;

  return {
    origin,
    hasSent: ({ headers }) => headers.via?.includes(via) ?? false,
    close: () => agent.destroy(),
    async send(request) {
      const { method, query, body } = request;
      const headers = endToEnd(request.headers, NOT_FORWARDED);
      headers.via = headers.via ? `${headers.via}, ${via}` : via;
      if (body.length > 0) headers["content-length"] = `${body.length}`;
      const path = prefix + request.path + (query && `?${query}`);
      const incoming = await new Promise<IncomingMessage>((resolve, reject) => {
        transport.request(origin, { agent, method, path, headers }, resolve).on("error", reject).end(body);
      });
      const own = endToEnd(incoming.headers, method === "HEAD" ? ["set-cookie"] : ["set-cookie", "content-length"]);
      // Redirects and next pages lead back through the mock.
      for (const name of ["location", "link"]) {
        if (own[name]) own[name] = own[name].split(`${origin}${prefix}/`).join(`${request.origin}/`);
      }
      const cookies = incoming.headers["set-cookie"];
      return {
        head: { status: incoming.statusCode ?? 502, headers: own, cookies },
        readBody: () => readBody(incoming),
      };
    },
  };
}

function endToEnd(headers: Record<string, string | string[] | undefined>, others: string[]): Record<string, string> {
  const dropped = new Set([
    ...HOP_BY_HOP,
    ...others,
    ...String(headers.connection)
      .toLowerCase()
      .split(/\s*,\s*/),
  ]);
  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, value]) => (dropped.has(name) ? [] : [[name, String(value)]])),
  );
}

async function readBody(incoming: IncomingMessage): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) throw new Error(`the reply is over the limit of ${MAX_REPLY_BYTES >> 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
