import "@evenkeel/conformance/vitest";
import { jsonReport, judge, junitReport, terminalReport } from "@evenkeel/conformance";
import { createMock } from "@evenkeel/mock-server";
import { expect, test } from "vitest";
import { journalOf, sent, verdictOn } from "./support/journal.js";

const resent = (url, at = 0) => [sent(at, `POST ${url}`, 0, { applied: true }), sent(at + 300, `POST ${url}`, 201)];
const policy = { invariants: ["retry-after", "backoff", "no-duplicate-write"] };
const HOSTILE = '/a\x1b[2J\n\0\ud800\uffff\u202e]]></failure><b x="&';

test("the terminal report gives each violation its evidence and its remedy", () => {
  const verdict = verdictOn(resent("/orders"), { policy });
  const { message, remedy } = verdict.invariants[2].violations[0];
  expect(terminalReport(verdict).split("\n")).toEqual([
    "– retry-after         not exercised",
    "✓ backoff             held in 1 case",
    "✗ no-duplicate-write  violated in 1 of 1 case",
    "",
    "✗ no-duplicate-write",
    `  ${message}`,
    "    #1    +0 ms  POST /orders lost its reply (applied)",
    "    #2  +300 ms  POST /orders was answered 201 (applied)",
    `  Fix: ${remedy}`,
    "",
    "Failed: 1 violated, 1 held, 1 not exercised.",
  ]);
  expect(terminalReport(verdict, { color: true })).toContain("\x1b[31m✗ no-duplicate-write");
});

test("many violations are counted, and their remedy is said once", () => {
  const entries = Array.from({ length: 150 }, (_, index) => resent(`/orders/${index}`, index * 1000)).flat();
  const verdict = verdictOn(entries, { policy });
  expect(terminalReport(verdict).match(/Fix:|was applied|…and \d+ more/g)).toEqual([
    ...Array(3).fill("was applied"),
    "Fix:",
    "…and 147 more",
  ]);
  expect(junitReport(verdict)).toContain("…and 50 more.");
});

test("a run that exercised nothing is never called a pass", () => {
  const verdict = verdictOn([sent(0, "GET /a", 200)], { policy: { allowNoFault: true } });
  expect(terminalReport(verdict)).not.toMatch(/pass|✓/i);
  expect(junitReport(verdict)).toContain('tests="12" failures="0" errors="0" skipped="12"');
});

test("JUnit has a case for each invariant, and one that fails for each problem", () => {
  const xml = junitReport(judge({ ...journalOf(resent("/orders")), dropped: 5 }, { policy }));
  const cases = [...xml.matchAll(/<testcase [^>]* name="([^"]+)"(?:\/>|>\s*<(\w+))/g)].map(([, name, tag]) => [
    name,
    tag,
  ]);
  expect(cases).toEqual([
    ["retry-after", "skipped"],
    ["backoff", undefined],
    ["no-duplicate-write", "failure"],
    ["dropped", "failure"],
  ]);
  expect(xml).toContain('tests="4" failures="2" errors="0" skipped="1"');
});

test("a request's text stays text in the terminal and in XML", () => {
  const [plain, hostile] = ["/a", HOSTILE].map((url) =>
    verdictOn(
      resent("/").map((entry) => ({ ...entry, url })),
      { policy },
    ),
  );
  for (const write of [terminalReport, junitReport]) {
    expect(write(hostile).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\uffff\u202e]/u);
    expect(write(hostile).split("\n")).toHaveLength(write(plain).split("\n").length);
  }
  const markup = (verdict) => junitReport(verdict).match(/[<>"]|&(?!#\d+;)/g);
  expect(markup(hostile)).toEqual(markup(plain));
});

test("JSON holds the whole result, under a version", () => {
  const result = { ...verdictOn(resent("/orders")), seed: 7 };
  expect(JSON.parse(jsonReport(result))).toEqual({ version: 1, ...result });
});

test("toConform judges a journal or a mock, and fails with the report", async () => {
  const mock = await createMock({ scenario: "lost-replies" });
  const headers = { authorization: "Bearer t", "content-type": "application/json" };
  const create = () =>
    mock.fetch(`${mock.url}/v1/scripts`, { method: "POST", headers, body: '{"name":"a"}' }).catch(() => {});
  expect(() => expect(mock).toConform()).toThrow("No request reached the mock");
  expect(() => expect(mock).not.toConform()).toThrow("Expected a violation");
  await create();
  expect(mock).toConform();
  await create();
  expect(() => expect(mock.journal()).toConform()).toThrow("two scripts now exist");
  expect(mock).not.toConform();
  expect(mock).toConform({ policy: { invariants: ["quota"] } });
  expect(() => expect(undefined).toConform()).toThrow("mock.journal()");
});
