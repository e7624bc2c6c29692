paths:
  /v1/flows:
    get:
      operationId: listFlows
      tags: [Flows]
      summary: List flows
      parameters:
        - { $ref: "common.yaml#/components/parameters/Limit" }
        - { $ref: "common.yaml#/components/parameters/After" }
        - { $ref: "common.yaml#/components/parameters/Skip" }
        - { $ref: "common.yaml#/components/parameters/Include" }
        - { $ref: "common.yaml#/components/parameters/Exclude" }
        - { $ref: "common.yaml#/components/parameters/ExternalId" }
        - { name: _integrationId, in: query, schema: { type: string } }
        - { name: name, in: query, schema: { type: string }, description: "Any part of the name." }
        - { name: disabled, in: query, schema: { type: boolean } }
        - { name: _abstractFlowId, in: query, schema: { type: string } }
        - { name: includeInstances, in: query, schema: { type: boolean } }
        - { name: sort_by, in: query, schema: { type: string, enum: [lastExecutedAt] } }
      responses:
        "200":
          description: One page.
          headers:
            Link: { $ref: "common.yaml#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/FlowListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: createFlow
      tags: [Flows]
      summary: Create a flow
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FlowInput" }
      responses:
        "201":
          description: The flow as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Flow" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/flows/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getFlow
      tags: [Flows]
      summary: Get a flow
      responses:
        "200":
          description: The flow.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Flow" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceFlow
      tags: [Flows]
      summary: Replace a flow
      description: A field that is left out is erased.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FlowFields" }
      responses:
        "200":
          description: The flow as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Flow" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "409": { $ref: "common.yaml#/components/responses/Conflict" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    patch:
      operationId: patchFlow
      tags: [Flows]
      summary: Change some fields of a flow
      description: "Allowed paths: `/name`, `/description`, `/disabled`, `/schedule`, `/timezone`, `/runPageGeneratorsInParallel`, `/logging/mode`, `/logging/debugUntil`, `/aiDescription`."
      x-evenkeel-repeat: safe
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "common.yaml#/components/schemas/JsonPatch" }
      responses:
        "204":
          description: Changed.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    delete:
      operationId: deleteFlow
      tags: [Flows]
      summary: Delete a flow
      description: Cancels its jobs. Refused while another flow runs it next.
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/flows/{_id}/run:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    post:
      operationId: runFlow
      tags: [Flows]
      summary: Queue a run of a flow
      description: While an earlier run has not ended, the reply is 409 `job_already_queued`.
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FlowRunInput" }
      responses:
        "200":
          description: Queued. Poll the job.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FlowRun" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "409": { $ref: "common.yaml#/components/responses/Conflict" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    Flow:
      allOf: [{ $ref: "#/components/schemas/FlowFields" }]
      required: [_id, createdAt, lastModified, name, disabled, logging]
    FlowInput:
      allOf: [{ $ref: "#/components/schemas/FlowFields" }]
      required: [name]
      properties:
        name: { type: string, minLength: 1 }
    FlowListItem:
      description: A list may leave out any other field, since it can be projected.
      allOf: [{ $ref: "#/components/schemas/FlowFields" }]
      required: [_id, name]
    FlowFields:
      type: object
      properties:
        _id: { type: string, format: objectId, readOnly: true }
        createdAt: { type: string, format: date-time, readOnly: true }
        lastModified:
          {
            type: string,
            format: date-time,
            description: Set by the server. Send it back in a PUT to name the version that you read.,
          }
        lastModifiedBy: { type: string, readOnly: true }
        name: { type: string, maxLength: 150 }
        description: { type: string, maxLength: 5120 }
        externalId: { type: [string, "null"] }
        _integrationId: { type: [string, "null"], format: objectId, description: Without one the flow is standalone. }
        _flowGroupingId: { type: [string, "null"], format: objectId }
        disabled: { type: boolean, description: False unless set. }
        schedule:
          {
            type: [string, "null"],
            description: "`? minute hour day month weekday`. The server may move it five minutes later.",
          }
        timezone: { type: [string, "null"] }
        pageGenerators:
          type: array
          items:
            type: object
            required: [_exportId]
            properties:
              _exportId: { type: string, format: objectId }
              schedule: { type: [string, "null"] }
              skipRetries: { type: boolean }
        pageProcessors: { type: array, items: { $ref: "#/components/schemas/PageProcessor" } }
        routers:
          type: array
          description: A flow has these or `pageProcessors`, never both.
          items:
            type: object
            additionalProperties: true
            properties:
              id: { type: string }
              name: { type: string }
              routeRecordsTo: { type: string }
              routeRecordsUsing: { type: string }
              branches:
                type: array
                items:
                  type: object
                  additionalProperties: true
                  properties:
                    name: { type: string }
                    inputFilter: { type: object, additionalProperties: true }
                    pageProcessors: { type: array, items: { $ref: "#/components/schemas/PageProcessor" } }
                    nextRouterId: { type: string }
        _exportId: { type: string, format: objectId, description: The older form of a single source. }
        _importId: { type: string, format: objectId, description: The older form of a single destination. }
        _runNextFlowIds: { type: [array, "null"], items: { type: string, format: objectId } }
        runPageGeneratorsInParallel: { type: boolean }
        autoResolveMatchingTraceKeys: { type: boolean, description: True unless set. }
        aiDescription: {}
        settings: { type: object, additionalProperties: true }
        logging:
          type: object
          description: Only PATCH sets it.
          readOnly: true
          properties:
            mode: { type: string }
            debugUntil: { type: string, format: date-time }
        lastExecutedAt: { type: string, format: date-time, readOnly: true }
        resolvedAt: { type: string, format: date-time, readOnly: true }
        free: { type: boolean, readOnly: true }
        _sourceId: { type: string, format: objectId, readOnly: true }
    PageProcessor:
      type: object
      required: [type]
      properties:
        type: { type: string, enum: [import, export], description: Says which of the two ids is required. }
        _importId: { type: string, format: objectId }
        _exportId: { type: string, format: objectId }
        proceedOnFailure: { type: boolean }
        responseMapping: { type: object, additionalProperties: true }
        hooks: { type: object, additionalProperties: { $ref: "common.yaml#/components/schemas/Hook" } }
    FlowRunInput:
      type: object
      properties:
        export:
          type: object
          properties:
            startDate: { type: string }
            endDate: { type: string }
        _exportIds: { type: array, items: { type: string, format: objectId }, description: Run only these sources. }
    FlowRun:
      type: object
      required: [_jobId]
      properties:
        _jobId: { type: string, format: objectId }
