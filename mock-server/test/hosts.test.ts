import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createMock } from "@evenkeel/mock-server";
import { createHandlers } from "@evenkeel/mock-server/msw";
import { HttpResponse, http } from "msw";
import { setupServer } from "msw/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bundle, chromium, openPage, serveSite } from "../../test/support/browser.js";
import { faultCases, observe } from "./support/fault-cases.js";
import { onPort, pets } from "./support/weather.js";

function intercept(...handlers) {
  const server = setupServer(...handlers);
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());
}

const hosts = {
  async memory() {
    const mock = await createMock({ spec: pets });
    return { origin: mock.url, send: mock.fetch, mock };
  },
  async socket() {
    const { mock } = await onPort();
    return { origin: mock.url, send: fetch, mock };
  },
  async msw() {
    const mock = await createHandlers({ spec: pets });
    intercept(...mock);
    return { origin: "https://pets.example", send: fetch, mock };
  },
};

describe.each(Object.entries(hosts))("%s", (_name, start) => {
  test("stages every fault, before, after and late", async () => {
    const { origin, send } = await start();
    expect(await Promise.all(faultCases.map((one) => observe({ origin, ...one }, send)))).toEqual(faultCases);
  });

  test("a client that gives up during a delay is journalled as gone, and nothing is applied", async () => {
    const { origin, send, mock } = await start();
    mock.setScenario({ faults: [{ fault: { delayMs: 3_600_000 } }] });
    const controller = new AbortController();
    const sent = send(`${origin}/v1/pets/1`, { method: "DELETE", signal: controller.signal });
    await vi.waitFor(() => expect(mock.journal().entries).toMatchObject([{ delivery: "pending" }]), 30_000);
    controller.abort(new Error("enough"));
    await expect(sent).rejects.toThrow("enough");
    const gone = { delivery: "abandoned", status: null, applied: false, endedAt: expect.any(Number) };
    await vi.waitFor(() => expect(mock.journal().entries).toMatchObject([gone]), 30_000);
  });

  test("HEAD and 204 carry no body, and a reply with no body to cut is lost whole", async () => {
    const { origin, send, mock } = await start();
    const head = await send(`${origin}/v1/pets`, { method: "HEAD" });
    expect([head.status, head.headers.get("content-length"), await head.text()]).toEqual([200, "23", ""]);
    mock.setScenario({ faults: [{ sequence: ["pass", { network: "truncate", when: "after" }] }] });
    expect((await send(`${origin}/v1/pets/1`, { method: "DELETE" })).status).toBe(204);
    await expect(send(`${origin}/v1/pets/1`, { method: "DELETE" })).rejects.toThrow(TypeError);
    expect(mock.journal().entries.at(-1)).toMatchObject({ status: null, delivery: "lost", applied: true });
  });

  test("a body over the limit gets 413, and the mock stays up", async () => {
    const { origin, send } = await start();
    const response = await send(`${origin}/v1/pets`, { method: "POST", body: new Uint8Array((16 << 20) + 1) });
    expect([response.status, await response.text()]).toEqual([413, expect.stringContaining("16 MiB")]);
    expect((await send(`${origin}/v1/pets`)).status).toBe(200);
  });
});

describe("MSW", () => {
  const elsewhere = http.all("*", () => HttpResponse.text("next handler"));
  const text = async (url: string) => (await fetch(url)).text();

  test("works without being awaited, and claims only the document's servers", async () => {
    intercept(...createHandlers({ spec: pets }), elsewhere);
    expect(await text("https://pets.example/v1/pets/mine")).toContain("Rex");
    expect((await fetch("https://pets.example/v1/nothing")).status).toBe(404);
    expect(await text("https://pets.example/logo.png")).toBe("next handler");
    expect(await text("https://other.example/v1/pets")).toBe("next handler");
  });

  test("baseUrl replaces the document's servers", async () => {
    intercept(...createHandlers({ spec: pets, baseUrl: "https://staging.example/api" }), elsewhere);
    expect(await text("https://staging.example/api/pets/mine")).toContain("Rex");
    expect(await text("https://pets.example/v1/pets")).toBe("next handler");
  });

  test("with no server in the document, it claims the document's paths on any origin", async () => {
    intercept(...createHandlers({ spec: { ...pets, servers: [] } }), elsewhere);
    expect(await text("https://any.example/pets/mine")).toContain("Rex");
    expect(await text("https://any.example/main.js")).toBe("next handler");
  });

  test("with no document it is the twin, at Celigo's own address", async () => {
    const mock = await createHandlers();
    const claims = await mock[0].test({ request: new Request("https://api.integrator.io/v1/scripts") });
    expect(claims).toBe(true);
  });

  test("awaiting it reports bad input", async () => {
    await expect(async () => await createHandlers({ spec: pets, scenario: "flakey" })).rejects.toThrow('"flaky"');
    await expect(async () => await createHandlers({ baseUrl: "pets" })).rejects.toThrow("baseUrl must be a URL");
  });
});

test.skipIf(!chromium)(
  "in Chromium, MSW stages every fault, and a real mock is readable but not controllable",
  async () => {
    const origin = await serveSite({
      "/mockServiceWorker.js": readFileSync(createRequire(import.meta.url).resolve("msw/mockServiceWorker.js"), "utf8"),
      "/app.js": await bundle(`
      import { createHandlers } from "@evenkeel/mock-server/msw";
      import { setupWorker } from "msw/browser";
      await setupWorker(...createHandlers({ spec: ${JSON.stringify(pets)} })).start({ quiet: true });`),
    });
    const page = await openPage();
    await page.goto(origin);

    const limits = [{ type: "window", limit: 9, intervalMs: 3_600_000, headers: "x-ratelimit" }];
    const { mock } = await onPort({ scenario: { limits, faults: [{ fault: { status: 503, retryAfter: 7 } }] } });
    const seen = await page.evaluate(async (url) => {
      const init = { method: "POST", credentials: "include", headers: { authorization: "Bearer t" } } as const;
      const { status, headers } = await fetch(`${url}/v1/pets`, init);
      await fetch(`${url}/__evenkeel/reset`, { method: "POST", mode: "no-cors" });
      const control = await fetch(`${url}/__evenkeel/journal`).catch(() => "blocked");
      return [status, headers.get("retry-after"), headers.get("x-ratelimit-remaining"), headers.has("date"), control];
    }, mock.url);
    expect(seen).toEqual([503, "7", "8", true, "blocked"]);
    expect(mock.journal().entries).toHaveLength(1);

    await page.evaluate('import("/app.js")');
    const observed = faultCases.map((one) => page.evaluate(observe, { origin: "https://pets.example", ...one }));
    expect(await Promise.all(observed)).toEqual(faultCases);
  },
);
