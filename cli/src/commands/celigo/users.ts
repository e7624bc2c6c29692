import type { Celigo, Schemas } from "@evenkeel/sdk/celigo";
import { type Command, Option } from "commander";
import { defineResource, type Kind } from "./resources.js";
import { verb } from "./verb.js";

/** A user is made by invitation, and a write of one has no reply to print. */
function asResource({ users }: Celigo): ReturnType<Kind["of"]> {
  return {
    ...users,
    create: (invitation) => users.invite(invitation as Schemas["Invitation"]),
    update: (id, change) => users.update(id, change).then(() => users.get(id)),
    replace: (id, access) => users.replace(id, access).then(() => users.get(id)),
  };
}

export function defineUsers(parent: Command): void {
  const columns = ["_id", "sharedWithUser.email", "accessLevel", "accepted", "disabled"];
  const users = defineResource(parent, {
    command: "users",
    noun: "user",
    columns,
    sample: "accessLevel=monitor",
    of: asResource,
  });
  const levels = new Option("--access-level <level>", "what the user may do");
  verb<Schemas["UserAccess"]>(users, "invite <email>", {
    summary: "invite a user",
    example: "ops@example.com --access-level manage",
    writes: true,
    run: (celigo, [email], { accessLevel }) => celigo.users.invite({ email, accessLevel }),
  }).addOption(levels.choices(["monitor", "manage", "administrator"]).default("monitor"));
  for (const name of ["disable", "enable"]) {
    verb(users, `${name} <id>`, {
      summary: `${name} a user, unless that is done already`,
      writes: true,
      run: (celigo, [id]) => celigo.users.setDisabled(id, name === "disable").then(() => celigo.users.get(id)),
    });
  }
}
