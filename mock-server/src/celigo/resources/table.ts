import { cancelRunsOf } from "../runs/lifecycle.js";
import type { Resource } from "./resource.js";
import { connectionTypes, reviewConnection } from "./rules/connection.js";
import { reviewFileDefinition } from "./rules/file-definition.js";
import { processorPaths, registerConnections, reviewFlow } from "./rules/flow.js";
import { reviewIntegration } from "./rules/integration.js";
import { reviewDebugging, reviewExport, reviewImport } from "./rules/steps.js";

const step = {
  identity: ["adaptorType"],
  references: { _connectionId: "connections", "hooks.*._scriptId": "scripts" },
  looseReferences: { _integrationId: "integrations", "file.fileDefinition._id": "filedefinitions" },
};

/** The configuration resources. Each row gets list, get, create, replace, patch and delete. */
export const resources: Resource[] = [
  {
    name: "integrations",
    label: "Integration",
    schema: "Integration",
    defaults: { apiGroupings: [], install: [], installSteps: [], uninstallSteps: [], changeEditionSteps: [] },
    looseReferences: { "_registeredConnectionIds.*": "connections" },
    patchPaths: ["/name", "/description", "/readme", "/settings"],
    review: reviewIntegration,
  },
  {
    name: "connections",
    label: "Connection",
    schema: "Connection",
    defaults: { autoRecoverRateLimitErrors: true },
    identity: ["type"],
    unlisted: { field: "queues", unless: "fetchQueueSize" },
    references: { _borrowConcurrencyFromConnectionId: "connections" },
    secretBlocks: connectionTypes,
    patchPaths: [
      "/name",
      "/debugDate",
      "/debugUntil",
      "/_borrowConcurrencyFromConnectionId",
      "/autoRecoverRateLimitErrors",
      "/endUserProvidedFields",
      ...connectionTypes.flatMap((type) => [`/${type}/concurrencyLevel`, `/${type}/targetConcurrencyLevel`]),
    ],
    review: reviewConnection,
  },
  {
    name: "scripts",
    label: "Script",
    schema: "Script",
    unlisted: { field: "content" },
    patchPaths: ["/debugUntil"],
    review: reviewDebugging,
  },
  {
    name: "filedefinitions",
    label: "File definition",
    schema: "FileDefinition",
    replacementSchema: "FileDefinitionReplacement",
    defaults: { skipEDIValidation: true, skipEDIProfileValidation: false },
    review: reviewFileDefinition,
  },
  {
    name: "exports",
    label: "Export",
    schema: "Export",
    ...step,
    defaults: { pageSize: 20 },
    secretBlocks: ["webhook"],
    patchPaths: ["/debugUntil", "/assistantMetadata"],
    review: reviewExport,
  },
  {
    name: "imports",
    label: "Import",
    schema: "Import",
    replacementSchema: "ImportFields",
    ...step,
    defaults: { name: "" },
    patchPaths: ["/debugUntil"],
    review: reviewImport,
  },
  {
    name: "flows",
    label: "Flow",
    schema: "Flow",
    replacementSchema: "FlowFields",
    defaults: { name: "", disabled: false, autoResolveMatchingTraceKeys: true, logging: { mode: "basic" } },
    references: {
      _integrationId: "integrations",
      _exportId: "exports",
      _importId: "imports",
      "_runNextFlowIds.*": "flows",
      "pageGenerators.*._exportId": "exports",
      ...Object.fromEntries(
        processorPaths.flatMap((path) => [
          [`${path}._exportId`, "exports"],
          [`${path}._importId`, "imports"],
          [`${path}.hooks.*._scriptId`, "scripts"],
        ]),
      ),
    },
    patchPaths: [
      "/name",
      "/description",
      "/disabled",
      "/schedule",
      "/timezone",
      "/runPageGeneratorsInParallel",
      "/logging/mode",
      "/logging/debugUntil",
      "/aiDescription",
    ],
    ignoredPatchPrefix: "/schedule/",
    review: reviewFlow,
    afterSave: registerConnections,
    afterDelete: cancelRunsOf,
  },
];
