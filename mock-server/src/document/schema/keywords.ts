// Our own Ajv keywords. Each keeps the time that a value takes in step with its size.
import type { ErrorObject, FuncKeywordDefinition, ValidateFunction } from "ajv";
import type { DataValidateFunction } from "ajv/dist/types/index.js";
import { isObject, type JsonObject } from "../json.js";

const callsBeforeMemo = 1000;
const maxDetailedFailures = 5000;

/** Schemas that stand for others, which are compiled when a value first reaches them. */
export interface Deferrer {
  value(schema: JsonObject): JsonObject;
  /** Ajv writes code for each property, which for a large object takes far longer than a loop over them. */
  properties(schemas: [name: string, schema: JsonObject][]): JsonObject;
}

export function createDeferral(compile: (schema: JsonObject) => ValidateFunction) {
  const runners: DataValidateFunction[] = [];
  // Branches that share a circular property would check a nested value once for each way to it.
  const verdicts = new Map<ValidateFunction, WeakMap<object, boolean>>();
  let calls = 0;
  let failures = 0;

  function memoFor(validate: ValidateFunction): WeakMap<object, boolean> | undefined {
    if (!verdicts.has(validate)) verdicts.set(validate, new WeakMap());
    return verdicts.get(validate);
  }

  function runValue(schema: JsonObject): DataValidateFunction {
    let validate: ValidateFunction | undefined;
    const run: DataValidateFunction = (value, context) => {
      validate ??= compile(schema);
      const memo = value && typeof value === "object" && ++calls > callsBeforeMemo ? memoFor(validate) : undefined;
      const known = memo?.get(value);
      const isValid = known ?? validate(value, context);
      memo?.set(value, isValid);
      // Ajv copies its whole list of errors at each failure that brings some.
      const isDetailed = !isValid && known === undefined && ++failures <= maxDetailedFailures;
      run.errors = isDetailed ? (validate.errors as ErrorObject[]) : undefined;
      return isValid;
    };
    return run;
  }

  function runProperties(schemas: [string, JsonObject][]): DataValidateFunction {
    const members = schemas.map(([name, schema]) => {
      return { name, step: `/${name.replaceAll("~", "~0").replaceAll("/", "~1")}`, check: runValue(schema) };
    });
    const run: DataValidateFunction = (value, context) => {
      if (!isObject(value)) return true;
      let errors: Partial<ErrorObject>[] | undefined;
      for (const { name, step, check } of members) {
        if (!Object.hasOwn(value, name) || value[name] === undefined) continue;
        const inner = { instancePath: `${context?.instancePath}${step}` } as typeof context;
        if (!check(value[name], inner)) errors = (errors ?? []).concat(check.errors ?? []);
      }
      run.errors = errors?.length ? errors : undefined;
      return errors === undefined;
    };
    return run;
  }

  const defer: Deferrer = {
    value: (schema) => ({ deferred: runners.push(runValue(schema)) - 1 }),
    properties: (schemas) => ({ deferred: runners.push(runProperties(schemas)) - 1 }),
  };
  return {
    defer,
    keyword: { keyword: "deferred", compile: (index: number) => runners[index] as DataValidateFunction },
    /** Call before each value. */
    restart(): void {
      if (calls > callsBeforeMemo) verdicts.clear();
      calls = failures = 0;
    },
  };
}

/** Ajv's own compares every pair of objects. */
export const uniqueItems: FuncKeywordDefinition = {
  keyword: "uniqueItems",
  type: "array",
  errors: false,
  error: { message: "must not have duplicate items" },
  validate: (isAsked: unknown, items: unknown[]) =>
    isAsked !== true || new Set(items.map((item) => JSON.stringify(item, sortKeys))).size === items.length,
};

function sortKeys(_key: string, value: unknown): unknown {
  return isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}
