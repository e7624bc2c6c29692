import { isMapping, type Mapping } from "../table/data.js";
import { circularReference, danglingReference } from "../table/document-error.js";
import { InputError } from "../table/input-error.js";
import { decode, formatPointer, type Place, valueAt } from "../table/pointer.js";
import { addSchema, findReferences, type Reference } from "../table/references.js";
import { copyDocument } from "../table/to-api.js";
import { faultIn, type Source } from "./source.js";
import type { Sources } from "./sources.js";
import { type Location, Targets } from "./targets.js";

/** Spares a large, self-contained document one walk. */
const mayReferOutside = /\$ref["']?\s*:\s*(?!["']#|[\s{])/;

/** Draws what other files hold into the root document. A schema gets a name there; any other part is put in place. */
export class Bundle {
  private readonly root: Source;
  private readonly targets: Targets;
  private readonly seen = new Set<unknown>();
  private readonly unsettled = new Map<Mapping, Reference & Location>();
  private readonly queue: (Reference & Location)[] = [];
  private readonly settling = new Set<Mapping>();
  /** The root's reference to each schema that has been drawn in. */
  private readonly homes = new Map<unknown, string>();
  private readonly origins = new Map<unknown, Location>();

  constructor(sources: Sources) {
    this.root = sources.root;
    this.targets = new Targets(sources);
  }

  async complete(): Promise<void> {
    const { text } = this.root;
    if (text !== undefined && !mayReferOutside.test(text)) return;
    this.enqueue({ source: this.root, place: [] }, "document");
    if (this.queue.length === 0) return;
    // First what gives schemas their names, so that no other name is made up for them.
    await this.settleNode(valueAt(this.root.data, ["components"]));
    for (const section of [["components", "schemas"], ["definitions"]]) {
      const table = valueAt(this.root.data, section);
      await this.settleNode(table);
      const named = Object.entries(isMapping(table) ? table : {});
      for (const [name, schema] of named) this.homes.set(schema, formatPointer([...section, name]));
      for (const [, schema] of named) await this.settleNode(schema);
    }
    for (const reference of this.queue) {
      await (reference.key === "$ref" ? this.settleNode(reference.holder) : this.settle(reference));
    }
    // Copying refuses a document that has come to contain itself.
    copyDocument(this.root.data as Mapping);
  }

  /** Where a place in the bundled document was written. */
  locate(place: Place): Location {
    let location: Location = { source: this.root, place: [] };
    let node = this.root.data;
    for (const key of place) {
      node = valueAt(node, [key]);
      location = this.origins.get(node) ?? { source: location.source, place: [...location.place, key] };
    }
    return location;
  }

  private enqueue({ source, place }: Location, kind: string): void {
    for (const found of findReferences(source.data, { kind, place }, this.seen)) {
      if (source === this.root && (found.holder[found.key] as string).startsWith("#")) continue;
      const reference = { ...found, source };
      this.queue.push(reference);
      if (found.key === "$ref") this.unsettled.set(found.holder, reference);
    }
  }

  private async settleNode(node: unknown): Promise<void> {
    const reference = this.unsettled.get(node as Mapping);
    if (!reference) return;
    const { holder } = reference;
    if (this.settling.has(holder)) throw this.refusal(reference, circularReference(holder.$ref as string));
    this.settling.add(holder);
    await this.settle(reference);
    this.unsettled.delete(holder);
  }

  private async settle(reference: Reference & Location): Promise<void> {
    const { holder, key, kind } = reference;
    const written = holder[key] as string;
    const location = await this.targets.of(holder, key, reference.source).catch((error) => {
      throw error instanceof InputError ? this.refusal(reference, error.message) : error;
    });
    if (!location) throw this.refusal(reference, danglingReference(written));
    const { source, place } = location;
    if (source === this.root) {
      holder[key] = formatPointer(place);
      return;
    }
    const target = valueAt(source.data, place);
    const home = this.homes.get(target);
    if (home && kind === "schema") {
      holder[key] = home;
      return;
    }

    this.enqueue({ source, place }, kind);
    if (isMapping(target)) this.origins.set(target, { source, place });
    // A named schema that is nothing but this reference takes the target's place.
    const ownName = key === "$ref" && Object.keys(holder).length === 1 ? this.homes.get(holder) : undefined;
    if (kind === "schema" && !(ownName && isMapping(target))) {
      const fileName = decode(source.url.pathname.replace(/^.*\/|\.[^./]*$/g, ""));
      holder[key] = addSchema(this.root.data as Mapping, place.at(-1) ?? fileName, target);
      this.homes.set(target, holder[key] as string);
      return;
    }
    if (!isMapping(target)) throw this.refusal(reference, `${written} must point at a mapping.`);
    if (ownName) this.homes.set(target, ownName);
    await this.settleNode(target);
    delete holder.$ref;
    // Keys beside the reference win. Defining, unlike assigning, keeps a key named `__proto__` harmless.
    Object.defineProperties(holder, Object.getOwnPropertyDescriptors({ ...target, ...holder }));
    this.origins.set(holder, this.origins.get(target) ?? { source, place });
  }

  private refusal({ source, place, key }: Reference & Location, problem: string): InputError {
    return faultIn(source, [...place, key], problem);
  }
}
