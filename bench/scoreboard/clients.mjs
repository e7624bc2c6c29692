// Each client is set up by its own options to do as well as it can: four retries with backoff and jitter, Retry-After,
// a timeout for each attempt, one signal for the whole call, and a POST retried only where it has an idempotency key.
import axios from "axios";
import axiosRetry from "axios-retry";
import got from "got";
import ky from "ky";
import { ofetch } from "ofetch";
import { Agent, RetryAgent, request } from "undici";
import { createFetch } from "../../sdk/dist/index.js";

export const TOTAL_MS = 5000;
const RETRIES = 4;
const TRANSIENT = [408, 429, 500, 502, 503, 504];

const isRepeatable = ({ method, headers }) => method !== "POST" || "idempotency-key" in headers;
const backoffMs = (retry) => 250 * 2 ** (retry - 1) * (0.5 + Math.random() / 2);
const reply = (status, text) => new Response(text || null, { status });

/** Not `AbortSignal.any`, which on Node 20 may be collected before it fires. */
const withDeadline = (send) => async (url, init) => {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), TOTAL_MS);
  init.signal?.addEventListener("abort", () => controller.abort());
  try {
    return await send(url, { ...init, signal: controller.signal });
  } finally {
    clearTimeout(timer);
  }
};

export const clients = {
  Evenkeel({ attemptMs }) {
    const send = createFetch({ timeout: { attemptMs, totalMs: TOTAL_MS } });
    return (url, init) => send(url, { ...init, idempotencyKey: init.headers["idempotency-key"] });
  },

  ky: ({ attemptMs }) =>
    withDeadline(async (url, init) => {
      const only429 = { shouldRetry: ({ error }) => (error.response?.status === 429 ? undefined : false) };
      const retry = { limit: RETRIES, methods: [init.method], retryOnTimeout: true, delay: backoffMs };
      const response = await ky(url, {
        ...init,
        timeout: attemptMs,
        retry: { ...retry, ...(!isRepeatable(init) && only429) },
      }).catch((error) => error.response ?? Promise.reject(error));
      return reply(response.status, await response.text());
    }),

  got: ({ attemptMs }) =>
    withDeadline(async (url, init) => {
      const only429 = { statusCodes: [429], errorCodes: [] };
      const retry = {
        limit: RETRIES,
        methods: [init.method],
        maxRetryAfter: 60_000,
        ...(!isRepeatable(init) && only429),
      };
      const response = await got(url, { ...init, timeout: { request: attemptMs }, retry }).catch((error) =>
        error.name === "HTTPError" ? error.response : Promise.reject(error),
      );
      return reply(response.statusCode, response.body);
    }),

  "axios-retry"({ attemptMs }) {
    const instance = axios.create({ timeout: attemptMs, responseType: "text", proxy: false });
    axiosRetry(instance, {
      retries: RETRIES,
      shouldResetTimeout: true,
      retryDelay: axiosRetry.exponentialDelay,
    });
    return withDeadline(async (url, init) => {
      const { method, headers, body: data, signal } = init;
      const retryCondition = (error) => {
        const status = error.response?.status;
        const isTransient = !(status >= 300) || TRANSIENT.includes(status);
        return !axios.isCancel(error) && (status === 429 || (isRepeatable(init) && isTransient));
      };
      const response = await instance({ url, method, headers, data, signal, "axios-retry": { retryCondition } }).catch(
        (error) => (error.response?.status >= 300 ? error.response : Promise.reject(error)),
      );
      return reply(response.status, response.data);
    });
  },

  // It takes a network fault for a 500, and reads no Retry-After unless its delay function does.
  ofetch: ({ attemptMs }) =>
    withDeadline(async (url, init) => {
      let retries = 0;
      const response = await ofetch
        .raw(url, {
          ...init,
          responseType: "text",
          timeout: attemptMs,
          retry: RETRIES,
          retryStatusCodes: isRepeatable(init) ? TRANSIENT : [429],
          retryDelay: ({ response }) => response?.headers.get("retry-after") * 1000 || backoffMs(++retries),
        })
        .catch((error) => error.response ?? Promise.reject(error));
      return reply(response.status, response._data);
    }),

  undici({ attemptMs }) {
    const agent = new Agent({ headersTimeout: attemptMs, bodyTimeout: attemptMs });
    const errorCodes = [
      "ECONNRESET",
      "EPIPE",
      "UND_ERR_SOCKET",
      "UND_ERR_HEADERS_TIMEOUT",
      "UND_ERR_BODY_TIMEOUT",
      "HPE_INVALID_CONSTANT",
    ];
    return withDeadline(async (url, init) => {
      const which = isRepeatable(init)
        ? { statusCodes: TRANSIENT, errorCodes }
        : { statusCodes: [429], errorCodes: [] };
      const dispatcher = new RetryAgent(agent, {
        maxRetries: RETRIES,
        minTimeout: 250,
        methods: [init.method],
        ...which,
      });
      const { statusCode, body } = await request(url, { ...init, dispatcher });
      return reply(statusCode, await body.text());
    });
  },
};
