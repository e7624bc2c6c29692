import { type Api, InputError } from "@evenkeel/spec/table";
import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import type { DataValidateFunction } from "ajv/dist/types/index.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import type { Problem } from "../../engine/backend.js";
import { isObject, type JsonObject } from "../json.js";
import { oncePer } from "../once.js";
import { targetOf, toRegExp } from "./parts.js";
import { maxProblems, toProblems } from "./problems.js";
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
  const deferred: JsonObject[] = [];
  // Ajv copies its list of errors at each deferred failure. Past a budget they are only counted, which stays linear.
  let failures = 0;
  const ajv = new Ajv2020({
    allErrors: true,
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    ownProperties: true,
    multipleOfPrecision: 8,
    // `binary` and `byte` stand for files, whose bytes are not ours to judge. Ajv's `url` refuses local hosts.
    formats: { ...fullFormats, byte: true, url: fullFormats.uri },
    code: { optimize: false, regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: "toRegExp" }) },
  });
  ajv.addKeyword({
    keyword: "deferred",
    compile(index: number) {
      let validate: ValidateFunction | undefined;
      const run: DataValidateFunction = (value, context) => {
        validate ??= compiled(deferred[index] as JsonObject);
        if (validate(value, context)) return true;
        run.errors = ++failures > 10 * maxProblems ? undefined : (validate.errors as ErrorObject[]);
        return false;
      };
      return run;
    },
  });

  const compiled: (schema: JsonObject) => ValidateFunction = oncePer((schema: JsonObject) => {
    const isAlias = typeof schema.$ref === "string" && Object.keys(schema).every((key) => /^(\$ref|desc)/.test(key));
    const target = isAlias ? targetOf(api, schema.$ref as string) : undefined;
    if (isObject(target) && !target.$ref) return compiled(target);
    try {
      return ajv.compile(translate(api, schema, side, (part) => ({ deferred: deferred.push(part) - 1 })) as JsonObject);
    } catch (error) {
      throw new InputError(`A schema cannot be compiled: ${(error as Error).message}. Correct it in the document.`);
    }
  });

  return (schema, value, name) => {
    if (schema === undefined || schema === true) return [];
    const validate = compiled(isObject(schema) ? schema : nothing);
    failures = 0;
    return validate(value) ? [] : toProblems(validate.errors ?? [], name);
  };
}

const nothing = { allOf: [false] };
