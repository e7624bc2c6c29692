import type { Command } from "commander";
import { verb } from "./verb.js";

export function defineAccount(parent: Command): void {
  const group = parent.command("account").description("the token's user, the applications in use, and what is shared");
  verb(group, "token-info", { summary: "print whom the token acts as", run: ({ account }) => account.tokenInfo() });
  verb(group, "applications", {
    summary: "print the applications that have a connection",
    run: ({ account }) => account.applications(),
  });
  verb(group, "shared-accounts", {
    summary: "print the accounts that are shared with you",
    columns: ["_id", "ownerUser.email", "accessLevel", "accepted"],
    run: ({ account }) => account.sharedAccounts(),
  });
  verb(group, "stack-shares", {
    summary: "print who has shared which stack with you",
    columns: ["_id", "ownerUser.email", "stack.name", "accepted"],
    run: ({ account }) => account.stackShares(),
  });
  verb(group, "shared-stacks", {
    summary: "print the stacks that the account may use",
    columns: ["_id", "name", "type"],
    run: ({ account }) => account.sharedStacks(),
  });
}
