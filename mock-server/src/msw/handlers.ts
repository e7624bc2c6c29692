import { InputError } from "@evenkeel/spec/table";
import { type HttpHandler, http } from "msw";
import { isControl } from "../control/dispatch.js";
import type { Backend } from "../engine/backend.js";
import type { Engine } from "../engine/engine.js";
import { createFront, type FrontOptions } from "../hosts/front.js";
import { memoryFetch } from "../hosts/memory.js";
import { controlsOf, type ServerControls } from "../setup/controls.js";
import type { MockOptions } from "../setup/load.js";

export interface HandlerOptions extends Omit<MockOptions, "proxy"> {
  /** The address to intercept. By default, those of the document's servers. */
  baseUrl?: string;
}

/** Spread it into MSW at once, or await it first, to hear of bad input early and to get the controls. */
export type Handlers = HttpHandler[] & PromiseLike<HttpHandler[] & ServerControls>;

export function handlersFor(
  options: HandlerOptions,
  load: (options: MockOptions) => Promise<Engine>,
  frontOptions?: FrontOptions,
): Handlers {
  const { baseUrl, spec = "celigo" } = options;
  const hasDocument = spec !== "celigo";
  const ready = (async () => {
    const base = baseUrl === undefined ? undefined : parseBase(baseUrl);
    const basePath = options.basePath ?? (hasDocument && base?.pathname !== "/" ? base?.pathname : undefined);
    const engine = await load({ ...options, basePath });
    const fetch = memoryFetch(createFront(engine, frontOptions), () => false);
    return { engine, fetch, claims: claimant(engine.surroundings.backend, base) };
  })();

  const handler = http.all(
    async ({ request }) => (await ready).claims(request),
    // A network error is the only way in which MSW can fail a request.
    async ({ request }) => (await ready).fetch(request).catch(() => Response.error()),
  );
  const then: Handlers["then"] = (onReady, onRefused) =>
    ready.then(({ engine }) => Object.assign([handler], controlsOf(engine))).then(onReady, onRefused);
  return Object.assign([handler], { then });
}

function parseBase(baseUrl: string): URL {
  try {
    return new URL(baseUrl, globalThis.location?.href);
  } catch {
    throw new InputError(`baseUrl must be a URL, such as https://api.example.com, not ${JSON.stringify(baseUrl)}.`);
  }
}

/** Which requests are the mock's. All others are left to the next handler. */
function claimant(backend: Backend, base: URL | undefined): (request: Request) => boolean {
  const declared = new Set(backend.api?.operations.flatMap(({ servers }) => servers));
  const absolute = [...declared].filter((server) => /^https?:/.test(server) && URL.canParse(server));
  const bases = base ? [base] : absolute.map((server) => new URL(server));
  const isAnywhere = !base && (absolute.length === 0 || [...declared].some((server) => !/^https?:/.test(server)));

  return ({ method, url }) => {
    const { origin, pathname: path } = new URL(url);
    const here = bases.filter((candidate) => candidate.origin === origin);
    if (here.length === 0 && !isAnywhere) return false;
    // A page's own origin also serves its scripts and pictures.
    const owns = ({ pathname }: URL): boolean =>
      pathname === "/" ? origin !== globalThis.location?.origin : `${path}/`.startsWith(pathname.replace(/\/?$/, "/"));
    if (isControl(path) || here.some(owns)) return true;
    return !("refusal" in backend.route({ method, origin, path, query: "", headers: {}, body: new Uint8Array() }));
  };
}
