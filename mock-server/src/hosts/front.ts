import { InputError } from "@evenkeel/spec/table";
import { control, isControl, type ParseData } from "../control/dispatch.js";
import { refuse } from "../control/route.js";
import type { MockRequest, Reply } from "../engine/backend.js";
import { type Connection, toWire } from "../engine/connection.js";
import { allowOrigin, isPreflight, preflightReply } from "../engine/cors.js";
import type { Engine } from "../engine/engine.js";
import { httpDate } from "../engine/exchange.js";
import type { Arrival } from "../engine/pipeline.js";

/** The engine as a host sees it. */
export interface Front {
  /** The `startTick` for a request that is first seen now. */
  tick(): number;
  /** The host tells the result when the client goes away. */
  receive(request: Arrival, connection: Connection): { isOver: boolean; clientLeft(): void } | undefined;
}

export interface FrontOptions {
  parseData?: ParseData;
  /** Refuses a control request that must not be obeyed. */
  guard?(request: MockRequest): Reply | undefined;
  /** Whether a page from this origin may read the API's replies. By default, any may. */
  sharesWith?(origin: string): boolean;
}

/** Sorts requests into control, preflight and API, the same for every host. */
export function createFront(engine: Engine, { parseData, guard, sharesWith }: FrontOptions = {}): Front {
  function answer(connection: Connection, reply: Reply): void {
    const wire = toWire(reply);
    const own = {
      date: httpDate(engine.surroundings.clock.now()),
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
    };
    connection.send({ ...wire, headers: { ...own, ...wire.headers } });
  }

  const receive: Front["receive"] = (request, bare) => {
    if (isControl(request.path)) {
      const refusal = guard?.(request);
      if (refusal) answer(bare, refusal);
      else
        void control(engine, request, parseData)
          .catch(failure)
          .then((reply) => answer(bare, reply));
      return undefined;
    }
    const { origin } = request.headers;
    if (origin !== undefined && sharesWith?.(origin) === false) {
      answer(bare, refuse(403, { code: "cross_site", message: "A proxy serves only pages that are on this machine." }));
      return undefined;
    }
    const connection = origin === undefined ? bare : shared(bare, origin);
    try {
      if (!isPreflight(request)) return engine.receive(request, connection);
      connection.send(preflightReply(request));
    } catch (error) {
      answer(connection, failure(error));
    }
    return undefined;
  };
  return { receive, tick: () => engine.tick };
}

function failure(error: unknown): Reply {
  if (error instanceof InputError) return refuse(400, { code: "invalid_input", message: error.message });
  return refuse(500, { code: "mock_failure", message: `The mock itself failed: ${(error as Error).message}` });
}

function shared(connection: Connection, origin: string): Connection {
  return {
    send(reply) {
      allowOrigin(reply, origin);
      connection.send(reply);
    },
    sendHalf(reply, then) {
      allowOrigin(reply, origin);
      connection.sendHalf(reply, then);
    },
    garble: () => connection.garble(),
    reset: () => connection.reset(),
  };
}
