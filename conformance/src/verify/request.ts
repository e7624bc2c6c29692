import { type Api, InputError, type Operation } from "@evenkeel/spec/table";
import { type Argument, plain } from "./arguments.js";
import type { VerifyOptions } from "./types.js";

/** Sent where a credential is needed and none was given: a mock or a test server takes any. */
const standIn = "evenkeel-verify";

export interface Outgoing {
  url: URL;
  headers: Headers;
}

/** Refuses an address or a credential that cannot be sent, without repeating either. */
export function checkTarget({ url, token, credentials = {} }: VerifyOptions): void {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (
    !parsed ||
    !/^https?:$/.test(parsed.protocol) ||
    parsed.username ||
    parsed.password ||
    parsed.search ||
    parsed.hash
  ) {
    throw new InputError("The URL must be an address such as http://127.0.0.1:3000, with no credentials and no query.");
  }
  if ([token, ...Object.values(credentials)].some((secret) => secret && !/^[\x20-\x7e]+$/.test(secret.trim()))) {
    throw new InputError("A credential holds a line break or a character that is not ASCII. Copy it again.");
  }
}

export function buildRequest(operation: Operation, values: Argument[], options: VerifyOptions): Outgoing {
  const url = new URL(options.url);
  const types = Object.values(operation.responses).flatMap(({ content }) => Object.keys(content));
  const accept = types.find((type) => /^application\/([\w.+-]+\+)?json$/.test(type));
  const headers = new Headers({ accept: accept ? `${accept}, */*;q=0.5` : "*/*" });
  let path = operation.path.replace(/[?#].*/, "");

  for (const { parameter, value } of values) {
    const { name, style, explode, mediaType } = parameter;
    const spelled = mediaType && typeof value === "object" ? JSON.stringify(value) : value;
    const pairs = typeof spelled === "object" && !Array.isArray(spelled) ? Object.entries(spelled ?? {}) : undefined;
    const texts = (pairs ?? [spelled]).flat().map(String);
    if (parameter.in === "path") {
      const lead = { label: ".", matrix: `;${name}=` }[style] ?? "";
      path = path.replaceAll(`{${name}}`, () => lead + texts.map(encode).join(explode && lead ? lead : ","));
    } else if (parameter.in === "header") {
      headers.set(name, texts.join(",").replace(/[^\x20-\x7e]/g, "?"));
    } else if (parameter.in === "cookie") {
      addCookie(headers, name, texts.map(encode).join(","));
    } else if (pairs && (explode || style === "deepObject")) {
      for (const [key, one] of pairs)
        url.searchParams.append(style === "deepObject" ? `${name}[${key}]` : key, `${one}`);
    } else {
      const separator = { spaceDelimited: " ", pipeDelimited: "|" }[style] ?? ",";
      for (const text of explode ? texts : [texts.join(separator)]) url.searchParams.append(name, text);
    }
  }

  const declared = operation.servers[0]?.replace(/^([^/]*:)?\/\/[^/]*/, "") ?? "";
  const prefix = options.basePath ?? (url.pathname === "/" ? declared : "");
  url.pathname = `${url.pathname}/${prefix}/`.replace(/\/+/g, "/") + path.slice(1);
  return { url, headers };
}

/** Adds the credentials of the first alternative that the user has them all for. */
export function authorize(api: Api, operation: Operation, { url, headers }: Outgoing, options: VerifyOptions): void {
  const credentials = Object.entries(options.credentials ?? {});
  const ownFor = (name: string) => credentials.find(([scheme]) => plain(scheme) === plain(name))?.[1];
  const secretFor = (name: string) => (ownFor(name) || options.token)?.trim();
  const { security } = operation;
  const chosen = security.find((all) => all.every(ownFor)) ?? security.find((all) => all.every(secretFor));
  // A document that declares no security at all, as GitHub's, may still want a token.
  if (options.token && Object.keys(api.securitySchemes).length === 0)
    headers.set("authorization", `Bearer ${options.token.trim()}`);
  for (const name of chosen ?? security[0] ?? []) {
    const scheme = api.securitySchemes[name];
    const secret = secretFor(name) || standIn;
    if (scheme?.type === "bearer") headers.set("authorization", `Bearer ${secret}`);
    if (scheme?.type === "basic") headers.set("authorization", `Basic ${btoa(secret)}`);
    if (scheme?.type !== "apiKey") continue;
    if (scheme.in === "header") headers.set(scheme.name, secret);
    else if (scheme.in === "query") url.searchParams.set(scheme.name, secret);
    else addCookie(headers, scheme.name, secret);
  }
}

function addCookie(headers: Headers, name: string, value: string): void {
  headers.set("cookie", [headers.get("cookie"), `${name}=${value}`].filter(Boolean).join("; "));
}

// Half of a surrogate pair would make `encodeURIComponent` throw.
const encode = (text: string) => encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"));
