import type { ClientEvent } from "@evenkeel/sdk";
import type { Celigo } from "@evenkeel/sdk/celigo";
import { note } from "./output.js";
import type { Target } from "./target.js";

/** Bodies stay out of the log, since they hold the passwords of connections. */
async function loggedFetch(request: Request): Promise<Response> {
  note(`> ${request.method} ${request.url}`);
  for (const [name, value] of request.headers) note(`> ${name}: ${name === "authorization" ? "[redacted]" : value}`);
  const sentAt = performance.now();
  const response = await fetch(request);
  note(`< ${response.status} after ${Math.round(performance.now() - sentAt)} ms`);
  return response;
}

function reportDelay(event: ClientEvent): void {
  if (event.type !== "retry") return;
  const next = event.reason === "reconcile" ? "Looking for the write" : "Trying again";
  note(
    `${event.method} ${event.url}: ${event.status ?? event.kind}. ${next} in ${(event.delayMs / 1000).toFixed(1)} s.`,
  );
}

export async function connect({ token, region, baseUrl }: Target, verbose?: boolean): Promise<Celigo> {
  const { createCeligo } = await import("@evenkeel/sdk/celigo");
  return createCeligo({ token, region, baseUrl, onEvent: reportDelay, fetch: verbose ? loggedFetch : undefined });
}
