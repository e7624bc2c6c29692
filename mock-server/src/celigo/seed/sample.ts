import type { AccountData } from "./data.js";
import { sampleTransactions } from "./sample-edi.js";

/** Fixed, so that examples can name them. */
const id = {
  integration: "63a1f2c9d4b1e70011a35f01",
  shop: "63a1f2c9d4b1e70011a35f11",
  warehouse: "63a1f2c9d4b1e70011a35f12",
  script: "63a1f2c9d4b1e70011a35f21",
  invoice: "63a1f2c9d4b1e70011a35f2c",
  purchaseOrder: "63a1f2c9d4b1e70011a35f2d",
  export: "63a1f2c9d4b1e70011a35f31",
  import: "63a1f2c9d4b1e70011a35f41",
  flow: "63a1f2c9d4b1e70011a35f51",
  disabledFlow: "63a1f2c9d4b1e70011a35f52",
  job: "63a1f2c9d4b1e70011a35f61",
  user: "63a1f2c9d4b1e70011a35f71",
  invitation: "63a1f2c9d4b1e70011a35f72",
  partner: "63a1f2c9d4b1e70011a35f81",
  stack: "63a1f2c9d4b1e70011a35f91",
};

const route = {
  _integrationId: id.integration,
  pageGenerators: [{ _exportId: id.export }],
  pageProcessors: [{ type: "import", _importId: id.import }],
};
const failed = { _flowId: id.flow, _stepId: id.import, _flowJobId: id.job };
const ownerUser = { _id: id.partner, name: "Partner account", email: "partner@example.com" };
const stack = { _id: id.stack, name: "Partner stack", type: "server" };

export const sampleAccount: AccountData = {
  integrations: [{ _id: id.integration, name: "Orders" }],
  connections: [
    {
      _id: id.shop,
      name: "Shop",
      type: "http",
      assistant: "shopify",
      http: {
        baseURI: "https://shop.example.com/api",
        mediaType: "json",
        auth: { type: "basic", basic: { username: "orders", password: "sample" } },
        ping: { relativeURI: "/status", method: "GET" },
      },
    },
    {
      _id: id.warehouse,
      name: "Warehouse",
      type: "ftp",
      ftp: { type: "sftp", hostURI: "files.example.com", username: "orders", password: "sample" },
    },
  ],
  scripts: [{ _id: id.script, name: "Keep every order", content: "function preSavePage(page) { return page; }" }],
  filedefinitions: [
    {
      _id: id.invoice,
      name: "Invoice",
      description: "One invoice to a line.",
      version: "1",
      format: "delimited",
      delimited: { rowDelimiter: "\n", colDelimiter: ";" },
      rules: { delimiter: ";", elements: [{ name: "invoiceId" }, { name: "total" }] },
    },
    {
      _id: id.purchaseOrder,
      name: "Purchase order",
      version: "2",
      format: "delimited/x12",
      globalId: "Generic-4010-850-PurchaseOrder",
      delimited: { rowDelimiter: "~", colDelimiter: "*" },
      rules: [{ maxOccurrence: 1, elements: [{ name: "BEG" }, { name: "BEG01" }] }],
    },
  ],
  exports: [
    {
      _id: id.export,
      name: "New orders",
      _connectionId: id.shop,
      http: { method: "GET", relativeURI: "/orders" },
      hooks: { preSavePage: { function: "preSavePage", _scriptId: id.script } },
    },
  ],
  imports: [{ _id: id.import, name: "Picking lists", _connectionId: id.warehouse, ftp: { directoryPath: "/in" } }],
  flows: [
    { _id: id.flow, name: "Orders to warehouse", schedule: "? 5 * ? * *", ...route },
    { _id: id.disabledFlow, name: "Backfill", disabled: true, ...route },
  ],
  jobs: [{ _id: id.job, _flowId: id.flow, _integrationId: id.integration, numSuccess: 18, numError: 2 }],
  flowErrors: [
    { ...failed, code: "missing_address", classification: "missing", message: "The order has no address." },
    { ...failed, code: "unknown_item", message: "The warehouse does not stock the item." },
  ],
  state: { cursor: { lastOrder: 1042 } },
  users: [
    { _id: id.user, accessLevel: "manage", sharedWithUser: { email: "operations@example.com" } },
    {
      _id: id.invitation,
      accessLevel: "monitor",
      accepted: false,
      dismissed: true,
      sharedWithUser: { email: "audit@example.com" },
    },
  ],
  sharedAccounts: [{ accepted: true, accessLevel: "monitor", integrationAccessLevel: [], ownerUser }],
  stackShares: [{ accepted: true, ownerUser, stack }],
  stacks: [{ ...stack, server: {} }],
  ediTransactions: sampleTransactions.map((each) => ({ ...each, _integrationId: id.integration, _flowJobId: id.job })),
};
