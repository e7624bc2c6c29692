import { inParallel } from "./processes.mjs";

const { client, url, told, calls, workers } = JSON.parse(process.argv[2]);
const path = "/v1/tokenInfo";
// Each peer gets our five retries, and its documented way to honour Retry-After.
const RETRIES = 5;

const clients = {
  async Evenkeel(headers) {
    const { createClient, createLimiter, unwrap } = await import("../../sdk/dist/index.js");
    const api = createClient({ baseUrl: url, headers, limiter: createLimiter({ limits: told ? [told] : [] }) });
    return async () => unwrap(await api.GET(path));
  },
  async got(headers) {
    const { default: got } = await import("got");
    return () => got(url + path, { headers, retry: { limit: RETRIES } }).json();
  },
  async "got + Bottleneck"(headers) {
    const { default: Bottleneck } = await import("bottleneck");
    const limiter = new Bottleneck({
      reservoir: told.burst,
      reservoirIncreaseAmount: told.limit / 4,
      reservoirIncreaseInterval: 250, // The shortest that it allows.
      reservoirIncreaseMaximum: told.burst,
    });
    return limiter.wrap(await clients.got(headers));
  },
  async ky(headers) {
    const { default: ky } = await import("ky");
    return () => ky(url + path, { headers, retry: { limit: RETRIES }, timeout: 30_000 }).json();
  },
  async "axios-retry"(headers) {
    const [{ default: axios }, { default: retry }] = await Promise.all([import("axios"), import("axios-retry")]);
    const instance = axios.create({ headers, proxy: false });
    retry(instance, { retries: RETRIES, retryDelay: retry.exponentialDelay });
    return () => instance.get(url + path);
  },
};

// One untimed request on another account loads the code of both sides.
await (await clients[client]({ authorization: "Bearer warm-up" }))();
const call = await clients[client]({ authorization: "Bearer bench" });
let failed = 0;
const startedAt = performance.now();
await inParallel(calls, workers, () => call().catch(() => failed++));
process.send({ failed, elapsedMs: performance.now() - startedAt });
