import type { Store, World } from "../engine/backend.js";
import { accountHandlers } from "./endpoints/account.js";
import { ediHandlers } from "./endpoints/edi.js";
import { pingHandlers } from "./endpoints/ping.js";
import { downloadSignedFile, signedFileHandlers } from "./endpoints/signed-files.js";
import { stateHandlers } from "./endpoints/state.js";
import { userHandlers } from "./endpoints/users.js";
import { countIn } from "./fields.js";
import type { Handlers } from "./handler.js";
import { Refusal } from "./refusal.js";
import { resourceHandlers } from "./resources/handlers.js";
import { flowErrorHandlers } from "./runs/flow-errors.js";
import { jobHandlers } from "./runs/jobs.js";
import { advanceRuns } from "./runs/lifecycle.js";
import { readData } from "./seed/data.js";
import { seedAccount } from "./seed/seed.js";
import { Account, type Shared } from "./state/account.js";
import type { Collection } from "./state/collection.js";

const handlers: Handlers = {
  ...resourceHandlers,
  ...pingHandlers,
  ...jobHandlers,
  ...flowErrorHandlers,
  ...stateHandlers,
  ...userHandlers,
  ...accountHandlers,
  ...ediHandlers,
  ...signedFileHandlers,
};

/** One account for each token, made when the token is first seen. The engine limits their number. */
export function openStore({ clock, seed, data }: World): Store {
  const { accounts: seeds = {}, runs: runRules = [] } = readData(data);
  const shared: Shared = { seed, runRules, signedFiles: new Map() };
  const accounts = new Map<string, Account>();

  function openAccount(token: string): Account {
    const account = new Account(token, shared);
    const key = Object.hasOwn(seeds, token) ? token : "*";
    if (seeds[key]) seedAccount(account, seeds[key], clock.now(), `data.accounts.${key}`);
    return account;
  }

  function accountFor(token: string): Account {
    if (!accounts.has(token)) accounts.set(token, openAccount(token));
    return accounts.get(token) as Account;
  }

  // Wrong data is refused with the scenario, not at some later request.
  for (const token of Object.keys(seeds)) openAccount(token);

  return {
    handle({ request, route: { operation, pathParams: params }, input: { query, body }, credential }) {
      try {
        if (!operation) return downloadSignedFile(shared, params);
        const account = accountFor(credential);
        const now = clock.now();
        advanceRuns(account, now);
        const handler = handlers[`${operation.method} ${operation.path}`] as Handlers[string];
        return handler({ account, request, params, query, body, now });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { reply: { status: error.status, json: { errors: error.problems } }, applied: false };
      }
    },

    adopt(next) {
      const { accounts = seeds, runs = [] } = readData(next);
      if (JSON.stringify(accounts) !== JSON.stringify(seeds)) return false;
      shared.runRules = runs;
      return true;
    },

    rival({ route: { operation, pathParams }, credential }) {
      const name = /^\/v1\/(?!jobs)(\w+)\/\{_id\}/.exec(operation?.path ?? "")?.[1];
      if (!name) return undefined;
      return editAsRival(accountFor(credential).collection(name), pathParams._id, clock.now());
    },
  };
}

/** The rival counts its edits in an ordinary field, which a write that did not read it first erases. */
function editAsRival(collection: Collection, id: string | undefined, now: number) {
  const row = collection.get(id);
  if (!row) return undefined;
  collection.replace(row, { ...row.doc, rivalEdits: countIn(row.doc.rivalEdits) + 1 }, now);
  return collection.effect("update", row);
}
