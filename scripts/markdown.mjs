import { readdirSync, readFileSync } from "node:fs";
import { root } from "./workspace.mjs";

const fence = /^```(.*)\n([\s\S]*?)^```$/gm;

/** The README and every page of the manual, as paths from the root. */
export const pages = [
  "README.md",
  ...readdirSync(`${root}docs`, { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

const read = (page) => readFileSync(root + page, "utf8");
const prose = (page) => read(page).replace(fence, "");

export function codeBlocks(page) {
  const text = read(page);
  return [...text.matchAll(fence)].map((match) => {
    const [language, ...tags] = match[1].split(" ");
    return { page, line: text.slice(0, match.index).split("\n").length, language, tags, code: match[2] };
  });
}

export const relativeLinks = (page) =>
  [...prose(page).matchAll(/\]\(([^)\s]+)\)/g)].map((match) => match[1]).filter((link) => !/^[a-z]+:/.test(link));

export const anchors = (page) =>
  [...prose(page).matchAll(/^#+ (.*)$/gm)].map((match) =>
    match[1]
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
