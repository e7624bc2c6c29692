import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startMock } from "@evenkeel/mock-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { evenkeel, temporaryFolder } from "../../test/support/command.js";
import { runInProcess } from "./in-process.js";

const TOKEN = "secret-token-0123";
const [invoice, flow] = ["63a1f2c9d4b1e70011a35f2c", "63a1f2c9d4b1e70011a35f51"];

/** A twin with the sample account, and the command pointed at it. Every run is checked for the token. */
async function setUp({ faults, runs } = {}) {
  const mock = await startMock({ port: 0, scenario: { faults, data: { accounts: { "*": "sample" }, runs } } });
  onTestFinished(() => mock.close());
  const folder = temporaryFolder();
  const profiles = join(folder, "config", "profiles.json");
  const base = { CELIGO_API_TOKEN: TOKEN, CELIGO_BASE_URL: mock.url, CELIGO_PROFILE: "", CELIGO_MODE: "" };
  async function celigo(line, { env, input, run = runInProcess } = {}) {
    const args = ["celigo", ...(Array.isArray(line) ? line : line.split(" "))];
    const result = await run(args, { input, env: { ...base, EVENKEEL_PROFILES: profiles, ...env } });
    expect(result.stdout + result.stderr).not.toContain(TOKEN);
    return result;
  }
  async function json(line, options) {
    const { code, stdout, stderr } = await celigo(line, options);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  return { mock, folder, profiles, celigo, json, requests: () => mock.journal().entries };
}

test("the six verbs work on a file definition, although some replies are lost", async () => {
  const lost = { network: "reset", when: "after" };
  const { celigo, json, requests } = await setUp({
    faults: [{ match: ["POST *", "DELETE *"], sequence: [lost, lost] }],
  });
  const body = { name: "Fixed\u001b[2J", version: "1", format: "delimited", rules: [] };
  const made = await json("file-definitions create", { input: JSON.stringify(body) });
  expect(made).toMatchObject(body);

  const { stdout } = await celigo("file-definitions list --format table");
  expect(stdout).toMatch(
    new RegExp(`^_id +name +lastModified\n${invoice}  Invoice  .*\n.*\n${made._id}  Fixed\\\\u001b.*\n$`),
  );

  const input = (await celigo(["file-definitions", "get", invoice, "--format", "json", "--jq", '.name = "Invoice v2"']))
    .stdout;
  expect((await json(`file-definitions update ${invoice}`, { input })).name).toBe("Invoice v2");

  const changed = await json(
    `file-definitions set ${invoice} description=null rules.elements[0].name=orderId rules.delimiter=,`,
  );
  expect(changed.rules).toEqual({ delimiter: ",", elements: [{ name: "orderId" }, { name: "total" }] });
  expect([changed.name, "description" in changed]).toEqual(["Invoice v2", false]);

  expect((await celigo(`file-definitions delete ${invoice} --yes`)).code).toBe(0);
  expect(requests().flatMap(({ applied, method }) => (applied ? [method] : []))).toEqual([
    "POST",
    "PUT",
    "PUT",
    "DELETE",
  ]);
});

test("delete asks, and only a yes deletes", async () => {
  const { celigo, requests } = await setUp();
  const answer = async (input) => (await celigo(`file-definitions delete ${invoice}`, { input, run: evenkeel })).code;
  expect([await answer(""), await answer("n\n"), requests().length]).toEqual([2, 1, 0]);
  expect([await answer("y\n"), requests().length]).toEqual([0, 1]);
});

test.each([
  ["flows get 123", {}, /24 hexadecimal/],
  [`flows set ${flow} name=a oops`, {}, /Cannot set "oops"/],
  ["scripts create", { input: '{"name": }' }, /standard input:1/],
  ["scripts create --jq .[", { input: '{"name": "a"}' }, /--jq is not valid/],
  [`flows run ${flow} --mode full`, { env: { CELIGO_MODE: "read" } }, /blocked in read mode, which CELIGO_MODE/],
  ["flows list", { env: { CELIGO_API_TOKEN: "" } }, /Set CELIGO_API_TOKEN/],
])("%s exits 2 with nothing sent", async (line, options, message) => {
  const { celigo, requests } = await setUp();
  expect(await celigo(line, options)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(requests()).toEqual([]);
});

test("a 422 has one line for each field, and --verbose shows the requests", async () => {
  const { celigo } = await setUp();
  const { code, stderr } = await celigo("connections create --verbose", { input: '{"name":"","type":"http"}' });
  expect(code).toBe(1);
  expect(stderr).toMatch(/> POST http.*\/v1\/connections\n(> .*\n)+< 422/);
  expect(stderr).toMatch(/422.*\n {2}name: .+\n {2}http\.baseURI: .+\n$/);
});

test("the reply of a write is not lost to a filter that fails", async () => {
  const { celigo } = await setUp();
  const { code, stderr } = await celigo("scripts create --jq .name.first", { input: "name: Tidy" });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/"name":"Tidy".*The request succeeded/s)]);
});

test("flows run --wait shows progress, and exits 1 where records failed", async () => {
  const { celigo } = await setUp({ runs: [{ errors: 3, queuedMs: 0, runningMs: 100 }] });
  const { code, stdout, stderr } = await celigo(`flows run ${flow} --wait`);
  expect([code, JSON.parse(stdout).outcome]).toEqual([1, "partial"]);
  expect(stderr).toMatch(/completed: 17 succeeded, 3 with errors/);
});

test("read mode allows the EDI query, though it is a POST", async () => {
  const { celigo, json } = await setUp();
  const [{ documentNumber, documentType }] = await json("edi query --file-type X12 --limit 1 --mode read");
  expect((await celigo(`edi download ${documentNumber} --document-type ${documentType}`)).stdout).toMatch(/^ISA/);
});

test("a failed record is retried or resolved, and a job is cancelled", async () => {
  const { celigo, json } = await setUp({ runs: [{ queuedMs: 3_600_000 }] });
  const step = `${flow} 63a1f2c9d4b1e70011a35f41`;
  const [first, second] = await json(`flow-errors list ${step}`);
  expect((await celigo(`flow-errors resolve ${step} ${first.errorId}`)).code).toBe(0);
  expect(await json(`flow-errors list ${step} --resolved`)).toMatchObject([{ errorId: first.errorId }]);
  const { _jobId } = await json(`flows run ${flow}`);
  await json(`jobs cancel ${_jobId}`);
  const waited = await celigo(`jobs wait ${_jobId}`);
  expect([waited.code, JSON.parse(waited.stdout).outcome]).toEqual([1, "cancelled"]);
  const again = await celigo(`jobs cancel ${_jobId}`);
  expect([again.code, again.stderr]).toEqual([1, expect.stringMatching(/has already ended as canceled\.\n$/)]);
  expect(await json(`flow-errors retry ${step} ${second.retryDataKey}`)).toMatchObject({ type: "retry" });
});

test("state is put, read and deleted", async () => {
  const { celigo, json } = await setUp();
  await celigo("state put last", { input: "order: 7" });
  expect(await json("state get last")).toEqual({ order: 7 });
  await celigo("state delete last -y");
  expect(await json("state list")).toEqual(["cursor"]);
});

test("edi patch names each transaction that Celigo passed over", async () => {
  const { celigo } = await setUp();
  const ediTransactions = ["63a1f2c9d4b1e70011a35fa1", flow].map((_id) => ({ _id, faStatus: "rejected" }));
  const { code, stderr } = await celigo("edi patch", { input: JSON.stringify({ fileType: "X12", ediTransactions }) });
  expect([code, stderr]).toEqual([1, `Not changed: ${flow}. Check its id and the fileType.\n`]);
});

describe("profiles", () => {
  const env = { CELIGO_API_TOKEN: "" };

  test("are private, survive being added at once, and keep their token with their address", async () => {
    const { celigo, json, mock, profiles, requests } = await setUp();
    const add = (name, more = "") =>
      celigo(`profile add ${name} --base-url ${mock.url}${more}`, { input: `${TOKEN}\r\n`, run: evenkeel });
    await Promise.all([add("safe", " --mode read"), add("twin")]);
    await celigo("profile use safe");
    expect(statSync(profiles).mode & 0o777).toBe(0o600);
    expect(readdirSync(join(profiles, ".."))).toEqual(["profiles.json"]);

    expect((await celigo(`flows delete ${flow} -y`, { env })).stderr).toContain('read mode, which profile "safe"');
    const elsewhere = { ...env, CELIGO_BASE_URL: `${mock.url}/other` };
    expect((await celigo("flows list", { env: elsewhere })).stderr).toContain("not the address of profile");
    expect(requests()).toEqual([]);
    const named = await json("--profile twin account token-info", { env: { CELIGO_API_TOKEN: "invalid" } });
    expect(named).toHaveProperty("_userId");
  });

  test("version 1 is still read", async () => {
    const { folder, json } = await setUp();
    const file = join(folder, "old.json");
    copyFileSync(new URL("fixtures/profiles-v1.json", import.meta.url), file);
    expect(await json("profile list", { env: { EVENKEEL_PROFILES: file } })).toEqual([
      { name: "production", region: "eu", mode: "read", default: false },
      { name: "twin", baseUrl: "http://127.0.0.1:4010", mode: "full", default: true },
    ]);
  });

  test.each([
    ['{"version": 2, "profiles": []}', /version 2.*Upgrade/],
    [`{"version": 1, "profiles": [{"name": "a", "token": ${TOKEN}`, /not valid JSON/],
    ['{"version": 1, "profiles": [{"name": "a", "token": "t", "Mode": "read"}]}', /profile 1 is damaged/],
    ['{"version": 1, "default": "A", "profiles": [{"name": "a", "token": "t"}]}', /"default" names none/],
  ])("%s is refused untouched", async (text, message) => {
    const { celigo, folder, mock } = await setUp();
    const file = join(folder, "profiles.json");
    writeFileSync(file, text);
    chmodSync(file, 0o600);
    const result = await celigo(`profile add b --base-url ${mock.url}`, {
      input: "t",
      env: { EVENKEEL_PROFILES: file },
    });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect([readFileSync(file, "utf8"), readdirSync(folder)]).toEqual([text, ["profiles.json"]]);
  });
});
