import { InputError } from "@evenkeel/spec/table";

type Step = string | number;
type Container = Record<Step, unknown>;

/** One `path=value` of the `set` command. A `value` of null removes the field. */
export interface Assignment {
  path: Step[];
  value: unknown;
}

const MAX_STEPS = 100;
const STEP = /(^|\.)([^.[\]="\s]+)|\[(\d{1,9})\]|\[("(?:[^"\\]|\\.)*")\]/y;
const RESERVED: Step[] = ["__proto__", "constructor", "prototype"];
const FORM = 'Write a path, "=" and a value, such as rules.elements[0].name=orderId.';

const spell = (path: Step[]): string =>
  path.map((step, at) => (typeof step === "number" ? `[${step}]` : at === 0 ? step : `.${step}`)).join("");

/** Messages leave the value out, since it may be a password. */
export function parseAssignment(text: string): Assignment {
  const refusal = (why: string) => new InputError(`Cannot set "${text.split("=", 1)[0]?.slice(0, 80)}". ${why}`);
  const path: Step[] = [];
  let position = 0;
  do {
    STEP.lastIndex = position;
    const [whole, dot, name, index, quoted] = STEP.exec(text) ?? [];
    if (!whole || (position === 0 && (dot || index))) throw refusal(FORM);
    const step = name ?? (index ? Number(index) : jsonIn(quoted as string)?.value);
    if (step === undefined) throw refusal("A name in brackets must be a JSON string.");
    if (RESERVED.includes(step as Step)) throw refusal(`${step} is not the name of a field.`);
    if (path.push(step as Step) > MAX_STEPS) throw refusal(`A path may have ${MAX_STEPS} steps at most.`);
    position += whole.length;
  } while (text[position] !== "=");

  const source = text.slice(position + 1);
  const json = jsonIn(source);
  if (!json && /^\s*(\{\s*"|\[\s*["{](?!\{))/.test(source)) throw refusal("The value starts as JSON but is not valid.");
  if (json?.losesDigits) throw refusal(`A number this large would lose digits. Make it text: '${spell(path)}="…"'.`);
  return { path, value: json ? json.value : source };
}

function jsonIn(text: string): { value: unknown; losesDigits: boolean } | undefined {
  let losesDigits = false;
  try {
    const value = JSON.parse(text, (_, each) => {
      losesDigits ||= typeof each === "number" && Math.abs(each) > Number.MAX_SAFE_INTEGER;
      return each;
    });
    return { value, losesDigits };
  } catch {
    return undefined;
  }
}

/** Changes `resource` in place, making the objects and lists that a path passes through. */
export function assign(resource: object, { path, value }: Assignment): void {
  let holder: unknown = resource;
  for (const [at, step] of path.entries()) {
    const key = keyIn(holder, step, (why) => `Cannot set ${spell(path)}: ${spell(path.slice(0, at))} ${why}.`);
    const container = holder as Container;
    const child = Object.hasOwn(container, key) ? container[key] : undefined;
    const next = path[at + 1];
    if (value === null && (next === undefined || child == null)) {
      if (next !== undefined) return;
      if (Array.isArray(holder)) holder.splice(key as number, 1);
      else delete container[key];
      return;
    }
    holder = next === undefined ? structuredClone(value) : (child ?? (typeof next === "number" ? [] : {}));
    container[key] = holder;
  }
}

function keyIn(holder: unknown, step: Step, explain: (why: string) => string): Step {
  if (typeof holder !== "object") throw new InputError(explain(`is a ${typeof holder}, which has no fields`));
  if (!Array.isArray(holder)) {
    if (typeof step === "number") throw new InputError(explain("is an object, not a list"));
    return step;
  }
  // Celigo's own messages write an index after a dot.
  if (!/^\d+$/.test(`${step}`)) throw new InputError(explain("is a list, so give an index such as [0]"));
  if (Number(step) > holder.length) throw new InputError(explain(`can grow only at [${holder.length}]`));
  return Number(step);
}
