import { Redis } from "ioredis";
import { createClient, createLimiter, unwrap } from "../../sdk/dist/index.js";
import { redisStore } from "../../sdk/dist/redis/index.js";
import { inParallel } from "./processes.mjs";

const { client, url, port, told, calls, workers } = JSON.parse(process.argv[2]);
const path = "/v1/tokenInfo";
const headers = { authorization: "Bearer bench" };
const redis = new Redis(port, "127.0.0.1");

function evenkeel(store) {
  const api = createClient({ baseUrl: url, headers, limiter: createLimiter({ limits: [told], store }) });
  return async () => unwrap(await api.GET(path));
}

const clients = {
  Evenkeel: () => evenkeel(redisStore({ client: redis, key: "bench", onEvent: console.error })),
  "Evenkeel without Redis": () => evenkeel(),
  async "got + Bottleneck"() {
    const [{ default: got }, { default: Bottleneck }] = await Promise.all([import("got"), import("bottleneck")]);
    const limiter = new Bottleneck({
      id: "bench",
      datastore: "ioredis",
      connection: new Bottleneck.IORedisConnection({ Redis, client: redis }),
      heartbeatInterval: 250, // Its reservoir refills on the heartbeat, and 250 ms is the shortest refill that it allows.
      reservoir: told.burst,
      reservoirIncreaseAmount: told.limit / 4,
      reservoirIncreaseInterval: 250,
      reservoirIncreaseMaximum: told.burst,
    });
    await limiter.ready();
    return limiter.wrap(() => got(url + path, { headers, retry: { limit: 5 } }).json());
  },
};

const call = await clients[client]();
await Promise.all([redis.ping(), fetch(url + path, { headers: { authorization: "Bearer warm-up" } })]);
process.on("disconnect", () => process.exit());
process.on("message", async () => {
  let failed = 0;
  await inParallel(calls, workers, () => call().catch(() => failed++));
  process.send(failed);
});
process.send("ready");
