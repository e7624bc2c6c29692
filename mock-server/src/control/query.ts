import { InputError } from "@evenkeel/spec/table";

export function wholeNumberIn(query: URLSearchParams, name: string): number | undefined {
  const text = query.get(name);
  if (text === null) return undefined;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError(`${name} must be a whole number, not ${JSON.stringify(text.slice(0, 40))}.`);
}
