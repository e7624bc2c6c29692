import { isMapping, type Mapping } from "../data.js";
import { DocumentError } from "../document-error.js";
import { Part } from "../part.js";
import { parsePointer, resolvePointer } from "../pointer.js";
import { addSchema, findReferences, type Reference } from "../references.js";
import { checkSchema, upgradeSchema } from "./schema.js";
import { fromSwagger } from "./swagger.js";

export function readVersion(document: unknown): "2.0" | "3.0" | "3.1" {
  const version = isMapping(document) ? (document.openapi ?? document.swagger) : undefined;
  if (version === undefined) {
    throw new DocumentError([], "this is not an OpenAPI document: it has no `openapi` or `swagger` key at the top.");
  }
  const key = (document as Mapping).openapi === version ? "openapi" : "swagger";
  // YAML reads an unquoted 2.0 as the number 2.
  const text = `${key} ${typeof version === "object" ? "" : version}`;
  if (/^swagger 2(\.0|$)/.test(text)) return "2.0";
  if (/^openapi 3(\.0|$)/.test(text)) return "3.0";
  if (/^openapi 3\.[12]\b/.test(text)) return "3.1";
  throw new DocumentError([key], "this version is not supported. Give Swagger 2.0, OpenAPI 3.0 or OpenAPI 3.1.");
}

/** The document as OpenAPI 3.1, with every reference checked. It changes the one that it is given. */
export function upgrade(source: Mapping): Mapping {
  const version = readVersion(source);
  const schemas: Mapping[] = [];
  const references = findReferences(source, { kind: "document", place: [] }, new Set(), (node, kind, place) => {
    if (kind !== "schema") return;
    checkSchema(node, place);
    schemas.push(node);
  });
  const targets = findTargets(source, references);
  for (const schema of schemas) upgradeSchema(schema, version !== "3.1");
  const document = version === "2.0" ? fromSwagger(Part.root(source)) : source;
  if (version !== "3.1") document.openapi = "3.1.0";
  repoint(document, references, targets);
  return document;
}

/** What each schema reference points at. It refuses any reference that leads nowhere. */
function findTargets(document: Mapping, references: Reference[]): Map<string, unknown> {
  const targets = new Map<string, unknown>();
  const checked = new Set<string>();
  for (const { holder, key, kind, place } of references) {
    const ref = holder[key] as string;
    // A discriminator is only a hint, so its mapping may dangle.
    if (key === "$ref" && !checked.has(ref)) {
      checkReference(new Part(document, holder, place));
      checked.add(ref);
    }
    if (kind === "schema" && !targets.has(ref)) targets.set(ref, resolvePointer(document, ref));
  }
  return targets;
}

function checkReference(holder: Part): void {
  const ref = holder.get("$ref");
  if (!ref.text().startsWith("#")) ref.refuse(`${ref.text()} is another file. Read the document with loadApi.`);
  const { value } = holder.resolved();
  if (!isMapping(value) && typeof value !== "boolean") ref.refuse(`${ref.text()} must point at a mapping.`);
}

/** Keeps each schema reference on its target, where upgrading has moved that. */
function repoint(document: Mapping, references: Reference[], targets: Map<string, unknown>): void {
  const moves = new Map<unknown, string>();
  for (const [ref, target] of targets) {
    if (target === undefined || resolvePointer(document, ref) === target) continue;
    const renamed = ref.replace("#/definitions/", "#/components/schemas/");
    const name = parsePointer(ref)?.at(-1) ?? "schema";
    moves.set(ref, resolvePointer(document, renamed) === target ? renamed : addSchema(document, name, target));
  }
  for (const { holder, key } of moves.size > 0 ? references : []) {
    // A nullable reference now lies in the first branch of an `anyOf`.
    const current = key in holder ? holder : (holder.anyOf as Mapping[] | undefined)?.[0];
    const moved = moves.get(current?.[key]);
    if (current && moved) current[key] = moved;
  }
}
