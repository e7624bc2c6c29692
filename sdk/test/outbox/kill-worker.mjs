// A worker for kill-run.mjs to kill. It tells its parent of each send that it starts.
import { bullmqQueue } from "../../dist/bullmq/index.js";
import { createClient, unwrap } from "../../dist/index.js";
import { createOutbox } from "../../dist/outbox/index.js";
import { sqliteQueue } from "../../dist/sqlite/index.js";

const { place, baseUrl, token, reconciles, pacing } = JSON.parse(process.argv[2]);
const api = createClient({ baseUrl, token, retry: false });

const order = {
  async send(body, { signal }) {
    process.send("sending");
    return unwrap(await api.POST("/v1/connections", { body, signal }));
  },
  async reconcile({ externalId }, { signal }) {
    return unwrap(await api.GET("/v1/connections", { params: { query: { externalId } }, signal }))?.[0];
  },
};
if (!reconciles) delete order.reconcile;

const queue = place.file ? sqliteQueue(place) : bullmqQueue(place);
const outbox = createOutbox({ queue, handlers: { order }, ...pacing });
process.on("disconnect", () => process.exit(1));
await outbox.drain();
await outbox.close();
process.exit(0);
