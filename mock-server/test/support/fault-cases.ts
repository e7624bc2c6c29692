/** What a client sees of each fault on a POST, and what the journal says. The same for every host. */
export const faultCases = [
  { fault: "pass", sees: "201", status: 201, delivery: "complete", applied: true },
  { fault: { status: 429, retryAfter: 2 }, sees: "429 wait 2", status: 429, delivery: "complete", applied: false },
  { fault: { status: 500, when: "after" }, sees: "500", status: 500, delivery: "complete", applied: true },
  { fault: { delayMs: [5, 10] }, sees: "201", status: 201, delivery: "complete", applied: true },
  { fault: { conflict: true }, sees: "409", status: 409, delivery: "complete", applied: false },
  ...[
    { network: "reset", sees: "no reply", status: null },
    { network: "garbage", sees: "no reply", status: null },
    { network: "hang", sees: "silence", status: null },
    { network: "truncate", sees: "cut body", status: 201 },
    { network: "stall", sees: "stalled body", status: 201 },
  ].flatMap(({ network, sees, status }) => [
    { fault: { network }, sees, status: status && 200, delivery: "lost", applied: false },
    { fault: { network, when: "after" }, sees, status, delivery: "lost", applied: true },
    { fault: { network, when: "late", lateMs: 1 }, sees, status: status && 200, delivery: "lost", applied: true },
  ]),
];

/**
 * Posts a pet under one fault, in a scope of its own. It names nothing outside itself, so that it can run in a page.
 * Silence is judged only once the journal shows that the server is done, so a slow machine cannot fake it.
 */
export async function observe({ origin, fault, sees }, send = fetch) {
  const headers = { "content-type": "application/json", "x-evenkeel-scope": JSON.stringify(fault) };
  const scenario = JSON.stringify({ faults: [{ sequence: [fault] }] });
  await send(`${origin}/__evenkeel/scenario`, { method: "PUT", headers, body: scenario });
  const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
  const journalled = async () => (await (await send(`${origin}/__evenkeel/journal`, { headers })).json()).entries[0];

  const controller = new AbortController();
  let seen = "silence";
  const settled = send(`${origin}/v1/pets`, {
    method: "POST",
    headers,
    body: '{"name":"Rex"}',
    signal: controller.signal,
  }).then(
    async (response) => {
      seen = "stalled body";
      const wait = response.headers.get("retry-after");
      seen = await response.text().then(
        () => `${response.status}${wait ? ` wait ${wait}` : ""}`,
        () => "cut body",
      );
    },
    () => {
      seen = "no reply";
    },
  );
  if (sees === "silence" || sees === "stalled body") {
    while ((await journalled())?.delivery !== "lost" || (sees !== "silence" && seen === "silence")) await pause(5);
    await pause(30);
  } else await settled;
  const result = seen;
  controller.abort();
  while (fault.when === "late" && !(await journalled()).applied) await pause(5);
  const { status, delivery, applied } = await journalled();
  return { fault, sees: result, status, delivery, applied };
}
