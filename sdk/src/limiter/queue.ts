/** The oldest waiter is overtaken at most this many times in a row, so a low priority never starves. */
const MAX_OVERTAKES = 8;

interface Node<Item> {
  item: Item;
  order: number;
  previous?: Node<Item>;
  next?: Node<Item>;
}

/** Waiters that are alike, first in first out. */
export interface Lane<Item> {
  priority: number;
  size: number;
  first: Node<Item>;
  last: Node<Item>;
}

export interface Turn<Item> {
  lane: Lane<Item>;
  /** How many of the lane may go in this turn. */
  most: number;
  went(count: number): void;
}

/** Waiters in lanes, so that one route's limit does not hold back another route. */
export class Queue<Item> {
  size = 0;
  readonly #lanes = new Map<string, Lane<Item>>();
  #added = 0;
  #overtakes = 0;

  /** Returns the function that takes the item out again. Call it once. */
  add(key: string, priority: number, item: Item): () => void {
    const node: Node<Item> = { item, order: this.#added++ };
    const lane = this.#lanes.get(key) ?? { priority, size: 0, first: node, last: node };
    if (lane.size++ > 0) {
      node.previous = lane.last;
      lane.last = lane.last.next = node;
    }
    this.#lanes.set(key, lane);
    this.size++;
    return () => {
      const { previous, next } = node;
      if (previous) previous.next = next;
      else if (next) lane.first = next;
      if (next) next.previous = previous;
      else if (previous) lane.last = previous;
      if (--lane.size === 0) this.#lanes.delete(key);
      this.size--;
    };
  }

  /** Every item, oldest first. */
  items(): Item[] {
    const nodes: Node<Item>[] = [];
    for (const { first } of this.#lanes.values()) {
      for (let node: Node<Item> | undefined = first; node; node = node.next) nodes.push(node);
    }
    return nodes.sort((a, b) => a.order - b.order).map(({ item }) => item);
  }

  turn(mayGo: (item: Item) => boolean): Turn<Item> | undefined {
    if (this.size === 0) return undefined;
    const lanes = [...this.#lanes.values()].filter(({ first }) => mayGo(first.item));
    const [oldest] = lanes.sort((a, b) => a.first.order - b.first.order);
    if (!oldest) return undefined;
    const urgent = lanes.reduce((best, lane) => (lane.priority > best.priority ? lane : best));
    const lane = this.#overtakes < MAX_OVERTAKES ? urgent : oldest;
    const most = lanes.length === 1 ? lane.size : 1;
    const went = (count: number): void => {
      if (count > 0) this.#overtakes = lane === oldest ? 0 : this.#overtakes + count;
    };
    return { lane, most, went };
  }
}
