import { type Api, InputError } from "@evenkeel/spec/table";
import { Ajv2020, type ValidateFunction } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import type { Problem } from "../../engine/backend.js";
import { isObject, type JsonObject } from "../json.js";
import { oncePer } from "../once.js";
import { createDeferral, uniqueItems } from "./keywords.js";
import { targetOf, toRegExp } from "./parts.js";
import { toProblems } from "./problems.js";
import { type Side, translate } from "./translate.js";

/**
 * Lists all that is wrong with a value; `name` is the field that it came from. Throws an `InputError` where the
 * schema cannot be compiled: that is never a pass.
 */
export type Check = (schema: unknown, value: unknown, name?: string) => Problem[];

const checksOf = oncePer((_api: Api): Partial<Record<Side, Check>> => ({}));

/** Schemas are compiled as values reach them, and kept as long as the `Api` lives. */
export function checkFor(api: Api, side: Side): Check {
  const checks = checksOf(api);
  checks[side] ??= createCheck(api, side);
  return checks[side];
}

function createCheck(api: Api, side: Side): Check {
  const { keyword, defer, restart } = createDeferral((schema) => compiled(schema));
  const ajv = new Ajv2020({
    allErrors: true,
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    ownProperties: true,
    loopRequired: 4,
    loopEnum: 4,
    multipleOfPrecision: 8,
    // Documents use `byte` loosely for files, and Ajv's `url` refuses local hosts.
    formats: { ...fullFormats, byte: true, url: fullFormats.uri },
    code: { optimize: false, regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: "toRegExp" }) },
  });
  ajv.removeKeyword("uniqueItems").addKeyword(uniqueItems).addKeyword(keyword);

  // Most properties of a large document have one of a few schemas, such as `{ type: "string" }`.
  const byText = new Map<string, ValidateFunction>();
  const compiled: (schema: JsonObject) => ValidateFunction = oncePer((schema: JsonObject) => {
    const isAlias = typeof schema.$ref === "string" && Object.keys(schema).every((key) => /^(\$ref|desc)/.test(key));
    const target = isAlias ? targetOf(api, schema.$ref as string) : undefined;
    if (isObject(target) && !target.$ref) return compiled(target);
    try {
      const plain = translate(api, schema, side, defer) as JsonObject;
      const text = JSON.stringify(plain);
      if (!byText.has(text)) byText.set(text, ajv.compile(plain));
      return byText.get(text) as ValidateFunction;
    } catch (error) {
      throw new InputError(`A schema cannot be compiled: ${(error as Error).message}. Correct it in the document.`);
    }
  });

  return (schema, value, name) => {
    if (schema === undefined || schema === true) return [];
    const validate = compiled(isObject(schema) ? schema : nothing);
    restart();
    return validate(value) ? [] : toProblems(validate.errors ?? [], name);
  };
}

const nothing = { allOf: [false] };
