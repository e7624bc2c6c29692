import { isMapping, type Mapping, maxDepth } from "../table/data.js";
import { decode, type Place, parsePointer, reach } from "../table/pointer.js";
import type { Source } from "./source.js";
import type { Sources } from "./sources.js";

export interface Location {
  source: Source;
  place: Place;
}

/** Finds where references lead, across the files of a document. */
export class Targets {
  private readonly anchors = new Map<Source, Map<string, Place>>();
  /** Each `$ref` as its file has it, since bundling rewrites them. */
  private readonly written = new Map<unknown, string>();

  constructor(private readonly sources: Sources) {}

  /** Undefined where it leads nowhere. A pointer into the root is checked later, once the root is whole. */
  async of(holder: Mapping, key: string, from: Source): Promise<Location | undefined> {
    if (key === "$ref") this.written.set(holder, holder.$ref as string);
    let location = await this.open(holder[key] as string, from);
    for (let hops = 0; location && hops < maxDepth; hops++) {
      if (location.source === this.sources.root) return location;
      const { node, rest } = reach(location.source.data, location.place);
      if (rest.length === 0) return location;
      // The pointer goes on through another reference.
      const ref = this.written.get(node) ?? (isMapping(node) ? node.$ref : undefined);
      const next = typeof ref === "string" ? await this.open(ref, location.source) : undefined;
      location = next && { source: next.source, place: [...next.place, ...rest] };
    }
    return undefined;
  }

  private async open(ref: string, from: Source): Promise<Location | undefined> {
    const hash = ref.includes("#") ? ref.indexOf("#") : ref.length;
    const source = await this.sources.open(ref.slice(0, hash), from);
    const place = parsePointer(ref.slice(hash) || "#") ?? this.anchorsIn(source).get(decode(ref.slice(hash + 1)));
    return place && { source, place };
  }

  private anchorsIn(source: Source): Map<string, Place> {
    const anchors = this.anchors.get(source) ?? findAnchors(source.data);
    this.anchors.set(source, anchors);
    return anchors;
  }
}

/** Nothing says what kind of part a file holds, so all of it is searched. */
function findAnchors(file: unknown): Map<string, Place> {
  const anchors = new Map<string, Place>();
  const places = new Map<unknown, Place>([[file, []]]);
  for (const [node, place] of places) {
    if (isMapping(node) && typeof node.$anchor === "string" && !anchors.has(node.$anchor)) {
      anchors.set(node.$anchor, place);
    }
    for (const [key, child] of Object.entries(node ?? {})) {
      if (typeof child === "object" && !places.has(child)) places.set(child, [...place, key]);
    }
  }
  return anchors;
}
