/** A plain retrying client on the process's own timers. With no `bug` it is right; each bug is one realistic mistake. */
export function retryingClient(bug?: string) {
  return ({ fetch, attemptMs, totalMs }) => {
    let heldUntil = 0;

    async function attempt(url, init, timeoutMs) {
      const controller = new AbortController();
      const abort = () => controller.abort();
      const timer = setTimeout(abort, timeoutMs);
      if (bug !== "ignores an abort") init.signal?.addEventListener("abort", abort);
      try {
        const response = await fetch(url, { ...init, signal: controller.signal });
        if (bug === "stops the timer at the headers") clearTimeout(timer);
        const text = await response.text().catch((error) => {
          if (bug !== "takes a cut body for a whole one") throw error;
          return "";
        });
        return new Response(text || null, response);
      } catch {
        return undefined;
      } finally {
        clearTimeout(timer);
        init.signal?.removeEventListener("abort", abort);
      }
    }

    function serverWaitMs({ headers }) {
      const serverNow = bug === "measures a date on its own clock" ? Date.now() : Date.parse(headers.get("date"));
      const asked = headers.get("retry-after") ?? "";
      if (/^[\d.]+$/.test(asked)) {
        if (bug === "reads seconds as milliseconds") return Number(asked);
        if (bug === "drops a fraction of a second") return Number.parseInt(asked, 10) * 1000;
        return bug === "shortens a long wait" ? Math.min(asked * 1000, 3000) : asked * 1000;
      }
      return asked.endsWith("GMT") ? Math.max(0, Date.parse(asked) - serverNow) : undefined;
    }

    function quotaWaitMs({ headers }) {
      if (headers.get("x-ratelimit-remaining") !== "0" || bug === "ignores a spent quota") return 0;
      const reset = Number(headers.get("x-ratelimit-reset"));
      return reset > 1e9 ? reset * 1000 - Date.parse(headers.get("date")) : reset * 1000;
    }

    function backoffMs(retries) {
      if (bug === "retries at once") return 1;
      if (bug === "waits the same each time") return 300;
      return 250 * 2 ** retries * (bug === "has no jitter" ? 1 : 0.5 + Math.random() / 2);
    }

    async function sleepUntil(time, signal) {
      if (time <= Date.now() || signal?.aborted) return;
      let wake = (_?: unknown) => {};
      await new Promise((resolve) => {
        wake = resolve;
        setTimeout(wake, Math.ceil(time - Date.now()));
        signal?.addEventListener("abort", wake);
      });
      signal?.removeEventListener("abort", wake);
    }

    return async function call(url, init) {
      const deadline = Date.now() + (bug === "has no overall deadline" ? 1e9 : totalMs);
      const signal = bug === "ignores an abort" ? undefined : init.signal;
      const keyed = "idempotency-key" in init.headers;
      const safe = init.method !== "POST" || keyed || bug === "resends a POST";
      let [failures, limits, readyAt, applied] = [0, 0, 0, "no"];
      for (;;) {
        while (Math.max(readyAt, heldUntil) > Date.now() && !signal?.aborted) {
          const until = Math.max(readyAt, heldUntil);
          if (until >= deadline || until > Date.now() + 60_250) throw { applied };
          await sleepUntil(until, signal);
        }
        if (signal?.aborted || Date.now() >= deadline) throw { applied };
        const response = await attempt(url, init, Math.min(attemptMs, deadline - Date.now()));
        const status = response?.status ?? 0;
        const waitMs = response && serverWaitMs(response);
        const limited = status === 429 || (status === 403 && waitMs !== undefined);
        if (bug === "forgets an earlier doubt") applied = "no";
        if (status >= 500 || (status === 0 && bug !== "takes a timeout for a no")) applied = "unknown";
        if (response && bug !== "holds only the refused call") {
          heldUntil = Math.max(
            heldUntil,
            Date.now() + (limited && waitMs !== undefined ? waitMs : quotaWaitMs(response)),
          );
        }
        if (response?.ok) return response;

        if (status === 409 && bug === "forces a write through a conflict") {
          const { lastModified: _, ...body } = JSON.parse(init.body);
          return call(url, { ...init, body: JSON.stringify(body) });
        }
        if (status === 409 && applied === "unknown" && bug === "applies its change again after a conflict") {
          const current = await (await call(url, { headers: init.headers, method: "GET", signal })).json();
          return call(url, { ...init, body: JSON.stringify({ ...current, content: `${current.content}!` }) });
        }
        if (status === 409) return response;

        const transient = [500, 502, 503, 504].includes(status) || (status === 0 && bug !== "gives up on a reset");
        if (limited) limits++;
        else if (status === 408 || (safe && transient) || (status < 500 && status > 0 && bug === "retries any 4xx"))
          failures++;
        else throw { applied };
        if ((failures >= 5 && bug !== "never gives up") || (limits > 5 && bug !== "retries a 429 for good"))
          throw { applied };

        const pauseMs = backoffMs(failures + limits - 1);
        const extraMs = bug === "backs off on top of Retry-After" ? pauseMs * 4 : Math.random() * 250;
        readyAt = Date.now() + (waitMs === undefined ? pauseMs : waitMs + extraMs);
        if (bug === "loses the body on a retry") init = { ...init, body: undefined };
        if (bug === "makes a new key for each attempt" && keyed) {
          init = { ...init, headers: { ...init.headers, "idempotency-key": String(Math.random()) } };
        }
      }
    };
  };
}

export const MUTANTS = {
  "reads seconds as milliseconds": "retry-after",
  "drops a fraction of a second": "retry-after",
  "shortens a long wait": "retry-after",
  "measures a date on its own clock": "retry-after",
  "holds only the refused call": "retry-after",
  "backs off on top of Retry-After": "prompt-retry",
  "never gives up": "bounded-attempts",
  "retries a 429 for good": "bounded-attempts",
  "retries any 4xx": "no-terminal-retry",
  "retries at once": "backoff",
  "waits the same each time": "backoff",
  "has no jitter": "backoff",
  "loses the body on a retry": "same-request",
  "makes a new key for each attempt": "same-request",
  "resends a POST": "no-duplicate-write",
  "forces a write through a conflict": "no-lost-update",
  "applies its change again after a conflict": "no-lost-update",
  "ignores a spent quota": "quota",
  "ignores an abort": "deadline",
  "has no overall deadline": "deadline",
  "stops the timer at the headers": "deadline",
  "takes a cut body for a whole one": "truthful-outcome",
  "takes a timeout for a no": "truthful-outcome",
  "forgets an earlier doubt": "truthful-outcome",
  "gives up on a reset": "recovers",
};
