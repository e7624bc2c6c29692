import type { ErrorObject } from "ajv";
import type { Problem } from "../../engine/backend.js";

const maxProblems = 100;

/** Ajv's errors as problems: the `code` is the keyword that failed, and the message names the field. */
export function toProblems(errors: ErrorObject[], name?: string): Problem[] {
  const problems = new Map<string, Problem>();
  for (const error of withoutNoise(errors.slice(0, 10 * maxProblems))) {
    const { missingProperty, additionalProperty, unevaluatedProperty } = error.params;
    const steps = error.instancePath.split("/").slice(1);
    const field = [name, ...steps.map(unescapeStep), missingProperty ?? additionalProperty ?? unevaluatedProperty]
      .filter((step) => step !== undefined)
      .join(".");
    const message = `${field || "The body"} ${complaint(error)}.`;
    const code = error.keyword === "false schema" ? "not" : error.keyword;
    if (problems.size < maxProblems) problems.set(message, field ? { code, message, field } : { code, message });
  }
  return [...problems.values()];
}

const unescapeStep = (step: string) => step.replaceAll("~1", "/").replaceAll("~0", "~");

/** Drops what only repeats that a branch failed, and the advice that a wrong value could have been null. */
function withoutNoise(errors: ErrorObject[]): ErrorObject[] {
  const isEcho = ({ keyword, params }: ErrorObject) =>
    keyword === "if" ||
    keyword === "deferred" ||
    keyword === "anyOf" ||
    (keyword === "oneOf" && !params.passingSchemas) ||
    (keyword === "type" && `${params.type}` === "null");
  const telling = errors.filter((error) => !isEcho(error));
  const isExplained = ({ instancePath }: ErrorObject) =>
    telling.some((other) => `${other.instancePath}/`.startsWith(`${instancePath}/`));
  return errors.filter((error) => !isEcho(error) || !isExplained(error));
}

const unitOf = (keyword: string) => (keyword.endsWith("Length") ? "characters" : keyword.slice(3).toLowerCase());

function complaint({ keyword, params, message }: ErrorObject): string {
  switch (keyword) {
    case "required":
      return "is required";
    case "type":
      return `must be ${[params.type].flat().join(" or ")}`;
    case "enum": {
      const values = (params.allowedValues as unknown[]).map((value) => JSON.stringify(value));
      return `must be one of ${values.slice(0, 20).join(", ")}${values.length > 20 ? ", …" : ""}`;
    }
    case "minLength":
    case "minItems":
    case "minProperties":
      return params.limit === 1 ? "must not be empty" : `must have at least ${params.limit} ${unitOf(keyword)}`;
    case "maxLength":
    case "maxItems":
    case "maxProperties":
      return `is over its limit of ${params.limit} ${unitOf(keyword)}`;
    case "const":
      return `must be ${JSON.stringify(params.allowedValue)}`;
    case "additionalProperties":
    case "unevaluatedProperties":
    case "false schema":
      return "is not allowed";
    case "deferred":
      return "is not valid";
    default:
      return message ?? "is not valid";
  }
}
