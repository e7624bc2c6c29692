import { InputError } from "@evenkeel/spec/table";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assign, parseAssignment } from "../src/celigo/assignments.js";

function set(resource, ...texts) {
  for (const text of texts) assign(resource, parseAssignment(text));
  return resource;
}

test.each([
  ["name=Invoice v2", {}, { name: "Invoice v2" }],
  ['a.b=","', {}, { a: { b: "," } }],
  ["a=x=y", {}, { a: "x=y" }],
  ["a=", { a: 1 }, { a: "" }],
  ["a=007", {}, { a: "007" }],
  ["a={{record.id}}", {}, { a: "{{record.id}}" }],
  ["a=[prod] Orders", {}, { a: "[prod] Orders" }],
  ['a="null"', {}, { a: "null" }],
  ['a={"b":[1,true]}', {}, { a: { b: [1, true] } }],
  ["a[0].b=1", { a: null }, { a: [{ b: 1 }] }],
  ["a.1=2", { a: [1] }, { a: [1, 2] }],
  ['a["b.c=d"]=1', {}, { a: { "b.c=d": 1 } }],
  ["toString.a=1", {}, { toString: { a: 1 } }],
  ["a=null", { a: 1, b: 2 }, { b: 2 }],
  ["a[0]=null", { a: [1, 2] }, { a: [2] }],
  ["x.y=null", { a: 1 }, { a: 1 }],
])("%s on %j gives %j", (text, before, after) => {
  expect(set(before, text)).toEqual(after);
});

test.each([
  ["name", /a path, "=" and a value/],
  ["=1", /a path/],
  ["a..b=1", /a path/],
  ["a[-1]=1", /a path/],
  ["list[0]b=1", /a path/],
  ["__proto__.x=1", /not the name of a field/],
  ['a["\\u005f_proto__"].x=1', /not the name of a field/],
  ['a={"password": "hunter2"', /^Cannot set "a". The value starts as JSON but is not valid.$/],
  ["a=9007199254740993", /lose digits/],
  [`${"a.".repeat(100)}a=1`, /100 steps/],
  ["list[5]=1", /list can grow only at \[1\]/],
  ["list.length=0", /list is a list/],
  ["text.a=1", /text is a string/],
  ["object[0]=1", /not a list/],
])("%s is refused", (text, message) => {
  expect(() => set({ list: [1], text: "t", object: {} }, text)).toThrow(message);
});

test("any path reaches its value, and null takes it out again", () => {
  const name = fc.string().filter((text) => !/^(__proto__|constructor|prototype)$/.test(text));
  const steps = fc.tuple(name, fc.array(fc.oneof(name, fc.constant(0)), { maxLength: 5 }));
  const value = fc.oneof(fc.integer(), fc.string(), fc.array(fc.boolean()));
  const property = fc.property(steps, value, ([first, rest], wanted) => {
    const path = [first, ...rest];
    const spell = (step, at) => (/^[a-z]+$/.test(step) ? `${at ? "." : ""}${step}` : `[${JSON.stringify(step)}]`);
    const text = path.map(spell).join("");
    const resource = set({}, `${text}=${JSON.stringify(wanted)}`);
    const holder = path.slice(0, -1).reduce((each, step) => each[step], resource);
    expect(holder[path.at(-1)]).toEqual(wanted);
    set(resource, `${text}=null`);
    expect(Object.keys(holder)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("any text is applied or plainly refused, and no prototype changes", () => {
  const words = ["__proto__", "constructor", "prototype", "toString", "length", "list", "a", "0", "null", "{}"];
  const piece = fc.oneof(fc.constantFrom(...words), fc.constantFrom(".", ".", "=", "[", "]", '"', "\\"), fc.string());
  const value = fc.constantFrom("", "=1", "=null", '={"__proto__":{"a":1}}');
  const shared = [Object.prototype, Array.prototype, Object.prototype.toString];
  const before = shared.map((each) => Reflect.ownKeys(each));
  const property = fc.property(fc.array(piece, { maxLength: 7 }), value, (pieces, ending) => {
    const resource = { list: [{}], a: {} };
    try {
      set(resource, pieces.join("") + ending);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
    expect(Object.getPrototypeOf(resource)).toBe(Object.prototype);
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
  expect(shared.map((each) => Reflect.ownKeys(each))).toEqual(before);
});
