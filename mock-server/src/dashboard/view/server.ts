const query = new URLSearchParams(location.search);

export const scope = query.get("scope") ?? "";

export function openScope(name: string): void {
  query.set("scope", name);
  location.search = query.toString();
}

/** Calls a control route in this page's scope, with this page's token. A 204 gives undefined. */
export async function ask<Answer>(method: string, route: string, body?: unknown): Promise<Answer> {
  const url = new URL(location.pathname.replace(/\/$/, "") + route, location.origin);
  url.searchParams.set("scope", scope);
  const token = query.get("token");
  const response = await fetch(url, {
    method,
    headers: token === null ? {} : { authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
  }).catch(() => Promise.reject(new Error("The mock does not answer. This is the last that it showed.")));
  const answer = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Error(answer?.errors?.[0]?.message ?? `The mock answered ${response.status}.`);
  return answer;
}
