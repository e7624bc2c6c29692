import type { IncomingMessage, ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { InputError } from "@evenkeel/spec/table";
import type { FastifyReply, FastifyRequest } from "fastify";
import { bytesOf, type Connection, carriesBody, type WireReply } from "../engine/connection.js";
import { MAX_BODY_BYTES } from "../engine/pipeline.js";
import type { Front } from "./front.js";

const NO_BYTES = new Uint8Array();

function unused(): never {
  throw new Error("The mock has no Fastify schemas.");
}

interface Sighting {
  connection: number;
  /** A socket's first request counts as seen when the socket was accepted. */
  acceptedTick?: number;
}

/** Serves the engine on a real port. */
export async function listen(
  front: Front,
  host: string,
  port: number,
): Promise<{ url: string; close(): Promise<void> }> {
  const { default: fastify } = await import("fastify");
  const sockets = new WeakMap<Socket, Sighting>();
  let accepted = 0;
  // The engine routes and parses, and faults need the bare socket, so each request is taken over as it arrives.
  function takeOver(request: FastifyRequest, reply: FastifyReply): void {
    reply.hijack();
    const seen = sockets.get(request.raw.socket) as Sighting;
    receive(front, request.raw, reply.raw, seen.connection, seen.acceptedTick ?? front.tick());
    seen.acceptedTick = undefined;
  }
  const server = fastify({
    forceCloseConnections: true,
    // Left to itself, Fastify loads two schema compilers that no route here uses: a third of its start.
    schemaController: { compilersFactory: { buildValidator: unused, buildSerializer: unused } },
    frameworkErrors: (_error, request, reply) => takeOver(request, reply),
  });
  server.addHook("onRequest", (request, reply, _done) => takeOver(request, reply));

  server.server.on("connection", (socket) =>
    sockets.set(socket, { connection: ++accepted, acceptedTick: front.tick() }),
  );

  try {
    // For "localhost", Fastify would open a second server, whose sockets `close` could not end.
    await server.listen({ host: host === "localhost" ? "127.0.0.1" : host, port });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      throw new InputError(`Port ${port} on ${host} is already in use. Choose another port, or 0 for any free one.`);
    }
    throw new InputError(`Cannot listen on ${host}, port ${port}: ${message}`);
  }
  const bound = server.server.address() as AddressInfo;
  const address = ["0.0.0.0", "::"].includes(bound.address) ? "127.0.0.1" : bound.address;
  return {
    url: `http://${address.includes(":") ? `[${address}]` : address}:${bound.port}`,
    close: () => server.close(),
  };
}

function receive(
  front: Front,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  connection: number,
  startTick: number,
): void {
  const { method = "GET", url = "/", headers } = incoming;
  function hand(body: Uint8Array, tooLarge: boolean): void {
    const mark = url.indexOf("?");
    const exchange = front.receive(
      {
        method,
        origin: `http://${headers.host ?? "127.0.0.1"}`,
        path: mark < 0 ? url : url.slice(0, mark),
        query: mark < 0 ? "" : url.slice(mark + 1),
        headers: headers as Record<string, string>,
        body,
        tooLarge,
        startTick,
        connection,
      },
      new SocketConnection(outgoing),
    );
    if (exchange && !exchange.isOver) onLeaving(incoming.socket, outgoing, () => exchange.clientLeft());
  }

  const chunks: Buffer[] = [];
  let size = 0;
  const onEnd = (): void => hand(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks), false);
  function onData(chunk: Buffer): void {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_BODY_BYTES) refuseBody();
  }
  // The rest is read and dropped, so that the client gets to see the refusal.
  function refuseBody(): void {
    incoming.off("data", onData).off("end", onEnd).resume();
    chunks.length = 0;
    hand(NO_BYTES, true);
  }
  if (Number(headers["content-length"]) > MAX_BODY_BYTES) refuseBody();
  else incoming.on("data", onData).on("end", onEnd);
}

/** `close` comes some turns after `end`, by when a prompt retry would find its first attempt still open. */
function onLeaving(socket: Socket, outgoing: ServerResponse, leave: () => void): void {
  socket.once("end", leave);
  outgoing.once("close", () => {
    socket.off("end", leave);
    leave();
  });
}

class SocketConnection implements Connection {
  constructor(readonly outgoing: ServerResponse) {}

  send(reply: WireReply): void {
    this.#writeHead(reply);
    this.outgoing.end(reply.body);
  }

  sendHalf(reply: WireReply, then: "truncate" | "stall"): void {
    const body = bytesOf(reply.body);
    this.#writeHead(reply);
    this.outgoing.write(body.subarray(0, body.length >> 1), () => {
      if (then === "truncate") this.outgoing.req.socket.end();
    });
  }

  garble(): void {
    this.outgoing.req.socket.end("\u0000\u0001 This is not HTTP.\r\n\r\n");
  }

  reset(): void {
    const { socket } = this.outgoing.req;
    if (!socket.destroyed) socket.resetAndDestroy();
  }

  #writeHead({ status, headers, cookies, body }: WireReply): void {
    if (carriesBody("GET", status)) headers["content-length"] ??= `${Buffer.byteLength(body)}`;
    this.outgoing.writeHead(status, cookies ? { ...headers, "set-cookie": cookies } : headers);
  }
}
