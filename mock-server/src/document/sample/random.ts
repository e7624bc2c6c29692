export interface Random {
  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number;
  pick<Item>(items: ArrayLike<Item>): Item;
}

/** The same seed and label give the same numbers, whatever was drawn elsewhere. */
export function createRandom(seed: number, label: string): Random {
  let state = hash(`${seed} ${label}`);
  function between(min: number, max: number): number {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return min + Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * (max - min + 1));
  }
  return { between, pick: <Item>(items: ArrayLike<Item>) => items[between(0, items.length - 1)] as Item };
}

/** FNV-1a. */
export function hash(text: string, basis = 0x811c9dc5): number {
  let bits = basis;
  for (let index = 0; index < text.length; index++) bits = Math.imul(bits ^ text.charCodeAt(index), 0x01000193);
  return bits >>> 0;
}
