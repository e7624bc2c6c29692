// Our own Ajv keywords. Each keeps the time that a value takes in step with its size.
import type { ErrorObject, FuncKeywordDefinition, ValidateFunction } from "ajv";
import type { DataValidateFunction } from "ajv/dist/types/index.js";
import { isObject, type JsonObject } from "../json.js";

const callsBeforeMemo = 1000;
const maxDetailedFailures = 1000;

/** The keyword `deferred`, which stands for a schema that is compiled when a value first reaches it. */
export function createDeferral(compile: (schema: JsonObject) => ValidateFunction) {
  const schemas: JsonObject[] = [];
  // Branches that share a circular property would check a nested value once for each way to it.
  const verdicts = new Map<ValidateFunction, WeakMap<object, boolean>>();
  let calls = 0;
  let failures = 0;

  function memoFor(validate: ValidateFunction): WeakMap<object, boolean> | undefined {
    if (!verdicts.has(validate)) verdicts.set(validate, new WeakMap());
    return verdicts.get(validate);
  }

  const keyword: FuncKeywordDefinition = {
    keyword: "deferred",
    compile(index: number) {
      let validate: ValidateFunction | undefined;
      const run: DataValidateFunction = (value, context) => {
        validate ??= compile(schemas[index] as JsonObject);
        const memo = ++calls > callsBeforeMemo && value && typeof value === "object" ? memoFor(validate) : undefined;
        const known = memo?.get(value);
        const isValid = known ?? validate(value, context);
        memo?.set(value, isValid);
        // Ajv copies its whole list of errors at each failure that brings some.
        const isDetailed = !isValid && known === undefined && ++failures <= maxDetailedFailures;
        run.errors = isDetailed ? (validate.errors as ErrorObject[]) : undefined;
        return isValid;
      };
      return run;
    },
  };

  return {
    keyword,
    defer: (schema: JsonObject) => ({ deferred: schemas.push(schema) - 1 }),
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
