import { ignore } from "../waiting.js";
import { isStream } from "./body.js";

export type Transport = (url: string, init: RequestInit) => Promise<Response>;

export interface Outgoing extends RequestInit {
  method: string;
  headers: Headers;
}

/** What an attempt has been through. It outlives a failure. */
export interface Trail {
  /** A server has answered, so a later failure to connect does not prove that nothing was sent. */
  answered?: boolean;
  /** The reply is that of a GET, which says nothing of the write that led to it. */
  diverted?: boolean;
}

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

// A browser hides a redirect that it is told not to follow.
const seesRedirects = (): boolean => Boolean(globalThis.process?.versions?.node);

/**
 * Makes a request and follows its redirects by hand, to know whether a write was received, and to keep credentials
 * from other origins. With `keepsPost`, a 301 or 302 is not followed where that would turn a POST into a GET.
 */
export async function exchange(
  transport: Transport,
  firstUrl: string,
  first: Outgoing,
  trail: Trail,
  { keepsPost, credentialHeader }: { keepsPost: boolean; credentialHeader?: string },
): Promise<Response> {
  const follows = (first.redirect ?? "follow") === "follow";
  if (isStream(first.body)) {
    // With any other setting, Node keeps a copy of the whole stream in case of a redirect.
    const streaming = { ...first, duplex: "half", ...(follows && { redirect: "error", window: null }) } as RequestInit;
    return transport(firstUrl, streaming);
  }
  if (!follows || !seesRedirects()) {
    trail.answered = follows;
    const response = await transport(firstUrl, first);
    trail.diverted = response.redirected;
    return response;
  }

  let url = firstUrl;
  const init: Outgoing = { ...first, redirect: "manual" };
  for (let hops = 0; ; hops++) {
    const response = await transport(url, init);
    const { status } = response;
    trail.answered = true;
    trail.diverted ||= response.redirected;
    const location = REDIRECTS.includes(status) && response.headers.get("location");
    const dropsPost = status < 303 && init.method === "POST";
    const next = location && URL.canParse(location, url) && new URL(location, url);
    if (!next || !/^https?:$/.test(next.protocol) || hops === MAX_REDIRECTS || (dropsPost && keepsPost)) {
      return hops > 0 ? Object.defineProperty(response, "redirected", { value: true }) : response;
    }
    response.body?.cancel().catch(ignore);
    init.headers = new Headers(init.headers);
    if (dropsPost || (status === 303 && init.method !== "GET" && init.method !== "HEAD")) {
      Object.assign(init, { method: "GET", body: undefined });
      for (const name of ["type", "length", "encoding", "language", "location"]) init.headers.delete(`content-${name}`);
      trail.diverted = true;
    }
    if (next.origin !== new URL(url).origin) {
      for (const name of ["authorization", "proxy-authorization", "cookie", "host", credentialHeader ?? "x-api-key"]) {
        init.headers.delete(name);
      }
    }
    url = next.href;
  }
}
