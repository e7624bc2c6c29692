import { createCeligo } from "@evenkeel/sdk/celigo";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { twin } from "./support/celigo.js";

const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const seeded = (account) => twin({ data: { accounts: { "*": account } } });
const scripts = many(7, (n) => ({ name: `s${n}` }));
const ORIGIN = "http://127.0.0.1:4010";

/** A client whose server answers with `pages`, in order. */
function scripted(pages, baseUrl = ORIGIN) {
  const urls = [];
  const fetch = async ({ url }) => {
    const { body = [], link } = pages[Math.min(urls.push(url), pages.length) - 1];
    const response = Response.json(body);
    // Headers would refuse some of the text that a parser must survive.
    return Object.defineProperty(response, "headers", { value: new Map(link ? [["link", link]] : []) });
  };
  return { urls, celigo: createCeligo({ baseUrl, token: "t", fetch }) };
}
const next = (target) => `<${target}>; rel="next"`;

describe("by Link", () => {
  test("a fault on page 3 retries page 3", async () => {
    const world = await seeded({ scripts });
    world.stage({ match: "GET /v1/scripts", sequence: ["pass", "pass", { status: 503 }] });
    expect(await world.run(world.celigo.scripts.list({ limit: 2 }).toArray())).toMatchObject(scripts);
    const urls = world.requests().map(({ url }) => url);
    expect([urls.length, new Set(urls).size, urls[2] === urls[3]]).toEqual([5, 4, true]);
  });

  test.each([
    [{ maxItems: 4 }, 4, 2],
    [{ maxPages: 3 }, 6, 3],
    [{ maxItems: 0 }, 0, 0],
  ])("%j gives %i items in %i requests", async (caps, items, requests) => {
    const world = await seeded({ scripts });
    expect(await world.run(world.celigo.scripts.list({ limit: 2 }, caps).toArray())).toHaveLength(items);
    expect(world.requests()).toHaveLength(requests);
  });

  test("a 204 is an empty list, and leaving a loop fetches no more", async () => {
    const world = await seeded({ scripts });
    expect(await world.run(world.celigo.flows.list().toArray())).toEqual([]);
    for await (const _ of world.celigo.scripts.list({ limit: 2 })) break;
    expect(world.requests()).toHaveLength(2);
  });

  test("it goes on past an empty page, and sends each cursor back as it came", async () => {
    const { celigo, urls } = scripted([
      { body: [{}, {}], link: `</v1/flows?skip=0>; rel="prev", ${next("?after=9007199254740993&a=b,c;d%20e")}` },
      { link: `<${ORIGIN}/cursor/2>;title="a, <b>; rel=next" ; REL = "last NEXT"` },
      { body: [{}, {}, {}], link: '</x>; rel=next; anchor="#other", </y>; rel=prev; rel=next' },
    ]);
    expect(await celigo.flows.list({ limit: 2 }).toArray()).toHaveLength(5);
    expect(urls.slice(1)).toEqual([`${ORIGIN}/v1/flows?after=9007199254740993&a=b,c;d%20e`, `${ORIGIN}/cursor/2`]);
  });

  test.each([
    [next("http://127.0.0.1:4011/v1/flows"), /no origin but/, 1],
    [next("//localhost:4010/v1/flows"), /no origin but/, 1],
    [next("https://127.0.0.1:4010/v1/flows"), /no origin but/, 1],
    [next("/v1/flows?after=1"), /loop/, 2],
    ['/v1/flows?after=1; rel="next"', /cannot be read/, 1],
  ])("%s is an error", async (link, message, requests) => {
    const { celigo, urls } = scripted([{ body: [{}], link }]);
    await expect(celigo.flows.list().toArray()).rejects.toMatchObject({ kind: "invalid_response", message });
    await expect(scripted([{ link }]).celigo.flows.list().toArray()).rejects.toThrow(message);
    expect(urls).toHaveLength(requests);
  });

  test("any Link header ends the list, goes on at home, or is a plain error", async () => {
    const piece = fc.constantFrom(
      "<",
      ">",
      ";",
      ",",
      '"',
      "\\",
      "=",
      " ",
      "rel",
      "next",
      "//",
      "@",
      "__proto__",
      "<?a>",
    );
    const header = fc.array(fc.oneof(piece, fc.constant(">;rel=next"), fc.string()), { maxLength: 12 });
    const property = fc.asyncProperty(header, async (pieces) => {
      const { celigo, urls } = scripted([{ link: pieces.join("") }, {}]);
      await celigo.flows
        .list()
        .toArray()
        .catch((error) => expect(error.kind).toBe("invalid_response"));
      for (const url of urls) expect(new URL(url).origin).toBe(ORIGIN);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
    const { celigo } = scripted([{ link: `<a>${'; a="\\'.repeat(20_000)}${" ".repeat(50_000)}` }]);
    expect(await celigo.flows.list().toArray()).toEqual([]);
  });
});

describe("by nextPageURL", () => {
  test("every error of a run is listed once", async () => {
    const world = await twin({ data: { accounts: { "*": "sample" }, runs: [{ errors: 250 }] } });
    const [flow, step] = ["63a1f2c9d4b1e70011a35f51", "63a1f2c9d4b1e70011a35f41"];
    const before = await world.run(world.celigo.flowErrors.list(flow, step).toArray());
    await world.run(world.celigo.flows.runAndWait(flow));
    const errors = await world.run(world.celigo.flowErrors.list(flow, step).toArray());
    expect(new Set(errors.map(({ errorId }) => errorId)).size).toBe(before.length + 250);
    expect(errors).toHaveLength(before.length + 250);
  });

  test("the prefix of the baseUrl is kept, and the server's own is dropped", async () => {
    const pages = [
      { body: { errors: [{}], nextPageURL: "/api/v1/flows/f/s/errors?after=1" } },
      { body: { errors: [{}] } },
    ];
    const { celigo, urls } = scripted(pages, `${ORIGIN}/gateway`);
    expect(await celigo.flowErrors.list("f", "s").toArray()).toHaveLength(2);
    expect(urls[1]).toBe(`${ORIGIN}/gateway/v1/flows/f/s/errors?after=1`);
  });
});

describe("by time window", () => {
  const _flowId = "f".repeat(24);
  const jobs = (count, perMs) =>
    many(count, (n) => ({
      type: "flow",
      status: "completed",
      _flowId,
      createdAt: new Date(Math.floor(n / perMs)).toISOString(),
    }));

  test("jobs that share a millisecond across pages are neither missed nor repeated", async () => {
    const world = await seeded({ jobs: jobs(1200, 50) });
    const listed = await world.run(world.celigo.jobs.list({ _flowId }).toArray());
    expect([listed.length, new Set(listed.map(({ _id }) => _id)).size]).toEqual([1200, 1200]);
  });

  test("more than a page in one millisecond is an error, not a short list", async () => {
    const world = await seeded({ jobs: jobs(1010, 2000) });
    expect((await world.failure(world.celigo.jobs.list({ _flowId }).toArray())).message).toContain("one createdAt");
  });
});
