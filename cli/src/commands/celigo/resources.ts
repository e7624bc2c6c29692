import type { Celigo, Resource } from "@evenkeel/sdk/celigo";
import type { Command } from "commander";
import { assign, parseAssignment } from "../../celigo/assignments.js";
import { confirm, readBody } from "../../celigo/input.js";
import { note } from "../../celigo/output.js";
import { FILE, listVerb, SAMPLE_ID, verb, YES } from "./verb.js";

type Helpers = Omit<Resource<object, object, object, object>, "patch" | "find">;

export interface Kind {
  command: string;
  /** What one of them is called. */
  noun: string;
  columns?: string[];
  /** An assignment that suits it. */
  sample?: string;
  of(celigo: Celigo): Helpers;
}

/** Adds a resource with the six verbs that all of them have. */
export function defineResource(parent: Command, kind: Kind): Command {
  const { noun, of, columns = ["_id", "name", "lastModified"], sample = 'name="Orders v2" description=null' } = kind;
  const group = parent.command(kind.command).description(`list, get, create, update, set and delete ${noun}s`);
  listVerb(group, "list", {
    summary: `print all ${noun}s`,
    example: "--format table",
    columns,
    list: (celigo, query, options) => of(celigo).list(query, options),
  });
  verb(group, "get <id>", { summary: `print one ${noun}`, run: (celigo, [id]) => of(celigo).get(id) });
  verb<{ file?: string }>(group, "create", {
    summary: `create one ${noun} from the JSON on standard input`,
    example: "< body.json",
    writes: true,
    run: async (celigo, _, { file }) => of(celigo).create(await readBody(file)),
  }).option(...FILE);
  verb<{ file?: string }>(group, "update <id>", {
    summary: `replace one ${noun} with the JSON on standard input; what it leaves out is erased`,
    example: `${SAMPLE_ID} < body.json`,
    writes: true,
    run: async (celigo, [id], { file }) => of(celigo).replace(id, await readBody(file)),
  }).option(...FILE);
  verb(group, "set <id> <path=value...>", {
    summary: "change some fields and keep the rest; a value is JSON or text, and null removes",
    example: `${SAMPLE_ID} ${sample}`,
    writes: true,
    async run(celigo, [id, ...texts]) {
      const assignments = texts.map(parseAssignment);
      return of(celigo).update(id, (resource) => {
        for (const assignment of assignments) assign(resource, assignment);
        return resource;
      });
    },
  });
  verb<{ yes?: boolean }>(group, "delete <id>", {
    summary: `delete one ${noun}`,
    example: `${SAMPLE_ID} --yes`,
    writes: true,
    async run(celigo, [id], { yes }) {
      if (!yes) await confirm(`Delete ${noun} ${id}?`);
      await of(celigo).delete(id);
      note(`Deleted ${noun} ${id}.`);
    },
  }).option(...YES);
  return group;
}
