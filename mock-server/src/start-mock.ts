import { InputError } from "@evenkeel/spec/table";
import { controlGuard, isLocalOrigin, isLoopback } from "./control/guard.js";
import type { Mock } from "./create-mock.js";
import { createFront } from "./hosts/front.js";
import { listen } from "./hosts/socket.js";
import { controlsOf } from "./setup/controls.js";
import { loadEngine, type MockOptions, parseData } from "./setup/load.js";
import { type OnReload, watch } from "./setup/watch.js";

export interface ServerOptions extends MockOptions {
  /** By default, any free one. */
  port?: number;
  /** `127.0.0.1` by default. Any address but a loopback one needs `controlToken`. */
  host?: string;
  /** The bearer token without which the control routes refuse. */
  controlToken?: string;
  /** Reloads the document and the scenario when their files change, and is told each time. */
  onReload?: OnReload;
}

/** The mock on a real port. */
export async function startMock(options: ServerOptions = {}): Promise<Mock> {
  const { port = 0, host = "127.0.0.1", controlToken, proxy, onReload } = options;
  if (controlToken === "") throw new InputError("The control token is empty.");
  if (!isLoopback(host) && controlToken === undefined) {
    throw new InputError(
      `Other machines could control a mock on ${host}. Set a control token (--control-token, or controlToken in code).`,
    );
  }
  const engine = await loadEngine(options);
  // Open CORS on a proxy would let any site read whatever this machine can reach.
  const sharesWith = proxy === undefined ? undefined : isLocalOrigin;
  const server = await listen(
    createFront(engine, { parseData, guard: controlGuard(controlToken), sharesWith }),
    host,
    port,
  );
  const stopWatching = onReload && watch(engine, options, onReload);
  return {
    ...controlsOf(engine),
    url: server.url,
    async close() {
      stopWatching?.();
      const closing = server.close();
      engine.close();
      await closing;
    },
  };
}
