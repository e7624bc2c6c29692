import { createVirtualClock } from "@evenkeel/conformance";
import { createMock } from "@evenkeel/mock-server";
import { createCeligo } from "@evenkeel/sdk/celigo";

export function seededRandom(seed) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** A twin and a client in virtual time. `other` is a second process on the same account. */
export async function twin(scenario = {}, options = {}) {
  const clock = createVirtualClock();
  const mock = await createMock({ scenario, clock });
  const random = seededRandom(scenario.seed ?? 1);
  const connect = (own = {}) =>
    createCeligo({ baseUrl: mock.url, fetch: mock.fetch, token: "secret-token", clock, random, ...own });
  const requests = (pattern = /./) =>
    mock.journal().entries.filter(({ method, url }) => pattern.test(`${method} ${url}`));
  return {
    clock,
    mock,
    connect,
    requests,
    celigo: connect(options),
    other: connect(),
    run: (work) => clock.run(work),
    failure: (work) => clock.run(work.then(failUnlessThrown, (error) => error)),
    applied: (pattern) => requests(pattern).filter((entry) => entry.applied),
    stage: (...faults) => mock.setScenario({ ...scenario, faults }),
    later: (delayMs, work) => new Promise((resolve) => clock.after(delayMs, resolve)).then(work),
  };
}

function failUnlessThrown(value) {
  throw new Error(`Expected a failure, and got ${JSON.stringify(value)}`);
}

export const lostReply = { network: "reset", when: "after" };
export const lostRequest = { network: "reset" };

/** Every way in which a request can go wrong, short of a write that lands after `settleMs`. */
export const FAULTS = [
  lostReply,
  lostRequest,
  { status: 500 },
  { status: 502, when: "after" },
  { status: 503, retryAfter: 1 },
  { status: 429, retryAfter: 1 },
  { status: 504, when: "late", lateMs: 700 },
  { network: "truncate", when: "after" },
  { network: "garbage", when: "after" },
  { network: "hang", when: "after" },
];

/** Rules under which `share` of the matching requests meet one of `faults`, each as often as the others. */
export const weather = (share, match = "*", faults = FAULTS) =>
  faults.map((fault, index) => {
    const each = share / faults.length;
    return { match, probability: each / (1 - each * index), fault };
  });
