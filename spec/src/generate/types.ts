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
  const document = { paths, components: { schemas: catalogue.shapes, ...shared } } as OpenAPI3;
  // The library's main function would lint and bundle once more, and fetch what it finds.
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
  const types = astToString(transformSchema(document, context as GlobalContext));
  return spellOutControls(needsLazyList ? `${types}export ${lazyList}\n` : types);
}

/** Escapes the characters that end a line, or hide or reorder text, in a string or a comment. */
export function spellOutControls(code: string): string {
  return code.replace(
    /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
