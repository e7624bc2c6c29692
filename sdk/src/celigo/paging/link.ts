const TARGET = /[\s,]*<([^>]*)>/y;
const PARAMETER = /\s*;\s*([^\s=;,]*)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;,]*)))?/y;

/** The target of the `next` link in a `Link` header (RFC 8288). `null` where the header cannot be read up to one. */
export function nextLink(header: string): string | undefined | null {
  let position = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(header);
    if (match) position = pattern.lastIndex;
    return match;
  };
  for (let link = take(TARGET); link; link = take(TARGET)) {
    const parameters = new Map<string, string>();
    for (let match = take(PARAMETER); match; match = take(PARAMETER)) {
      const name = (match[1] as string).toLowerCase();
      if (!parameters.has(name)) parameters.set(name, match[2]?.replace(/\\(.)/g, "$1") ?? match[3] ?? "");
    }
    // With an anchor, the link is about some other resource.
    if (!parameters.has("anchor") && /(^|\s)next(\s|$)/i.test(parameters.get("rel") ?? "")) return link[1];
  }
  return /next/i.test(header.slice(position)) ? null : undefined;
}
