import type { Ground } from "../grounds.js";
import { nameOf } from "../schedule.js";

const idOf = (index: number): string => String(index + 1).padStart(24, "0");

export const twinGround: Ground = {
  hasRivals: true,
  targetOf(kind, index) {
    const path = `/v1/scripts/${idOf(index)}`;
    const name = nameOf(index);
    if (kind === "read") return { method: "GET", path };
    if (kind === "delete") return { method: "DELETE", path };
    if (kind === "replace") return { method: "PUT", path, body: { name } };
    if (kind === "update") return { method: "PUT", path, body: { content: `// ${name}` } };
    return { method: "POST", path: "/v1/scripts", body: { name } };
  },
  dataFor(calls) {
    const scripts = calls.flatMap(({ kind }, index) =>
      kind.endsWith("create") ? [] : { _id: idOf(index), name: "A script" },
    );
    return { accounts: { "*": { scripts } } };
  },
};
