import { createClient, createFetch, type EvenkeelError, unwrap } from "../../src/index.js";

type Json<Body> = { headers: Record<string, unknown>; content: { "application/json": Body } };
type Pet = { id: number; name: string };

interface paths {
  "/pets": {
    get?: never;
    post: {
      parameters: { query?: never; path?: never };
      requestBody: { content: { "application/json": { name: string } } };
      responses: { 201: Json<Pet>; 422: Json<{ problems: string[] }>; default: Json<{ reason: string }> };
    };
  };
  "/pets/{id}": {
    get: { parameters: { query?: { full?: boolean }; path: { id: number } }; responses: { 200: Json<Pet> } };
  };
}

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

const api = createClient<paths>({ baseUrl: "" });
const body = { name: "Rex" };
const params = { path: { id: 1 } };

const { data, error, response } = await api.POST("/pets", { body, priority: 1, reconcile: () => ({ id: 1, ...body }) });
if (error) {
  typeOf(data).is<undefined>(true);
  typeOf(response).is<Response | undefined>(true);
  typeOf(error.applied).is<"no" | "unknown">(true);
  error satisfies EvenkeelError;
  if (error.kind === "validation") typeOf(error.body).is<{ problems: string[] } | undefined>(true);
  if (error.kind === "not_found") typeOf(error.body).is<{ reason: string } | undefined>(true);
  if (error.kind === "network") typeOf(error.body).is<undefined>(true);
  // @ts-expect-error: no such kind
  if (error.kind === "notfound") throw error;
} else {
  typeOf(data).is<Pet>(true);
}
typeOf(unwrap(await api.GET("/pets/{id}", { params }))).is<Pet>(true);
typeOf(unwrap(await api.request("get", "/pets/{id}", { params, parseAs: "text" }))).is<string>(true);

// @ts-expect-error: no such path
api.GET("/cats");
// @ts-expect-error: no such method on it
api.GET("/pets");
// @ts-expect-error: the parameters are missing
api.GET("/pets/{id}");
// @ts-expect-error: a parameter of the wrong type
api.GET("/pets/{id}", { params: { path: { id: "1" } } });
// @ts-expect-error: no such parameter
api.GET("/pets/{id}", { params: { ...params, query: { full: true, fool: true } } });
// @ts-expect-error: no such field
api.POST("/pets", { body: { name: "Rex", age: 3 } });
// @ts-expect-error: reconcile must give the operation's data
api.POST("/pets", { body, reconcile: () => "Rex" });
// @ts-expect-error: not a value of repeat
api.POST("/pets", { body, repeat: true });

const untyped = createClient({ baseUrl: "" });
typeOf(unwrap(await untyped.GET("/any"))).is<unknown>(true);
typeOf(unwrap(await untyped.POST("/any/{id}", { params, body, parseAs: "text" }))).is<string>(true);
createFetch() satisfies typeof fetch;
