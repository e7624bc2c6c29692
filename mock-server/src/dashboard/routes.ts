import { type ControlRoutes, ok } from "../control/route.js";
import type { JournalEntry } from "../journal/entry.js";
import { type Call, toTimeline } from "./timeline.js";

/** Judging holds up the requests that it watches, so the dashboard looks only this far back. */
const NEWEST_ENTRIES = 10_000;

export const dashboardRoutes: ControlRoutes = {
  "GET /": async ({ engine }) => ({
    status: 200,
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy": "frame-ancestors 'none'",
      "referrer-policy": "no-referrer",
    },
    body: (await import("./page.js")).dashboardPage(engine.surroundings.backend.api?.title ?? "Proxy"),
  }),

  // The dashboard's own feed. It sends back the `version` that it has, and gets 204 while nothing has changed.
  "GET /timeline": async ({ engine, scope, query }) => {
    const newest = scope.journal.read({ limit: 1 }).entries[0];
    const version = [scope.startedAt, scope.resets, newest?.seq, scope.pending.size, engine.tick].join("-");
    if (query.get("version") === version) return { status: 204 };
    const { entries } = scope.journal.read({ limit: NEWEST_ENTRIES });
    const dropped = (entries[0]?.seq ?? 1) - 1;
    const review = await engine.referee?.({ entries, dropped });
    const calls = review?.calls ?? entries.map(alone);
    return ok({ version, timeline: toTimeline([{ calls, dropped }], review?.verdict) });
  },
};

const alone = (entry: JournalEntry): Call => ({ name: entry.call, entries: [entry] });
