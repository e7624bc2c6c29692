import { isMapping, type Mapping, maxDepth } from "./data.js";
import { circularReference, DocumentError, danglingReference, describeValue } from "./document-error.js";
import { type Place, parsePointer, valueAt } from "./pointer.js";

/** A part of a document that knows where it stands, so that a wrong shape is refused with its place. */
export class Part {
  constructor(
    readonly document: Mapping,
    readonly value: unknown,
    private readonly parent: Part | Place = [],
    readonly key = "",
  ) {}

  static root(document: Mapping): Part {
    return new Part(document, document);
  }

  get place(): Place {
    return this.parent instanceof Part ? [...this.parent.place, this.key] : this.parent;
  }

  get present(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** The mapping here. One that is left out counts as empty. */
  get fields(): Mapping {
    if (isMapping(this.value)) return this.value;
    return this.present ? this.refuseAsNot("a mapping") : {};
  }

  get(key: string): Part {
    const { fields } = this;
    return new Part(this.document, Object.hasOwn(fields, key) ? fields[key] : undefined, this, key);
  }

  children(): Part[] {
    return Object.keys(this.fields).map((key) => this.get(key));
  }

  /** Each child's key with what `read` makes of it. */
  record<T>(read: (child: Part) => T): Record<string, T> {
    return Object.fromEntries(this.children().map((child) => [child.key, read(child)]));
  }

  items(): Part[] {
    if (!Array.isArray(this.value)) return this.present ? this.refuseAsNot("a list") : [];
    return this.value.map((item, index) => new Part(this.document, item, this, String(index)));
  }

  text(): string {
    // YAML reads an unquoted `name: 404` as a number.
    const { value } = this;
    return typeof value === "string" || typeof value === "number" ? String(value) : this.refuseAsNot("text");
  }

  oneOf<const T extends string>(...choices: T[]): T {
    return choices.find((choice) => choice === this.value) ?? this.refuseAsNot(`one of ${choices.join(", ")}`);
  }

  /** The part at the end of this one's chain of references. */
  resolved(followed: string[] = []): Part {
    const ref = isMapping(this.value) ? this.value.$ref : undefined;
    if (typeof ref !== "string") return this;
    if (followed.length >= maxDepth) this.get("$ref").refuse(`over ${maxDepth} references lead one to another.`);
    if (followed.includes(ref)) this.get("$ref").refuse(circularReference(ref));
    const place = parsePointer(ref);
    const target = place && valueAt(this.document, place);
    if (!place || target === undefined) return this.get("$ref").refuse(danglingReference(ref));
    return new Part(this.document, target, place, this.key).resolved([...followed, ref]);
  }

  refuse(problem: string): never {
    throw new DocumentError(this.place, problem);
  }

  private refuseAsNot(expected: string): never {
    if (!this.present) return this.refuse(`this is missing. It must be ${expected}.`);
    return this.refuse(`this must be ${expected}, not ${describeValue(this.value)}.`);
  }
}
