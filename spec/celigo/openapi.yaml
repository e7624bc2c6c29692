openapi: 3.1.0
info:
  title: Celigo integrator.io
  version: "1"
  description: >-
    Evenkeel's own description of Celigo's REST API, written from public sources. Celigo has not reviewed it,
    and it has not been checked against the live service. Resources may hold more fields than are listed here.
  license: { name: MIT, identifier: MIT }
servers:
  - { url: "https://api.integrator.io", description: United States }
  - { url: "https://api.eu.integrator.io", description: European Union }
  - { url: "https://api.au.integrator.io", description: Australia }
  - { url: "https://api.ca.integrator.io", description: Canada }
security:
  - bearerAuth: []
paths:
  /v1/tokenInfo: { $ref: "account.yaml#/paths/~1v1~1tokenInfo" }
  /v1/applications: { $ref: "account.yaml#/paths/~1v1~1applications" }
  /v1/shared/ashares: { $ref: "account.yaml#/paths/~1v1~1shared~1ashares" }
  /v1/shared/sshares: { $ref: "account.yaml#/paths/~1v1~1shared~1sshares" }
  /v1/shared/stacks: { $ref: "account.yaml#/paths/~1v1~1shared~1stacks" }
  /v1/integrations: { $ref: "integrations.yaml#/paths/~1v1~1integrations" }
  /v1/integrations/{_id}: { $ref: "integrations.yaml#/paths/~1v1~1integrations~1%7B_id%7D" }
  /v1/integrations/{_id}/flows: { $ref: "integrations.yaml#/paths/~1v1~1integrations~1%7B_id%7D~1flows" }
  /v1/connections: { $ref: "connections.yaml#/paths/~1v1~1connections" }
  /v1/connections/{_id}: { $ref: "connections.yaml#/paths/~1v1~1connections~1%7B_id%7D" }
  /v1/connections/{_id}/ping: { $ref: "connections.yaml#/paths/~1v1~1connections~1%7B_id%7D~1ping" }
  /v1/connections/ping: { $ref: "connections.yaml#/paths/~1v1~1connections~1ping" }
  /v1/exports: { $ref: "exports.yaml#/paths/~1v1~1exports" }
  /v1/exports/{_id}: { $ref: "exports.yaml#/paths/~1v1~1exports~1%7B_id%7D" }
  /v1/imports: { $ref: "imports.yaml#/paths/~1v1~1imports" }
  /v1/imports/{_id}: { $ref: "imports.yaml#/paths/~1v1~1imports~1%7B_id%7D" }
  /v1/flows: { $ref: "flows.yaml#/paths/~1v1~1flows" }
  /v1/flows/{_id}: { $ref: "flows.yaml#/paths/~1v1~1flows~1%7B_id%7D" }
  /v1/flows/{_id}/run: { $ref: "flows.yaml#/paths/~1v1~1flows~1%7B_id%7D~1run" }
  /v1/jobs: { $ref: "jobs.yaml#/paths/~1v1~1jobs" }
  /v1/jobs/{_id}: { $ref: "jobs.yaml#/paths/~1v1~1jobs~1%7B_id%7D" }
  /v1/jobs/{_id}/cancel: { $ref: "jobs.yaml#/paths/~1v1~1jobs~1%7B_id%7D~1cancel" }
  /v1/jobs/{_id}/files/signedURL: { $ref: "jobs.yaml#/paths/~1v1~1jobs~1%7B_id%7D~1files~1signedURL" }
  /v1/flows/{_id}/jobs/latest: { $ref: "jobs.yaml#/paths/~1v1~1flows~1%7B_id%7D~1jobs~1latest" }
  /v1/flows/{_id}/errors: { $ref: "flow-errors.yaml#/paths/~1v1~1flows~1%7B_id%7D~1errors" }
  /v1/flows/{_id}/{_stepId}/errors: { $ref: "flow-errors.yaml#/paths/~1v1~1flows~1%7B_id%7D~1%7B_stepId%7D~1errors" }
  /v1/flows/{_id}/{_stepId}/resolved:
    { $ref: "flow-errors.yaml#/paths/~1v1~1flows~1%7B_id%7D~1%7B_stepId%7D~1resolved" }
  /v1/flows/{_id}/{_stepId}/retry: { $ref: "flow-errors.yaml#/paths/~1v1~1flows~1%7B_id%7D~1%7B_stepId%7D~1retry" }
  /v1/scripts: { $ref: "scripts.yaml#/paths/~1v1~1scripts" }
  /v1/scripts/{_id}: { $ref: "scripts.yaml#/paths/~1v1~1scripts~1%7B_id%7D" }
  /v1/filedefinitions: { $ref: "file-definitions.yaml#/paths/~1v1~1filedefinitions" }
  /v1/filedefinitions/{_id}: { $ref: "file-definitions.yaml#/paths/~1v1~1filedefinitions~1%7B_id%7D" }
  /v1/state: { $ref: "state.yaml#/paths/~1v1~1state" }
  /v1/state/{key}: { $ref: "state.yaml#/paths/~1v1~1state~1%7Bkey%7D" }
  /v1/{resourceType}/{_id}/state: { $ref: "state.yaml#/paths/~1v1~1%7BresourceType%7D~1%7B_id%7D~1state" }
  /v1/{resourceType}/{_id}/state/{key}:
    { $ref: "state.yaml#/paths/~1v1~1%7BresourceType%7D~1%7B_id%7D~1state~1%7Bkey%7D" }
  /v1/ashares: { $ref: "users.yaml#/paths/~1v1~1ashares" }
  /v1/ashares/{_id}: { $ref: "users.yaml#/paths/~1v1~1ashares~1%7B_id%7D" }
  /v1/ashares/{_id}/disable: { $ref: "users.yaml#/paths/~1v1~1ashares~1%7B_id%7D~1disable" }
  /v1/ashares/{_id}/reinvite: { $ref: "users.yaml#/paths/~1v1~1ashares~1%7B_id%7D~1reinvite" }
  /v1/invite: { $ref: "users.yaml#/paths/~1v1~1invite" }
  /v1/invite/multiple: { $ref: "users.yaml#/paths/~1v1~1invite~1multiple" }
  /v1/ediTransactions: { $ref: "edi.yaml#/paths/~1v1~1ediTransactions" }
  /v1/ediTransactions/query: { $ref: "edi.yaml#/paths/~1v1~1ediTransactions~1query" }
  /v1/ediTransactions/{_ediTransactionId}/faDetails:
    { $ref: "edi.yaml#/paths/~1v1~1ediTransactions~1%7B_ediTransactionId%7D~1faDetails" }
  /v1/edi/documents/{documentNumber}/ediFile:
    { $ref: "edi.yaml#/paths/~1v1~1edi~1documents~1%7BdocumentNumber%7D~1ediFile" }
components:
  securitySchemes:
    bearerAuth: { type: http, scheme: bearer }
  parameters:
    Id: { $ref: "common.yaml#/components/parameters/Id" }
    Limit: { $ref: "common.yaml#/components/parameters/Limit" }
    After: { $ref: "common.yaml#/components/parameters/After" }
    Skip: { $ref: "common.yaml#/components/parameters/Skip" }
    Include: { $ref: "common.yaml#/components/parameters/Include" }
    Exclude: { $ref: "common.yaml#/components/parameters/Exclude" }
    ExternalId: { $ref: "common.yaml#/components/parameters/ExternalId" }
  headers:
    Link: { $ref: "common.yaml#/components/headers/Link" }
  responses:
    BadRequest: { $ref: "common.yaml#/components/responses/BadRequest" }
    Unauthorized: { $ref: "common.yaml#/components/responses/Unauthorized" }
    Forbidden: { $ref: "common.yaml#/components/responses/Forbidden" }
    NotFound: { $ref: "common.yaml#/components/responses/NotFound" }
    Conflict: { $ref: "common.yaml#/components/responses/Conflict" }
    UnsupportedMediaType: { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
    Invalid: { $ref: "common.yaml#/components/responses/Invalid" }
    RateLimited: { $ref: "common.yaml#/components/responses/RateLimited" }
    Failure: { $ref: "common.yaml#/components/responses/Failure" }
  schemas:
    Error: { $ref: "common.yaml#/components/schemas/Error" }
    Problem: { $ref: "common.yaml#/components/schemas/Problem" }
    AuthenticationError: { $ref: "common.yaml#/components/schemas/AuthenticationError" }
    JsonPatch: { $ref: "common.yaml#/components/schemas/JsonPatch" }
    Secret: { $ref: "common.yaml#/components/schemas/Secret" }
    Hook: { $ref: "common.yaml#/components/schemas/Hook" }
    TokenInfo: { $ref: "account.yaml#/components/schemas/TokenInfo" }
    ApplicationsResponse: { $ref: "account.yaml#/components/schemas/ApplicationsResponse" }
    ApplicationUsage: { $ref: "account.yaml#/components/schemas/ApplicationUsage" }
    Owner: { $ref: "account.yaml#/components/schemas/Owner" }
    SharedAccount: { $ref: "account.yaml#/components/schemas/SharedAccount" }
    StackShare: { $ref: "account.yaml#/components/schemas/StackShare" }
    Stack: { $ref: "account.yaml#/components/schemas/Stack" }
    Integration: { $ref: "integrations.yaml#/components/schemas/Integration" }
    IntegrationInput: { $ref: "integrations.yaml#/components/schemas/IntegrationInput" }
    IntegrationListItem: { $ref: "integrations.yaml#/components/schemas/IntegrationListItem" }
    IntegrationFields: { $ref: "integrations.yaml#/components/schemas/IntegrationFields" }
    Connection: { $ref: "connections.yaml#/components/schemas/Connection" }
    ConnectionInput: { $ref: "connections.yaml#/components/schemas/ConnectionInput" }
    ConnectionListItem: { $ref: "connections.yaml#/components/schemas/ConnectionListItem" }
    ConnectionFields: { $ref: "connections.yaml#/components/schemas/ConnectionFields" }
    HttpConnection: { $ref: "connections.yaml#/components/schemas/HttpConnection" }
    PingResult: { $ref: "connections.yaml#/components/schemas/PingResult" }
    Export: { $ref: "exports.yaml#/components/schemas/Export" }
    ExportInput: { $ref: "exports.yaml#/components/schemas/ExportInput" }
    ExportListItem: { $ref: "exports.yaml#/components/schemas/ExportListItem" }
    ExportFields: { $ref: "exports.yaml#/components/schemas/ExportFields" }
    Import: { $ref: "imports.yaml#/components/schemas/Import" }
    ImportInput: { $ref: "imports.yaml#/components/schemas/ImportInput" }
    ImportListItem: { $ref: "imports.yaml#/components/schemas/ImportListItem" }
    ImportFields: { $ref: "imports.yaml#/components/schemas/ImportFields" }
    Flow: { $ref: "flows.yaml#/components/schemas/Flow" }
    FlowInput: { $ref: "flows.yaml#/components/schemas/FlowInput" }
    FlowListItem: { $ref: "flows.yaml#/components/schemas/FlowListItem" }
    FlowFields: { $ref: "flows.yaml#/components/schemas/FlowFields" }
    PageProcessor: { $ref: "flows.yaml#/components/schemas/PageProcessor" }
    FlowRunInput: { $ref: "flows.yaml#/components/schemas/FlowRunInput" }
    FlowRun: { $ref: "flows.yaml#/components/schemas/FlowRun" }
    Job: { $ref: "jobs.yaml#/components/schemas/Job" }
    JobFilesInput: { $ref: "jobs.yaml#/components/schemas/JobFilesInput" }
    SignedUrls: { $ref: "jobs.yaml#/components/schemas/SignedUrls" }
    FlowError: { $ref: "flow-errors.yaml#/components/schemas/FlowError" }
    FlowErrorPage: { $ref: "flow-errors.yaml#/components/schemas/FlowErrorPage" }
    ResolvedFlowErrorPage: { $ref: "flow-errors.yaml#/components/schemas/ResolvedFlowErrorPage" }
    FlowErrorCounts: { $ref: "flow-errors.yaml#/components/schemas/FlowErrorCounts" }
    ResolveInput: { $ref: "flow-errors.yaml#/components/schemas/ResolveInput" }
    RetryInput: { $ref: "flow-errors.yaml#/components/schemas/RetryInput" }
    Script: { $ref: "scripts.yaml#/components/schemas/Script" }
    ScriptInput: { $ref: "scripts.yaml#/components/schemas/ScriptInput" }
    ScriptListItem: { $ref: "scripts.yaml#/components/schemas/ScriptListItem" }
    ScriptFields: { $ref: "scripts.yaml#/components/schemas/ScriptFields" }
    FileDefinition: { $ref: "file-definitions.yaml#/components/schemas/FileDefinition" }
    FileDefinitionInput: { $ref: "file-definitions.yaml#/components/schemas/FileDefinitionInput" }
    FileDefinitionReplacement: { $ref: "file-definitions.yaml#/components/schemas/FileDefinitionReplacement" }
    FileDefinitionListItem: { $ref: "file-definitions.yaml#/components/schemas/FileDefinitionListItem" }
    FileDefinitionFields: { $ref: "file-definitions.yaml#/components/schemas/FileDefinitionFields" }
    FileRule: { $ref: "file-definitions.yaml#/components/schemas/FileRule" }
    StateKeys: { $ref: "state.yaml#/components/schemas/StateKeys" }
    StateValue: { $ref: "state.yaml#/components/schemas/StateValue" }
    UserAccess: { $ref: "users.yaml#/components/schemas/UserAccess" }
    User: { $ref: "users.yaml#/components/schemas/User" }
    Invitation: { $ref: "users.yaml#/components/schemas/Invitation" }
    Invitations: { $ref: "users.yaml#/components/schemas/Invitations" }
    InvitationResult: { $ref: "users.yaml#/components/schemas/InvitationResult" }
    EdiFileType: { $ref: "edi.yaml#/components/schemas/EdiFileType" }
    EdiDirection: { $ref: "edi.yaml#/components/schemas/EdiDirection" }
    FaStatus: { $ref: "edi.yaml#/components/schemas/FaStatus" }
    EDITransaction: { $ref: "edi.yaml#/components/schemas/EDITransaction" }
    EDITransactionsQueryRequest: { $ref: "edi.yaml#/components/schemas/EDITransactionsQueryRequest" }
    EDITransactionsQueryResponse: { $ref: "edi.yaml#/components/schemas/EDITransactionsQueryResponse" }
    EDITransactionsPatchRequest: { $ref: "edi.yaml#/components/schemas/EDITransactionsPatchRequest" }
    EDITransactionsPatchResponse: { $ref: "edi.yaml#/components/schemas/EDITransactionsPatchResponse" }
    FaDetailsResponse: { $ref: "edi.yaml#/components/schemas/FaDetailsResponse" }
    FaGroup: { $ref: "edi.yaml#/components/schemas/FaGroup" }
