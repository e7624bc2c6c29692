import { type JsonObject, listOf } from "../../document/json.js";
import type { Outcome, Problem } from "../../engine/backend.js";
import type { Effect } from "../../journal/entry.js";
import { isoTime, omit, pick, valueAt, valuesAt } from "../fields.js";
import { answer, type Context, type Handlers, wrote } from "../handler.js";
import { filterOf } from "../lists/filters.js";
import { linkedList } from "../lists/paging.js";
import { refuse, refuseAll } from "../refusal.js";
import { schemaProblems } from "../schemas.js";
import type { Account } from "../state/account.js";
import { checkVersion, type Row } from "../state/collection.js";

const clearedWhenLeftOut = ["accessLevel", "integrationAccessLevel", "accountMFARequired", "rivalEdits"];
const writable = [
  ...clearedWhenLeftOut,
  "accountSSORequired",
  "allowToEditRetryData",
  "allowIntegrationWorkspaceCreation",
];

const usersOf = ({ account }: Context) => account.collection("ashares");
const userOf = ({ account, params }: Context) => account.mustFind("ashares", params._id, "User");

export const userHandlers: Handlers = {
  "GET /v1/ashares": (context) =>
    linkedList(context, usersOf(context), {
      matches: filterOf(context.query),
      identity: ["_id", "sharedWithUser", "accessLevel", "integrationAccessLevel"],
    }),

  "GET /v1/ashares/{_id}": (context) => {
    const user = userOf(context);
    return answer(200, user.doc, usersOf(context).effect("read", user));
  },

  "PUT /v1/ashares/{_id}": (context) => {
    const user = userOf(context);
    refuseAll(422, schemaProblems("UserAccess", context.body));
    const body = context.body as JsonObject;
    if ("userType" in body) refuse(400, "invalid_field", "userType cannot be written. Leave it out.", "userType");
    const conditional = checkVersion(user, body);
    const access = accessIn(context.account, body);
    if (!access.accessLevel && listOf(access.integrationAccessLevel).length === 0) {
      refuse(422, "invalid_field", "Grant an accessLevel or an integrationAccessLevel.", "accessLevel");
    }
    return save(context, user, { ...omit(user.doc, clearedWhenLeftOut), ...access }, { kind: "update", conditional });
  },

  "DELETE /v1/ashares/{_id}": (context) => {
    const user = userOf(context);
    usersOf(context).remove(user);
    return wrote(204, undefined, usersOf(context).effect("delete", user));
  },

  "PUT /v1/ashares/{_id}/disable": (context) => {
    const user = userOf(context);
    if (!user.doc.accepted) refuse(400, "not_allowed", "The invitation has not been accepted. Delete it instead.");
    return save(context, user, { ...user.doc, disabled: !user.doc.disabled });
  },

  "PUT /v1/ashares/{_id}/reinvite": (context) => {
    const user = userOf(context);
    if (!user.doc.dismissed) refuse(400, "not_allowed", "Only a dismissed invitation can be renewed.");
    return save(context, user, { ...user.doc, dismissed: false });
  },

  "POST /v1/invite": (context) => {
    const result = inviter(context, "Invitation")((context.body as { email: string }).email);
    if ("code" in result) return refuse(422, result.code, result.message, "email");
    return wrote(201, result.doc, usersOf(context).effect("create", result));
  },

  "POST /v1/invite/multiple": (context) => {
    const invite = inviter(context, "Invitations");
    const results = (context.body as { emails: string[] }).emails.map(invite);
    const json = results.map((result) =>
      "code" in result ? { statusCode: 422, errors: [result] } : { statusCode: 201, doc: result.doc },
    );
    return results.some((result) => "doc" in result) ? wrote(200, json) : answer(200, json);
  },
};

function save(context: Context, user: Row, doc: JsonObject, effect?: Partial<Effect>): Outcome {
  usersOf(context).replace(user, doc, context.now);
  return wrote(204, undefined, { ...usersOf(context).effect("action", user), ...effect });
}

function accessIn(account: Account, body: JsonObject): JsonObject {
  for (const [field, id] of valuesAt(body, "integrationAccessLevel.*._integrationId")) {
    if (account.collection("integrations").get(id)) continue;
    refuse(422, "invalid_ref", `${field} names none of your integrations.`, field);
  }
  const access = { integrationAccessLevel: [], ...pick(body, writable) };
  return body.accessLevel === "none" ? omit(access, ["accessLevel"]) : access;
}

/** Checks an invitation, and returns the function that sends it to one address. */
function inviter(context: Context, schema: string): (email: string) => Row | Problem {
  const { account, body, now } = context;
  refuseAll(400, schemaProblems(schema, body));
  const access = accessIn(account, body as JsonObject);
  const known = new Set(
    usersOf(context).rows.map(({ doc }) => String(valueAt(doc, "sharedWithUser.email")).toLowerCase()),
  );
  return (email) => {
    if (known.has(email.toLowerCase())) return { code: "invalid_invite", message: `${email} is invited already.` };
    if (/@(gmail|yahoo|hotmail|outlook)\.com$/i.test(email)) {
      return { code: "create_not_allowed", message: `${email} is not a business address.` };
    }
    known.add(email.toLowerCase());
    const [_id, createdAt] = [account.newId(), isoTime(now)];
    const sharedWithUser = { _id: account.newId(), email };
    const server = { accepted: false, userType: "workspace", createdAt, lastModified: createdAt };
    return usersOf(context).add(_id, { _id, sharedWithUser, ...access, ...server });
  };
}
