import type { Api, Operation } from "@evenkeel/spec/table";
import type { Reply } from "../../engine/backend.js";
import { oncePer } from "../once.js";
import { createRandom } from "../sample/random.js";
import { compose, declaredHeaders, examplesOf, madeValue, type Target, usualValue } from "./compose.js";
import { negotiate, responseFor, statusesOf } from "./declared.js";
import { errorReply } from "./errors.js";
import type { Preference } from "./prefer.js";

export interface Replies {
  /** The operation's usual success. */
  usual(operation: Operation, accept?: string): Reply;
  preferred(operation: Operation, preference: Preference, accept?: string): Reply;
}

/** The reply with this status that suits `accept`, or undefined where the client takes none of its types. */
export function targetFor(operation: Operation, status: number, accept?: string): Target | undefined {
  const response = responseFor(operation, status);
  const declared = Object.keys(response?.content ?? {});
  const type = negotiate(declared, accept) ?? (status >= 400 ? negotiate(declared) : undefined);
  return declared.length > 0 && type === undefined ? undefined : { status, response, type };
}

export const usualStatus = oncePer((operation: Operation) => statusesOf(operation)[0] ?? 200);

/** Replies that depend on the document and the seed alone. Each is made once. */
export function createReplies(api: Api, seed: number): Replies {
  const madeFor = oncePer((_operation: Operation) => new Map<string, Reply>());
  let dynamicCount = 0;

  function reply(operation: Operation, status: number, accept?: string, wish: Preference = {}): Reply {
    const target = targetFor(operation, status, accept);
    if (!target) {
      const types = Object.keys(responseFor(operation, status)?.content ?? {}).join(" or ");
      return refuse(operation, 406, "not_acceptable", `${operation.id} answers with ${types}. Add one to Accept.`);
    }
    const key = `${status} ${target.type} ${wish.example ?? ""}`;
    const known = wish.dynamic ? undefined : madeFor(operation).get(key);
    if (known) return known;

    const random = createRandom(seed, `${operation.id} ${key} ${wish.dynamic ? ++dynamicCount : ""}`);
    const named = wish.example === undefined ? undefined : examplesOf(api, target).get(wish.example);
    const made = () =>
      wish.dynamic ? madeValue(api, target, random, { fresh: true }) : usualValue(api, target, random);
    const value = named !== undefined || target.type === undefined ? named : made();
    const result = compose(api, target, value, declaredHeaders(api, target, random, status >= 400));
    if (!wish.dynamic) madeFor(operation).set(key, result);
    return result;
  }

  function refuse(operation: Operation, status: number, code: string, message: string): Reply {
    return errorReply(api, status, [{ code, message }], operation);
  }

  return {
    usual: (operation, accept) => reply(operation, usualStatus(operation), accept),

    preferred(operation, wish, accept) {
      const { code, example } = wish;
      if (code !== undefined && !/^[2-5]\d\d$/.test(code)) {
        return refuse(operation, 400, "invalid_preference", "Prefer: code takes a status from 200 to 599.");
      }
      if (code !== undefined && !responseFor(operation, Number(code))) {
        const declared = Object.keys(operation.responses).join(", ");
        return refuse(operation, 404, "unknown_status", `${operation.id} declares no ${code}, only ${declared}.`);
      }
      const statuses = code === undefined ? statusesOf(operation) : [Number(code)];
      if (example === undefined) return reply(operation, statuses[0] ?? 200, accept, wish);

      const namesOf = (status: number) => [
        ...examplesOf(api, targetFor(operation, status, accept) ?? { status }).keys(),
      ];
      const status = statuses.find((one) => namesOf(one).includes(example));
      if (status !== undefined) return reply(operation, status, accept, wish);
      const names = statuses.flatMap(namesOf).join(", ") || "none";
      return refuse(operation, 404, "unknown_example", `${operation.id} has no example ${example}. It has: ${names}.`);
    },
  };
}
