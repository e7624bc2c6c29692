import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, parseData, readData, readText } from "@evenkeel/spec/input";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";

function saved(name, content) {
  const file = join(temporaryFolder(), name);
  writeFileSync(file, content);
  return file;
}

const data = { name: "Zoë 🐈", notes: "one\ntwo\n", on: "2024-01-02", country: "no" };
const texts = {
  yaml: "name: Zoë 🐈\nnotes: |\n  one\n  two\non: 2024-01-02\ncountry: no\n",
  json: JSON.stringify(data, null, "\t"),
};
const savings = {
  "UTF-8": (text) => text,
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n\n${text}\n\n`,
};

describe.each(Object.entries(texts))("%s", (extension, text) => {
  test.each(Object.entries(savings))("reads the same saved with %s", async (_name, save) => {
    for (const name of [`a.${extension}`, `A.${extension.toUpperCase()}`, "bare"]) {
      expect(await readData(saved(name, save(text)))).toEqual(data);
    }
  });
});

test("a file that cannot be read is refused with the cause", async () => {
  await expect(readText("absent.yaml")).rejects.toThrow("absent.yaml: there is no such file");
  await expect(readText(temporaryFolder())).rejects.toThrow("this is a folder");
  const latin1 = saved("a.yaml", Buffer.from("a: 1\nb: Zoë\n", "latin1"));
  await expect(readText(latin1)).rejects.toThrow("a.yaml:2: this is not UTF-8");
  const huge = saved("huge.json", "");
  truncateSync(huge, 129 * 2 ** 20);
  await expect(readText(huge)).rejects.toThrow("limit of 128 MB");
});

test("YAML may use flow style, aliases, merge keys and document markers", () => {
  expect(parseData("{ seed: 1 }", "input")).toEqual({ seed: 1 });
  expect(parseData('{ "seed": 1, more: 2 }', "a.yml")).toEqual({ seed: 1, more: 2 });
  const merged = parseData("---\na: &a { x: 1 }\ne: &e []\nb: { <<: *a, y: *e }\nc:\n  - *a\n---\n", "input");
  expect(merged).toEqual({ a: { x: 1 }, e: [], b: { x: 1, y: [] }, c: [{ x: 1 }] });
});

const laughs = Array.from({ length: 9 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`);
const tower = Array.from({ length: 300 }, (_, n) => `l${n + 1}: &l${n + 1} [*l${n}]`);

test.each([
  ["nothing", " \n# only a comment\n", /^input: this is empty/],
  ["a repeated JSON key", '{\n"a": 1,\n"\\u0061": 2}', /^input:3: the key "a" is given twice/],
  ["a repeated YAML key", "a: 1\nb: 2\na: 3\n", /^input:3: .*duplicated/],
  ["a trailing comma", '{\n"a": [1,\n]}', /^input:3: .*comma/],
  ["a comment in JSON", '{\n// why\n"a": 1}', /^input:2: .*no comments/],
  ["a typo in JSON", '{\n"a": tru }', /^input:2: .*expected a value/],
  ["cut JSON", '{\n"a": [1', /^input:2: .*ends too soon/],
  ["two JSON values", '{"a": 1}\n{"a": 2}', /^input:2: .*nothing after/],
  ["two YAML documents", "a: 1\n---\nb: 2\n", /^input:[23]: a second YAML document/],
  ["a Markdown fence", "```yaml\na: 1\n```\n", /^input:1: .*Markdown fence/],
  ["a no-break space", "a:\u00a01\nb: 2\n", /^input:2: .*no-break space/],
  ["a tab", "a:\n\tb: 1\n", /^input:2: .*tab/],
  ["a control character", "a: 1\nb: \x1b[0m\n", /^input:2: .*non-printable/],
  ["a template", "a: 1\nb: {{token}}\n", /^input:2: .*quotes/],
  ["code in a tag", "a: !!js/function f\n", /^input:\d: .*unknown tag/],
  ["an alias in its anchor", "a: &a\n  b: *a\n", /^input:2: .*its own anchor/],
  ["an alias bomb", ["l0: &l0 [x]", ...laughs].join("\n"), /^input:\d: aliases expand past/],
  [
    "a long text aliased often",
    `a: &a ${"x".repeat(64_000)}\nb: [${Array(1000).fill("*a")}]`,
    /^input:2: aliases expand past/,
  ],
  ["nesting by aliases", ["l0: &l0 [x]", ...tower].join("\n"), /^input:\d+: .*limit of 200 levels/],
  ["deep JSON", `${'{"a":'.repeat(50_000)}1${"}".repeat(50_000)}`, /^input:1: .*limit of 200 levels/],
  ["deep YAML", `a: ${"[".repeat(50_000)}`, /^input:1: .*limit of 200 levels/],
])("%s is refused, naming the line", (_name, text, message) => {
  expect(() => parseData(text, "input")).toThrow(message);
});

test("an error does not quote the text around it", () => {
  for (const text of ['{"token": s3cret}', "token: s3cret: x\n"]) {
    expect(() => parseData(text, "input")).toThrow(/^input:1: (?!.*s3cret)/s);
  }
});

test("any JSON value reads back as it was", () => {
  const property = fc.property(fc.json({ stringUnit: "binary" }), (value) => {
    const text = `{"value": ${value}}`;
    expect(parseData(text, "a.json")).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("any text gives data or an InputError, and touches no prototype", () => {
  const pieces = '{ } [ ] , : " \\ &a *a <<: __proto__ "__proto__": constructor polluted 1 ? - --- !! #'.split(" ");
  const text = fc.array(fc.constantFrom(...pieces, " ", ": ", "\n", "\n  "), { size: "medium", maxLength: 16 });
  const property = fc.property(text, fc.constantFrom("a.json", "a.yaml"), (parts, name) => {
    try {
      parseData(parts.join(""), name);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  const merged = parseData("a: &a { __proto__: { polluted: 1 } }\nb: { <<: *a }", "input");
  expect(merged.b.polluted).toBeUndefined();
});
