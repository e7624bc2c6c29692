import { htmlReport, judge, junitReport, referee } from "@evenkeel/conformance";
import { startMock } from "@evenkeel/mock-server";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chromium } from "../../test/support/browser.js";
import { journalOf, sent } from "./support/journal.js";

const resent = (url, at = 0) => [
  sent(at, `POST ${url}`, 0, { applied: true, appliedAt: at }),
  sent(at + 500, `POST ${url}`, 201, { appliedAt: at + 500 }),
];

describe.skipIf(!chromium)("in a real browser", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await (await import("playwright-core")).chromium.launch({ executablePath: chromium });
  });
  afterAll(() => browser.close());

  async function newPage() {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    return page;
  }

  async function openReport(entries, options = {}) {
    const page = await newPage();
    const journal = journalOf(entries);
    const noise = [];
    page.on("request", (request) => noise.push(request.url())).on("console", (line) => noise.push(line.text()));
    await page.setContent(htmlReport(judge(journal), { journals: [journal], ...options }));
    expect(noise).toEqual([]);
    return page;
  }

  test("a report draws attempts, waits and writes at their true times, and a violation in its lane", async () => {
    const limited = [
      sent(0, "GET /flows", 429, { account: "other" }),
      sent(2000, "GET /flows", 200, { account: "other" }),
    ];
    const page = await openReport([limited[0], ...resent("/orders", 500), limited[1]]);
    const [flows, orders] = await page.locator(".lane").all();
    const box = (locator) => locator.boundingBox();
    const [start, end] = await Promise.all((await flows.locator(".attempt").all()).map(box));
    const timeAt = (x) => Math.round(((x - start.x) / (end.x - start.x)) * 20) * 100;
    const asked = await box(flows.locator(".asked"));
    const writes = await Promise.all((await orders.locator(".write").all()).map(box));
    expect(timeAt(asked.x + asked.width)).toBe(1000);
    expect(writes.map(({ x, width }) => timeAt(x + width / 2))).toEqual([500, 1000]);
    expect(await flows.innerText()).toContain("asked 1 s · waited 2 s");
    expect(await orders.locator(".blamed").innerText()).toBe("201");
    expect(await orders.locator(".breach").innerText()).toMatch(/POST \/orders .* was sent again.*Fix:/s);
    expect(await page.locator("h2").innerText()).toMatch(/^Failed/);

    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.toBe(light);
  });

  test("URLs, bodies, names and titles stay text, in the page and in JUnit", async () => {
    const text = "</script><!--<img/src=x/onerror=alert(1)>]]>&\"'";
    const fault = { network: "reset", body: text };
    const entries = resent(`/${text}`).map((entry) => ({ ...entry, call: text, fault, rule: "faults[0]" }));
    const page = await openReport(entries, { title: text, facts: { [text]: text } });
    await page.locator("summary").click();
    for (const selector of ["h1", ".facts dd", ".url", ".call-name", ".message", ".request"]) {
      expect(await page.locator(selector).first().textContent()).toContain(text);
    }
    expect(await page.locator(".requests").textContent()).toContain(JSON.stringify(fault));
    expect(await page.locator("img").count()).toBe(0);

    const parse = (xml) =>
      new DOMParser().parseFromString(xml, "text/xml").querySelector("parsererror, failure").getAttribute("message");
    expect(await page.evaluate(parse, junitReport(judge(journalOf(entries))))).toContain(text);
  });

  test("with 10,000 entries, a report opens on its violations and holds one page of lanes", async () => {
    const reads = Array.from({ length: 5000 }, (_, index) => sent(index, `GET /items/${index}`, 200));
    const storm = Array.from({ length: 5000 }, (_, index) => sent(5000 + index, "GET /storm", 503));
    const page = await openReport([...reads, ...storm]);
    const urls = () => page.locator(".url").allTextContents();
    expect(await urls()).toEqual(["/storm"]);
    await page.locator("summary").click();
    await page.locator(".requests").waitFor();
    expect(await page.locator("body *").count()).toBeLessThan(3000);
    await page.getByRole("button", { name: /^All/ }).click();
    await page.getByLabel("Next page").click();
    expect(await urls()).toEqual(reads.slice(50, 100).map(({ url }) => url));
    await page.getByLabel("Filter the calls").fill("get items/4321");
    expect(await urls()).toEqual(["/items/4321"]);
  });

  test("a violation goes to its own journal, though another looks the same", async () => {
    const [innocent, guilty] = [journalOf(resent("/orders")), journalOf(resent("/orders"))];
    const page = await newPage();
    await page.setContent(
      htmlReport(judge(guilty), {
        journals: [
          { ...guilty, label: "A" },
          { ...innocent, label: "B" },
        ],
      }),
    );
    expect(await page.locator("h3:has(+ .violated)").allTextContents()).toEqual(["A"]);
  });

  test("the dashboard follows the mock, switches presets, shows the quota and resets", async () => {
    const mock = await startMock({ referee, controlToken: "control" });
    onTestFinished(() => mock.close());
    const headers = { authorization: "Bearer t", "content-type": "application/json", "x-evenkeel-scope": "qa" };
    const create = () =>
      fetch(`${mock.url}/v1/scripts`, { method: "POST", headers, body: '{"name":"a"}' }).catch(() => {});
    const page = await newPage();
    const choose = async (preset, description) => {
      await page.getByLabel("Scenario").selectOption(preset);
      await page.getByText(description).waitFor();
    };
    await page.goto(`${mock.url}/__evenkeel?token=control&scope=qa`);
    await page.getByText("Nothing tested yet").waitFor();

    await choose("lost-replies", "loses its reply");
    await create();
    await create();
    await page.locator(".lane").getByText("two scripts now exist").waitFor();
    await choose("rate-limited", "Five calls a second");
    await create();
    await page.getByText(/[45] of 5 left/).waitFor();
    expect(mock.scope("qa").journal().entries).toHaveLength(3);

    await page.getByRole("button", { name: "Reset" }).click();
    await page.getByText("No requests yet").waitFor();
    expect(mock.scope("qa").journal().entries).toEqual([]);
    await mock.close();
    await page.getByRole("alert").getByText("does not answer").waitFor();
  });
});

test("without a referee, the dashboard's feed has a lane for each request, and is empty while nothing changes", async () => {
  const mock = await startMock();
  onTestFinished(() => mock.close());
  const feed = (version = "") => fetch(`${mock.url}/__evenkeel/timeline?version=${version}`);
  const { version } = await (await feed()).json();
  expect((await feed(version)).status).toBe(204);
  await fetch(`${mock.url}/v1/flows`);
  const { timeline } = await (await feed(version)).json();
  expect([timeline.verdict, timeline.lanes.length]).toEqual([undefined, 1]);
});
