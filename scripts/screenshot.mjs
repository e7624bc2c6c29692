// Remakes docs/timeline.png from a real run: the SDK keeps the rules, and two hand-written loops break them.
// After `npm test` or `npm start` has built the packages: node scripts/screenshot.mjs [path to Chromium]
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { htmlReport, judge } from "../conformance/dist/index.js";
import { startMock } from "../mock-server/dist/index.js";
import { createClient } from "../sdk/dist/index.js";
import { root } from "./workspace.mjs";

const faults = [
  { match: "GET /v1/flows", sequence: [{ status: 429, retryAfter: 2 }] },
  { match: "GET /v1/exports", sequence: [{ status: 503 }, { network: "reset" }, { status: 502 }] },
  { match: "POST /v1/scripts", sequence: [{ status: 504, delayMs: 500, when: "late", lateMs: 450 }] },
  { match: "POST /v1/connections", sequence: [{ network: "reset", when: "after", delayMs: 250 }] },
  { match: "GET /v1/imports", sequence: [{ status: 429, retryAfter: 1 }] },
];
const mock = await startMock({ scenario: { faults } });

// Each has a token of its own, so that one's rate limit does not hold up the others.
const sdk = (token) => createClient({ baseUrl: mock.url, token, retry: { baseDelayMs: 420 }, random: () => 0.6 });

async function careless(method, path, body) {
  const headers = { authorization: `Bearer ${method}`, "content-type": "application/json" };
  const send = () => fetch(mock.url + path, { method, headers, body: JSON.stringify(body) }).catch(() => undefined);
  while (!(await send())?.ok) await sleep(600);
}

const writer = sdk("writer");
const headers = { "x-evenkeel-call": "save-script" };
const reconcile = async () => (await writer.GET("/v1/scripts", { headers })).data?.[0];
const connection = { name: "Shop", type: "http", http: { baseURI: "https://shop.example", mediaType: "json" } };
await careless("POST", "/v1/integrations", { name: "Warm-up" });
mock.reset();
await Promise.all([
  sdk("flows").GET("/v1/flows"),
  sleep(120).then(() => sdk("exports").GET("/v1/exports")),
  sleep(300).then(() => writer.POST("/v1/scripts", { body: { name: "Map" }, headers, reconcile })),
  sleep(600).then(() => careless("POST", "/v1/connections", connection)),
  sleep(1300).then(() => careless("GET", "/v1/imports")),
]);
const journal = mock.journal();
await mock.close();

const browser = await chromium.launch({ executablePath: process.argv[2] ?? "/usr/bin/chromium" });
const page = await browser.newPage({ viewport: { width: 1200, height: 400 }, deviceScaleFactor: 1 });
await page.setContent(htmlReport(judge(journal), { title: "An example run", journals: [journal] }));
await page.screenshot({ path: `${root}docs/timeline.png`, fullPage: true });
await browser.close();
