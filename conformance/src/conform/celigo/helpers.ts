import { type Celigo, type CeligoOptions, createCeligo } from "@evenkeel/sdk/celigo";
import type { Task } from "../players/player.js";

/** The calls that Celigo's client makes safe by looking and by reading again. */
export function celigoHelpers(options: CeligoOptions): Partial<Record<Task["kind"], (task: Task) => Promise<unknown>>> {
  let celigo: Celigo | undefined;
  function scripts(): Celigo["scripts"] {
    celigo ??= createCeligo(options);
    return celigo.scripts;
  }
  const optionsOf = ({ name, signal }: Task) => ({ headers: { "x-evenkeel-call": name }, signal });
  return {
    "guarded-create": (task) => scripts().create({ name: task.name }, optionsOf(task)),
    // It appends, so that a change applied twice is another body.
    update: (task) =>
      scripts().update(
        task.path.slice(task.path.lastIndexOf("/") + 1),
        (script) => ({ ...script, content: `${script.content ?? ""}${task.body?.content}` }),
        optionsOf(task),
      ),
  };
}
