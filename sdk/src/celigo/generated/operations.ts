// Generated from spec/celigo by `npm run generate`. Do not edit.
export const operations = {
  "PATCH /v1/integrations/{_id}": { repeat: "safe" },
  "PATCH /v1/connections/{_id}": { repeat: "safe" },
  "POST /v1/connections/{_id}/ping": { repeat: "safe" },
  "POST /v1/connections/ping": { repeat: "safe" },
  "PATCH /v1/exports/{_id}": { repeat: "safe" },
  "PATCH /v1/imports/{_id}": { repeat: "safe" },
  "PATCH /v1/flows/{_id}": { repeat: "safe" },
  "POST /v1/jobs/{_id}/files/signedURL": { repeat: "safe" },
  "PATCH /v1/scripts/{_id}": { repeat: "safe" },
  "PUT /v1/ashares/{_id}/disable": { repeat: "unsafe" },
  "PUT /v1/ashares/{_id}/reinvite": { repeat: "unsafe" },
  "PATCH /v1/ediTransactions": { repeat: "safe" },
  "POST /v1/ediTransactions/query": { repeat: "safe" },
} as const;
