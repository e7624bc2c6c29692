import type { Fault } from "@evenkeel/mock-server";
import type { Celigo } from "@evenkeel/sdk/celigo";

/** One call, and the faults that meet it. */
export interface Scene {
  title: string;
  match: string;
  faults: Fault[];
  /** Makes the call, and says what the app got. */
  play(celigo: Celigo): Promise<string>;
}

export function createScenes(): Scene[] {
  let scriptId = "";
  return [
    {
      title: "A rate limit: 429",
      match: "POST /v1/scripts",
      faults: [{ status: 429, retryAfter: 1 }],
      async play(celigo) {
        scriptId = (await celigo.scripts.create({ name: "Map orders", description: "v1" }))._id;
        return `script ${scriptId}`;
      },
    },
    {
      title: "A short outage: 503",
      match: "GET /v1/scripts/*",
      faults: [{ status: 503 }, { status: 503 }],
      play: async (celigo) => `the script "${(await celigo.scripts.get(scriptId)).name}"`,
    },
    {
      title: "A server that never answers: a timeout",
      match: "GET /v1/tokenInfo",
      faults: [{ network: "hang" }],
      async play(celigo) {
        const { data, error } = await celigo.GET("/v1/tokenInfo", { timeout: { attemptMs: 1000 } });
        if (error) throw error;
        return `the token of user ${data._userId}`;
      },
    },
    {
      title: "A write whose reply is lost",
      match: "POST /v1/connections",
      faults: [{ network: "reset", when: "after" }],
      async play(celigo) {
        const http = { baseURI: "https://shop.example.com", mediaType: "json" } as const;
        const connection = await celigo.connections.create({ name: "Shop", type: "http", externalId: "shop", http });
        return `connection ${connection._id}, with no second POST`;
      },
    },
    {
      title: "A rival writes first: 409",
      match: "PUT /v1/scripts/*",
      faults: [{ conflict: true }],
      async play(celigo) {
        const script = await celigo.scripts.update(scriptId, (current) => ({ ...current, description: "v2" }));
        return `the script at "${script.description}", on top of the rival's change`;
      },
    },
    {
      title: "A body that can never pass: 422",
      match: "POST /v1/connections",
      faults: [],
      play: async (celigo) => `connection ${(await celigo.connections.create({ name: "", type: "http" }))._id}`,
    },
  ];
}
