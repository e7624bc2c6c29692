import { tokenizer } from "ret/dist/tokenizer.js";
import type { Set as CharacterSet, Root, Token } from "ret/dist/types/tokens.js";
import { types } from "ret/dist/types/types.js";
import type { Random } from "./random.js";

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const plain = [...range(48, 57), ...range(65, 90), ...range(97, 122)];
const printable = range(32, 126);
const categories: Record<string, string> = { N: "0-9", Z: " ", P: ".", S: "+", Lu: "A-Z" };
const maxSteps = 20_000;

/** Text that most likely matches: lookarounds are left to chance. Each repeat runs up to `stretch` past its least. */
export function textMatching(pattern: string, [least, stretch]: [number, number], random: Random): string | undefined {
  const captures = new Map<unknown, string>();
  const groups: unknown[] = [];
  let steps = 0;

  function write(token: Token | Root): string {
    steps++;
    switch (token.type) {
      case types.ROOT:
      case types.GROUP: {
        if ("followedBy" in token || "notFollowedBy" in token) return "";
        if ("remember" in token && token.remember && !groups.includes(token)) groups.push(token);
        const text = (token.options ? random.pick(token.options) : (token.stack ?? [])).map(write).join("");
        captures.set(token, text);
        return text;
      }
      case types.REPETITION: {
        const count = Math.min(token.max, token.min + random.between(least, stretch));
        let text = "";
        for (let index = 0; index < count && steps < maxSteps; index++) text += write(token.value);
        return text;
      }
      case types.SET:
        return String.fromCodePoint(random.pick(membersOf(token)));
      case types.CHAR:
        return String.fromCodePoint(token.value);
      case types.REFERENCE:
        return captures.get(groups[token.value - 1]) ?? "";
      default:
        return "";
    }
  }

  try {
    return write(tokenizer(withoutCategories(pattern)));
  } catch {
    return undefined;
  }
}

/** Replaces each `\p{…}`, which the tokenizer does not know, by a few of its members. */
function withoutCategories(pattern: string): string {
  const members = (_: string, name: string) => categories[name] ?? categories[name.charAt(0)] ?? "a-z";
  return pattern.replace(/\[(?:\\.|[^\]\\])*\]|\\p\{\w+\}|\\./g, (part) => {
    const replaced = part.replace(/\\p\{(\w+)\}/g, members);
    return part.startsWith("\\p{") ? `[${replaced}]` : replaced;
  });
}

/** Letters and digits where the set has any, as they read best. */
function membersOf(set: CharacterSet): number[] {
  for (const pool of [plain, printable]) {
    const members = pool.filter((code) => holds(set, code));
    if (members.length > 0) return members;
  }
  return set.set.flatMap((item) =>
    item.type === types.RANGE ? item.from : item.type === types.CHAR ? item.value : [],
  );
}

function holds(item: CharacterSet["set"][number], code: number): boolean {
  if (item.type === types.CHAR) return item.value === code;
  if (item.type === types.RANGE) return item.from <= code && code <= item.to;
  return item.set.some((member) => holds(member, code)) !== item.not;
}
