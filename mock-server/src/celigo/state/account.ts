import { hash } from "../../document/sample/random.js";
import { notFound } from "../refusal.js";
import type { Run } from "../runs/lifecycle.js";
import type { RunRule } from "../seed/data.js";
import { Collection, type Row } from "./collection.js";

/** What all the accounts of one store have in common. */
export interface Shared {
  seed: number;
  runRules: RunRule[];
  /** The files that a link has been signed for, by the link's last segment. */
  signedFiles: Map<string, string>;
}

/** All that one token can see. */
export class Account {
  readonly userId: string;
  /** The jobs that have not ended. */
  readonly runs = new Set<Run>();
  /** How many runs each of the scenario's rules has decided. */
  readonly ruleUses = new Map<RunRule, number>();
  /** For an id, the rows that keep it from being deleted, each with the name of its collection. */
  readonly dependents = new Map<string, Map<Row, string>>();
  /** Stored values, by `global` or a resource's id, then by key. */
  readonly state = new Map<string, Map<string, { value: unknown; version: number }>>();
  /** Ids that a scenario gave. It may have copied them from an earlier run, so new ids avoid them. */
  readonly seededIds = new Set<unknown>();
  readonly #collections = new Map<string, Collection>();
  readonly #idPrefix: string;
  #idCount = 0;

  constructor(
    token: string,
    readonly shared: Shared,
  ) {
    const text = `${shared.seed} ${token}`;
    this.#idPrefix = `7${hex(hash(text)).slice(1)}${hex(hash(text, 0x9e3779b9))}`;
    this.userId = this.newId();
  }

  /** Ids rise, and depend on the seed and the token alone, so that a run replays however accounts interleave. */
  newId(): string {
    let id: string;
    do id = this.#idPrefix + hex(this.#idCount++);
    while (this.seededIds.has(id));
    return id;
  }

  collection(name: string): Collection {
    if (!this.#collections.has(name)) this.#collections.set(name, new Collection(name));
    return this.#collections.get(name) as Collection;
  }

  /** A row, or a 404 that names its kind. */
  mustFind(name: string, id: unknown, label: string): Row {
    return this.collection(name).get(id) ?? notFound(label);
  }
}

const hex = (number: number) => (number >>> 0).toString(16).padStart(8, "0");
