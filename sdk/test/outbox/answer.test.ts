import { Readable } from "node:stream";
import { createFetch } from "@evenkeel/sdk";
import { describe, expect, test } from "vitest";
import { lostReply, lostRequest, twin } from "../support/celigo.js";
import { deliver, doubtful, inTurn, invalid } from "./support.js";

const reply = (status, headers?) => new Response(null, { status, headers });

describe("what send returns", () => {
  const circular = { self: {} };
  circular.self = circular;

  test.each([
    ["the SDK's failed result", { error: invalid(), attempts: 1 }, "failed"],
    ["the SDK's error", invalid(), "failed"],
    ["another error", new Error("caught"), "unknown"],
    ["a 422", reply(422), "failed"],
    ["a 500", reply(500), "unknown"],
    ["openapi-fetch's failure", { error: { message: "no" }, response: reply(500) }, "unknown"],
    ["openapi-fetch's failure with no body", { error: undefined, response: reply(500) }, "unknown"],
    ["another library's Response", { status: 422, headers: new Map() }, "failed"],
    ["undici's reply", { statusCode: 502, headers: { via: ["a", "b"] }, body: Readable.from([]) }, "unknown"],
    ["another SDK's failure", { data: null, error: { message: "no" } }, "unknown"],
    ["a DELETE that found its work done", { response: reply(404), attempts: 2 }, "completed"],
    ["a resource with an error", { error: "a field of the resource" }, "completed"],
    ["a resource with a status", { status: 503, headers: { accept: "*/*" } }, "completed"],
    ["a circular value", circular, "completed"],
  ])("is judged for what it is: %s", async (_, returned, status) => {
    expect((await deliver({ send: () => returned })).item.status).toBe(status);
  });

  test.each([{ data: { id: 7n }, response: new Response(), attempts: 1 }, Response.json({ id: "7" })])(
    "is kept as its data: %#",
    async (returned) => expect((await deliver({ send: () => returned })).item.result).toEqual({ id: "7" }),
  );

  test("is a success where only the body of a 2xx is lost", async () => {
    const cut = new ReadableStream({ pull: (body) => body.error(new Error("reset")) });
    expect((await deliver({ send: () => new Response(cut) })).item.status).toBe("completed");
  });

  test("is in doubt where createFetch met a refusal after a lost reply", async () => {
    const fetch = createFetch({
      fetch: inTurn(reply(500), new Response("stale", { status: 409 })),
      retry: { baseDelayMs: 1 },
    });
    const refusal = await fetch("http://127.0.0.1/orders/1", { method: "PUT" });
    expect((await deliver({ send: () => refusal })).item).toMatchObject({ status: "unknown", error: { status: 409 } });
  });
});

describe("what reconcile returns", () => {
  const look = (returned) => deliver({ send: inTurn(doubtful(), "made"), reconcile: () => returned });

  test.each([Response.json([]), reply(204), { status: 200, headers: new Map(), data: [] }])(
    "is nothing where the reply is empty: %#",
    async (returned) => expect((await look(returned)).steps).toBe("send reconcile send"),
  );

  test.each([true, 7, "id-7", { name: "it" }, { _id: 7, tags: [] }, [{ name: "it" }]].map((each) => [each]))(
    "is the write: %j",
    async (returned) => expect((await look(returned)).item).toMatchObject({ reconciled: true, result: returned }),
  );

  test.each([
    0,
    -1,
    "",
    {},
    new Set(),
    reply(200),
    { response: reply(200) },
    { found: false },
    { object: "list", data: [], total: 0 },
  ])("is not guessed at: %# %j", async (returned) => {
    const { item, steps } = await look(returned);
    expect([steps, item.status, item.reason]).toEqual(["send reconcile", "unknown", "reconcile_failed"]);
  });

  describe.each([lostReply, lostRequest])("after %j, leaves one write on the twin", (fault) => {
    const headers = { authorization: "Bearer secret-token", "content-type": "application/json" };
    test.each([
      ["plain fetch", ({ mock }) => mock.fetch(`${mock.url}/v1/scripts`, { headers })],
      ["a call's whole result", ({ celigo }) => celigo.GET("/v1/scripts")],
      ["a list that is not yet read", ({ celigo }) => celigo.scripts.list()],
    ])("as %s", async (_, list) => {
      const world = await twin({ faults: [{ match: "POST /v1/scripts", sequence: [fault] }] });
      const send = (body) =>
        world.mock.fetch(`${world.mock.url}/v1/scripts`, { method: "POST", headers, body: JSON.stringify(body) });
      const { item } = await deliver({ send, reconcile: () => list(world) }, { ...world, payload: { name: "once" } });
      expect([item.status, world.applied(/^POST/).length]).toEqual(["completed", 1]);
    });
  });
});
