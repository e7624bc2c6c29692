import type { Part } from "./part.js";

/** The URLs under `servers`, with their variables at the defaults; undefined where there are none. */
export function readServers(owner: Part): string[] | undefined {
  const urls = owner.get("servers").items().map(readServer);
  return urls.length > 0 ? urls : undefined;
}

function readServer(server: Part): string {
  const template = server.get("url").text();
  return template.replace(/\{([^{}]*)\}/g, (whole, name: string) => {
    const fallback = server.get("variables").get(name).get("default");
    return fallback.present ? fallback.text() : whole;
  });
}
