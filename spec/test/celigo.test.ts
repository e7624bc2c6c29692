import { fileURLToPath } from "node:url";
import { loadApi } from "@evenkeel/spec";
import { celigoApi } from "@evenkeel/spec/celigo";
import { expect, test } from "vitest";

const { operations, servers } = celigoApi();

test("the built-in table is the one that the shipped files give", async () => {
  const { files, ...loaded } = await loadApi(fileURLToPath(new URL("../celigo/openapi.yaml", import.meta.url)));
  expect(celigoApi()).toEqual(loaded);
});

test("it names the four regions, and every operation needs a token", () => {
  expect(servers).toEqual(["", ".eu", ".au", ".ca"].map((region) => `https://api${region}.integrator.io`));
  expect(operations.filter(({ security, responses }) => `${security}` !== "bearerAuth" || !responses[401])).toEqual([]);
});

test("it says where a method misleads about repeating", () => {
  const idsWhere = (method, repeat) =>
    operations.filter((each) => each.method === method && each.repeat === repeat).map(({ id }) => id);
  expect(idsWhere("PUT", "unsafe")).toEqual(["toggleUserDisabled", "reinviteUser"]);
  expect(idsWhere("POST", "safe")).toEqual([
    "pingConnectionByPost",
    "pingUnsavedConnection",
    "signJobFiles",
    "queryEDITransactions",
  ]);
  expect(idsWhere("PATCH", undefined)).toEqual([]);
});
