import type { Part } from "./part.js";

const variable = /\{([^{}]*)\}/g;

/**
 * The URLs under `servers`, or undefined where there are none. Each comes with its variables at their defaults;
 * after all those come the others that an `enum` allows, varying one variable at a time.
 */
export function readServers(owner: Part): string[] | undefined {
  const servers = owner.get("servers").items();
  if (servers.length === 0) return undefined;
  return [...new Set([...servers.map((server) => urlOf(server)), ...servers.flatMap(variantsOf)])];
}

function variantsOf(server: Part): string[] {
  const variables = server.get("variables").children();
  return variables.flatMap(({ key, fields }) =>
    (Array.isArray(fields.enum) ? fields.enum : []).flatMap((value) =>
      typeof value === "string" || typeof value === "number" ? [urlOf(server, key, String(value))] : [],
    ),
  );
}

function urlOf(server: Part, varied?: string, value = ""): string {
  const template = server.get("url").text();
  return template.replace(variable, (whole, name: string) => {
    if (name === varied) return value;
    const fallback = server.get("variables").get(name).get("default");
    return fallback.present ? fallback.text() : whole;
  });
}
