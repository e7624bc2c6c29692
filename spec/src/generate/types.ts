import { randomUUID } from "node:crypto";
import { astToString, type GlobalContext, type OpenAPI3, resolveRef, transformSchema } from "openapi-typescript";
import ts from "typescript";
import type { Api } from "../table/types.js";
import { Catalogue } from "./catalogue.js";
import { breakCycles, lazyList } from "./cycles.js";
import { describePaths, describeShared } from "./paths.js";
import type { Shape } from "./shape.js";

/** TypeScript that exports a document's `paths`, `components` and `operations`, and imports nothing. */
export function generateTypes(api: Api): string {
  const catalogue = new Catalogue(api.document);
  const paths = describePaths(api, catalogue);
  const shared = describeShared(api, catalogue);
  catalogue.finish();
  const needsLazyList = breakCycles(catalogue.shapes);
  const types = print({ paths, components: { schemas: catalogue.shapes, ...shared } });
  return spellOutControls(needsLazyList ? `${types}${lazyList}\n` : types);
}

function print(described: object): string {
  // The library percent-decodes names, and throws on one such as "100%".
  const percent = `-${randomUUID()}-`;
  const document = JSON.parse(JSON.stringify(described).replaceAll("%", percent)) as OpenAPI3;
  // Its main function would lint and bundle the document once more.
  const context: Partial<GlobalContext> = {
    discriminators: { objects: {}, refsHandled: [] },
    injectFooter: [],
    silent: true,
    resolve: (ref) => resolveRef(document, ref, { silent: true }),
    transform: (schema) => {
      const { code } = schema as Shape;
      return code === undefined ? undefined : ts.factory.createTypeReferenceNode(code);
    },
  };
  return astToString(transformSchema(document, context as GlobalContext)).replaceAll(percent, "%");
}

/** Escapes, in strings and comments, what would end a line, hide or reorder text, or direct the compiler. */
export function spellOutControls(code: string): string {
  return code.replace(
    /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]|@(?=ts-|internal)/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
