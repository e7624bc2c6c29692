const ANYTHING = -1;
const REST_OF_SEGMENT = -2;
const SEGMENT_CHARACTER = -3;
const SLASH = 47;

/** Character codes, with negative numbers for wildcards. */
export type Glob = number[];

export function literal(text: string): Glob {
  const codes: Glob = [];
  for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
  return codes;
}

/** `*` stands for any text, and `{name}` for some text within one path segment. */
export function glob(pattern: string): Glob {
  return pattern.split(/(\*|\{[^{}/]*\})/).flatMap((part, index) => {
    if (index % 2 === 0) return literal(part);
    return part === "*" ? [ANYTHING] : [SEGMENT_CHARACTER, REST_OF_SEGMENT];
  });
}

const repeats = (token?: number): boolean => token === ANYTHING || token === REST_OF_SEGMENT;
const covers = (wildcard: number, token: number): boolean => wildcard === ANYTHING || (wildcard < 0 && token !== SLASH);

/** Whether some text fits both. Unlike a regular expression, it never backtracks. */
export function overlap(left: Glob, right: Glob): boolean {
  // `reached` holds, in order, the places in `right` that agree with `left` up to `i`.
  let reached = [0];
  for (let i = 0; reached.length > 0; i++) {
    const ours = left[i];
    const next: number[] = [];
    for (let index = 0, j = reached[0]; j !== undefined; ) {
      const theirs = right[j];
      if (ours === undefined && theirs === undefined) return true;
      const agree =
        ours !== undefined && theirs !== undefined && (ours === theirs || covers(ours, theirs) || covers(theirs, ours));
      if ((repeats(ours) || (agree && repeats(theirs))) && next.at(-1) !== j) next.push(j);
      if (agree && !repeats(ours) && !repeats(theirs)) next.push(j + 1);
      if (reached[index] === j) index++;
      j = repeats(theirs) || (agree && repeats(ours)) ? j + 1 : reached[index];
    }
    reached = next;
  }
  return false;
}
