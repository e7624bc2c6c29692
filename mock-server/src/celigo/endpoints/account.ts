import { pick } from "../fields.js";
import { answer, answerList, type Context, type Handlers } from "../handler.js";
import { projectionOf } from "../lists/projection.js";

const all = ({ account }: Context, name: string) => account.collection(name).rows.map(({ doc }) => doc);

export const accountHandlers: Handlers = {
  "GET /v1/tokenInfo": ({ account }) => answer(200, { _userId: account.userId }),

  "GET /v1/applications": (context) => {
    const project = projectionOf(context, ["_id"]);
    const connections = new Map<string, unknown[]>();
    for (const connection of all(context, "connections")) {
      const application = String(connection.assistant ?? connection.type);
      if (!connections.has(application)) connections.set(application, []);
      connections.get(application)?.push(pick(connection, ["_id", "createdAt"]));
    }
    const ids = [...connections.keys()].sort();
    return answer(200, {
      applications: ids.map((_id) => project({ _id, refs: { connections: connections.get(_id) } })),
    });
  },

  "GET /v1/shared/ashares": (context) => answerList(all(context, "sharedAccounts")),

  "GET /v1/shared/sshares": (context) => answerList(all(context, "stackShares")),

  "GET /v1/shared/stacks": (context) => answer(200, all(context, "stacks")),
};
