import { addUnique, type Mapping } from "../table/data.js";
import { Part } from "../table/part.js";
import { formatPointer, parsePointer, valueAt } from "../table/pointer.js";
import { referTo, type Shape } from "./shape.js";
import { Shaper } from "./shaper.js";

/**
 * The named shapes, which become `components["schemas"]`: the document's own, any other schema that a reference
 * points at, and an `…Input` twin of each that requires other fields in a request than in a reply.
 */
export class Catalogue {
  readonly shapes: Record<string, Shape> = Object.create(null);
  readonly reply: Shaper;
  readonly request: Shaper;
  private readonly names = new Map<string, string>();
  private readonly sources = new Map<string, unknown>();
  private readonly inputNames = new Map<string, string>();
  private readonly compared = new Set<string>();
  private readonly twoFaced: Set<string>;
  private readonly pending: (() => void)[] = [];

  constructor(private readonly document: Mapping) {
    this.reply = new Shaper(document, "reply", (ref) => referTo(this.nameFor(ref)));
    this.request = new Shaper(document, "request", (ref) => referTo(this.inputNameFor(this.nameFor(ref))));
    const declared = Part.root(document).get("components").get("schemas").children();
    for (const schema of declared) this.nameFor(formatPointer(schema.place));
    this.finish();
    this.twoFaced = this.findTwoFaced();
  }

  /** Shapes all that has been referred to. A queue, since a chain of references may be longer than the stack. */
  finish(): void {
    for (const task of this.pending) task();
    this.pending.length = 0;
  }

  private nameFor(ref: string): string {
    const place = parsePointer(ref) ?? [];
    const pointer = formatPointer(place);
    let name = this.names.get(pointer);
    if (name === undefined) {
      const words = place.filter((key, index) => index === place.length - 1 || (index > 1 && key !== "properties"));
      const schema = valueAt(this.document, place);
      name = this.add(words.slice(-3).join(".") || "schema", this.reply, schema);
      this.names.set(pointer, name);
      this.sources.set(name, schema);
    }
    return name;
  }

  private inputNameFor(name: string): string {
    // Schemas that only the paths refer to were not compared, and are given a twin to be safe.
    if (this.compared.has(name) && !this.twoFaced.has(name)) return name;
    const inputName = this.inputNames.get(name) ?? this.add(`${name}Input`, this.request, this.sources.get(name));
    this.inputNames.set(name, inputName);
    return inputName;
  }

  private add(wanted: string, shaper: Shaper, schema: unknown): string {
    const name = addUnique(this.shapes, wanted, {});
    this.pending.push(() => {
      this.shapes[name] = shaper.annotated(schema);
    });
    return name;
  }

  /** The names whose shape depends on the direction, and those that lead to one. */
  private findTwoFaced(): Set<string> {
    const found = new Set<string>();
    const users = new Map<string, string[]>();
    for (const [name, schema] of this.sources) {
      const asRequest = new Shaper(this.document, "request", (ref) => {
        const used = this.nameFor(ref);
        users.set(used, users.get(used) ?? []);
        users.get(used)?.push(name);
        return referTo(used);
      });
      this.compared.add(name);
      if (JSON.stringify(asRequest.annotated(schema)) !== JSON.stringify(this.shapes[name])) found.add(name);
    }
    for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
    return found;
  }
}
