import { isObject, type JsonObject } from "../../document/json.js";

type Secrets = Map<string, unknown>;

const mask = "******";
const secretName =
  /^(key|token|(access|refresh|bearer)Token|(api|auth|private|secretAccess|consumer)Key)$|(password|passphrase|secret)$/i;

/** Masks the secrets in `doc` and returns them by path. A mask that was sent back stands for the `stored` value. */
export function maskSecrets(doc: JsonObject, blocks: string[] = [], stored?: Secrets): Secrets | undefined {
  let secrets: Secrets | undefined;

  function visit(block: JsonObject, path: string): void {
    for (const name of Object.keys(block)) {
      const value = block[name];
      if (value && (name === "encrypted" || (typeof value === "string" && secretName.test(name)))) {
        const field = `${path}.${name}`;
        secrets ??= new Map();
        secrets.set(field, value === mask ? (stored?.get(field) ?? mask) : value);
        block[name] = mask;
      } else if (isObject(value) && name !== "unencrypted") {
        visit(value, `${path}.${name}`);
      }
    }
  }

  for (const name of blocks) if (isObject(doc[name])) visit(doc[name], name);
  return secrets;
}
