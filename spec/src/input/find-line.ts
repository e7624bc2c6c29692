import type { Place } from "../table/pointer.js";
import { loadYaml } from "./yaml.js";

/** The line on which a place is written, or the nearest that encloses it. It reads JSON too. */
export function findLine(text: string, place: Place): number | undefined {
  interface Node {
    children: Node[];
    line?: number;
    value?: unknown;
  }
  const root: Node = { children: [] };
  const open = [root];
  try {
    loadYaml(text, (event, { line, result }) => {
      if (event === "open") return void open.push({ children: [] });
      const { children } = open.pop() as Node;
      const [first] = children;
      // The parser opens some nodes twice.
      const node = children.length === 1 && first?.value === result ? first : undefined;
      open.at(-1)?.children.push(node ?? { children, value: result, line: first?.line ?? line + 1 });
    });
  } catch {
    return undefined;
  }
  let node = root.children.find(({ value }) => value !== null);
  let line: number | undefined;
  for (const key of place) {
    const { children = [], value } = node ?? {};
    const isList = Array.isArray(value);
    const index = isList
      ? Number(key)
      : children.findIndex((child, at) => at % 2 === 0 && !child.children.length && String(child.value) === key);
    line = children[index]?.line ?? line;
    node = index < 0 ? undefined : children[isList ? index : index + 1];
  }
  return line;
}
