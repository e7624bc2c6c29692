import { isMapping, type Mapping } from "../table/data.js";
import { resolvePointer } from "../table/pointer.js";
import { intersection, type Shape, union, verbatim } from "./shape.js";

/** Which way a value travels. A `readOnly` field is not required in a request, nor a `writeOnly` one in a reply. */
export type Direction = "request" | "reply";

const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const mapping = (value: unknown): Mapping => (isMapping(value) ? value : {});

/** Reduces a document's schemas to shapes, for one direction. */
export class Shaper {
  constructor(
    private readonly document: Mapping,
    private readonly direction: Direction,
    private readonly refer: (ref: string) => Shape,
  ) {}

  /** The shape, with the notes that become its comment. */
  annotated(schema: unknown): Shape {
    const { title, description, format, deprecated, default: fallback, example } = mapping(schema);
    const texts = Object.entries({ title, description, format }).filter(([, text]) => typeof text === "string");
    const notes = { ...Object.fromEntries(texts), deprecated, default: fallback, example };
    return { ...this.shape(schema), ...notes };
  }

  shape(schema: unknown): Shape {
    if (!isMapping(schema)) return schema === false ? union([]) : {};
    const values = "const" in schema ? [schema.const] : schema.enum;
    if (Array.isArray(values)) return { enum: values };
    const composed = [
      ...(typeof schema.$ref === "string" ? [this.refer(schema.$ref)] : []),
      ...list(schema.allOf).map((base) => this.shape(this.withoutHeirs(base, schema))),
      ...[schema.oneOf, schema.anyOf].filter(Array.isArray).map((members) => this.choice(members, schema)),
    ];
    const types = typesOf(schema);
    const isComposed = Object.keys(intersection(composed)).length > 0;
    const own = types.filter((type) => type !== "null").map((type) => this.ofType(type, schema, isComposed));
    const whole = intersection([...(own.length > 0 ? [union(own)] : []), ...composed]);
    if (!types.includes("null")) return whole;
    return union([...(own.length > 0 ? [whole] : []), { type: "null" }]);
  }

  private ofType(type: string, schema: Mapping, isComposed: boolean): Shape {
    if (type === "object") return this.object(schema, isComposed);
    if (type === "string" && schema.format === "binary" && this.direction === "request")
      return verbatim("(Blob | string)");
    if (type !== "array") return { type };
    const leading = list(schema.prefixItems).map((item) => this.shape(item));
    if (leading.length > 0 && !isMapping(schema.items)) return { type, prefixItems: leading };
    if (schema.items === undefined && isComposed) return {};
    return { type, items: union([...leading, this.shape(schema.items)]) };
  }

  private object(schema: Mapping, isComposed: boolean): Shape {
    const demanded = list(schema.required).filter((name) => typeof name === "string" || typeof name === "number");
    const own = mapping(schema.properties);
    const names = [...new Set([...Object.keys(own), ...demanded.map(String)])];
    const excuse = this.direction === "request" ? "readOnly" : "writeOnly";
    const isExcused = (name: string) =>
      this.lineage(this.findProperty(schema, name)).some((part) => part[excuse] === true);
    // Unlike `unknown`, this takes `undefined` out of a field that another branch declares as optional.
    const present = verbatim("NonNullable<unknown> | null");
    const required = demanded.map(String).filter((name) => !isExcused(name));
    const field = (name: string) =>
      Object.hasOwn(own, name) ? this.annotated(own[name]) : required.includes(name) ? present : {};
    const others = [...Object.values(mapping(schema.patternProperties)), schema.additionalProperties].filter(Boolean);
    if (names.length === 0) {
      if (others.length > 0) return { type: "object", additionalProperties: union(others.map((s) => this.shape(s))) };
      // Beside other parts, an open object would let any misspelt field through.
      return isComposed ? {} : { type: "object", additionalProperties: {} };
    }
    const isOpen = others.length > 0 || (schema.type === "object" && !schema.properties && !isComposed);
    return {
      type: "object",
      properties: Object.fromEntries(names.map((name) => [name, field(name)])),
      required,
      // TypeScript holds named fields to the index signature too, so a narrower one would forbid valid values.
      ...(isOpen && { additionalProperties: {} }),
    };
  }

  /** A union, each member tagged with the values that a discriminator maps to it. */
  private choice(members: unknown[], { discriminator }: Mapping): Shape {
    const { propertyName, mapping: tags } = mapping(discriminator);
    const shapes = members.map((member) => {
      const { $ref } = mapping(member);
      const isMember = (to: unknown) =>
        typeof to === "string" && (to === $ref || `#/components/schemas/${to}` === $ref);
      const values = Object.entries(mapping(tags)).flatMap(([value, to]) => (isMember(to) ? [value] : []));
      if (typeof propertyName !== "string" || values.length === 0) return this.shape(member);
      const declared = this.lineage(this.findProperty(member, propertyName));
      if (declared.some((part) => "const" in part || list(part.enum).length === 1)) return this.shape(member);
      const tag = { type: "object", properties: { [propertyName]: { enum: values } }, required: [propertyName] };
      return intersection([this.shape(member), tag]);
    });
    return shapes.length > 0 ? union(shapes) : {};
  }

  /** A base that lists its heirs under `oneOf` gives each of them only its own fields, or the type would be circular. */
  private withoutHeirs(base: unknown, heir: Mapping): unknown {
    const { oneOf, anyOf, ...own } = mapping(this.target(base));
    return [...list(oneOf), ...list(anyOf)].some((member) => this.target(member) === heir) &&
      !this.lineage(own).includes(heir)
      ? own
      : base;
  }

  private findProperty(schema: unknown, name: string): unknown {
    const owner = this.lineage(schema).find(({ properties }) => Object.hasOwn(mapping(properties), name));
    return owner && mapping(owner.properties)[name];
  }

  /** A schema and all that it takes in by `$ref` and `allOf`. */
  private lineage(schema: unknown): Mapping[] {
    const parts = new Set([mapping(schema)]);
    for (const part of parts)
      for (const base of [this.target(part), ...list(part.allOf)]) if (isMapping(base)) parts.add(base);
    return [...parts];
  }

  private target(schema: unknown): unknown {
    const { $ref } = mapping(schema);
    return typeof $ref === "string" ? resolvePointer(this.document, $ref) : undefined;
  }
}

function typesOf(schema: Mapping): string[] {
  if (schema.type !== undefined) return [schema.type].flat().map(String);
  if (["properties", "additionalProperties", "patternProperties", "required"].some((key) => schema[key]))
    return ["object"];
  return schema.items || schema.prefixItems ? ["array"] : [];
}
