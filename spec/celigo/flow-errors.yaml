paths:
  /v1/flows/{_id}/errors:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: countFlowErrors
      tags: [Flow errors]
      summary: Count the open errors of each of a flow's steps
      responses:
        "200":
          description: The counts.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FlowErrorCounts" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/flows/{_id}/{_stepId}/errors:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
      - {
          name: _stepId,
          in: path,
          required: true,
          schema: { type: string },
          description: "The id of an export or an import in the flow.",
        }
    get:
      operationId: listFlowErrors
      tags: [Flow errors]
      summary: List a step's open errors
      parameters:
        - { name: after, in: query, schema: { type: string }, description: "The cursor, as `nextPageURL` gives it." }
        - { name: occurredAt_gte, in: query, schema: { type: string } }
        - { name: occurredAt_lte, in: query, schema: { type: string } }
        - { name: source, in: query, schema: { type: string } }
        - { name: _flowJobId, in: query, schema: { type: string }, description: "Needs `occurredAt_gte` too." }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FlowErrorPage" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/flows/{_id}/{_stepId}/resolved:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
      - {
          name: _stepId,
          in: path,
          required: true,
          schema: { type: string },
          description: "The id of an export or an import in the flow.",
        }
    get:
      operationId: listResolvedFlowErrors
      tags: [Flow errors]
      summary: List a step's resolved errors
      parameters:
        - { name: after, in: query, schema: { type: string }, description: "The cursor, as `nextPageURL` gives it." }
        - { name: occurredAt_gte, in: query, schema: { type: string } }
        - { name: occurredAt_lte, in: query, schema: { type: string } }
        - { name: source, in: query, schema: { type: string } }
        - { name: _flowJobId, in: query, schema: { type: string }, description: "Needs `occurredAt_gte` too." }
        - { name: resolvedAt_gte, in: query, schema: { type: string } }
        - { name: resolvedBy, in: query, schema: { type: string } }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ResolvedFlowErrorPage" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: resolveFlowErrors
      tags: [Flow errors]
      summary: Resolve errors
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ResolveInput" }
      responses:
        "204":
          description: Done, even where nothing matched.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/flows/{_id}/{_stepId}/retry:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
      - {
          name: _stepId,
          in: path,
          required: true,
          schema: { type: string },
          description: "The id of an export or an import in the flow.",
        }
    post:
      operationId: retryFlowErrors
      tags: [Flow errors]
      summary: Retry failed records
      description: The errors close at once. A record that fails again returns with a new `errorId` and the same `retryDataKey`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RetryInput" }
      responses:
        "200":
          description: The retry job.
          content:
            application/json:
              schema: { $ref: "jobs.yaml#/components/schemas/Job" }
        "204":
          description: No key matched an open error.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    FlowError:
      type: object
      required: [errorId, occurredAt, message]
      properties:
        errorId: { type: string }
        retryDataKey: { type: string, description: Absent where the record cannot be retried. }
        occurredAt: { type: string, format: date-time }
        code: { type: string }
        message: { type: string }
        traceKey: { type: string }
        source: { type: string }
        classification: { type: string }
        classifiedBy: { type: string }
        oIndex: { type: string }
        exportDataURI: { type: string }
        reqAndResKey: { type: string }
        resolvedBy: { type: string }
        _flowJobId: { type: string, format: objectId }
        retryAt: { type: string, format: date-time }
        resolvedAt: { type: string, format: date-time }
        purgeAt: { type: string, format: date-time }
    FlowErrorPage:
      type: object
      required: [errors]
      properties:
        errors: { type: array, items: { $ref: "#/components/schemas/FlowError" } }
        nextPageURL: { type: string, description: Present while there is more. It may be relative. }
    ResolvedFlowErrorPage:
      type: object
      required: [resolved]
      properties:
        resolved: { type: array, items: { $ref: "#/components/schemas/FlowError" } }
        nextPageURL: { type: string, description: Present while there is more. It may be relative. }
    FlowErrorCounts:
      type: object
      required: [flowErrors]
      properties:
        flowErrors:
          type: array
          items:
            type: object
            required: [_expOrImpId, numError]
            properties:
              _expOrImpId: { type: string, format: objectId }
              numError: { type: integer }
    ResolveInput:
      type: object
      properties:
        errors: { type: array, items: { type: string }, description: The `errorId` of each. }
        selectAll: { type: boolean }
        lastErrorAt: { type: string, format: date-time, description: Bounds `selectAll`. }
    RetryInput:
      type: object
      properties:
        retryDataKeys: { type: array, items: { type: string } }
        selectAll: { type: boolean }
        lastErrorAt: { type: string, format: date-time, description: Bounds `selectAll`. }
