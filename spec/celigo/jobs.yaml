paths:
  /v1/jobs:
    get:
      operationId: listJobs
      tags: [Jobs]
      summary: List jobs
      description: An id or a `createdAt` bound is required. For the next page, lower `createdAt_lte`.
      parameters:
        - { name: _integrationId, in: query, schema: { type: string } }
        - { name: _flowId, in: query, schema: { type: string } }
        - { name: _exportId, in: query, schema: { type: string } }
        - { name: _importId, in: query, schema: { type: string } }
        - { name: _flowJobId, in: query, schema: { type: string } }
        - {
            name: createdAt_gte,
            in: query,
            schema: { type: string },
            description: "ISO 8601, a plain date, or epoch milliseconds.",
          }
        - {
            name: createdAt_lte,
            in: query,
            schema: { type: string },
            description: "ISO 8601, a plain date, or epoch milliseconds.",
          }
        - { name: type, in: query, schema: { type: string } }
        - { name: status, in: query, schema: { type: string } }
        - { name: type_in, in: query, schema: { type: string }, description: "Separated by commas." }
        - { name: status_in, in: query, schema: { type: string }, description: "Separated by commas." }
        - { name: _flowId_in, in: query, schema: { type: string }, description: "Separated by commas." }
        - { name: numError_gte, in: query, schema: { type: integer } }
        - { name: numError_lte, in: query, schema: { type: integer } }
        - { name: numSuccess_gte, in: query, schema: { type: integer } }
        - { name: numSuccess_lte, in: query, schema: { type: integer } }
        - { name: numIgnore_gte, in: query, schema: { type: integer } }
        - { name: numIgnore_lte, in: query, schema: { type: integer } }
      responses:
        "200":
          description: Up to 1,001 jobs, newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Job" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/jobs/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getJob
      tags: [Jobs]
      summary: Get a job
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/jobs/{_id}/cancel:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    put:
      operationId: cancelJob
      tags: [Jobs]
      summary: Cancel a job
      description: A job that has ended gives 403.
      responses:
        "200":
          description: The job, now `canceling`. Celigo does not document this reply.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/jobs/{_id}/files/signedURL:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    post:
      operationId: signJobFiles
      tags: [Jobs]
      summary: Get download links for a job's files
      x-evenkeel-repeat: safe
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/JobFilesInput" }
      responses:
        "201":
          description: Links that need no token.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SignedUrls" }
        "204":
          description: No such file is kept.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/flows/{_id}/jobs/latest:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: listLatestFlowJobs
      tags: [Jobs]
      summary: Get a flow's latest run
      responses:
        "200":
          description: The latest job, in an array.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Job" } }
        "204":
          description: It has never run.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    Job:
      type: object
      required: [_id, type, status, createdAt, lastModified]
      properties:
        _id: { type: string, format: objectId }
        type:
          {
            type: string,
            enum: [flow, retry, bulk_retry, export, import],
            description: The last two are the steps of a run.,
          }
        status:
          type: string
          description: The last three are final. A `completed` job may still have `numError` above 0.
          enum: [queued, running, retrying, canceling, completed, failed, canceled]
        _flowId: { type: string, format: objectId }
        _integrationId: { type: string, format: objectId }
        _exportId: { type: string, format: objectId }
        _importId: { type: string, format: objectId }
        _flowJobId: { type: string, format: objectId, description: The run that a step belongs to. }
        numSuccess: { type: integer, description: A run counts each record once for every step. }
        numError: { type: integer }
        numIgnore: { type: integer }
        numOpenError: { type: integer }
        numResolved: { type: integer }
        numPagesGenerated: { type: integer }
        numPagesProcessed: { type: integer }
        numExport: { type: integer }
        oIndex: { type: integer }
        doneExporting: { type: boolean }
        retriable: { type: boolean }
        createdAt: { type: string, format: date-time }
        lastModified: { type: string, format: date-time }
        startedAt: { type: string, format: date-time }
        endedAt: { type: string, format: date-time }
        purgeAt: { type: string, format: date-time }
        triggeredBy: { type: string }
        canceledBy: { type: string }
        files:
          type: array
          items:
            type: object
            properties:
              id: { type: string }
              host: { type: string }
              name: { type: string }
    JobFilesInput:
      type: object
      required: [fileIds]
      properties:
        fileIds: { type: array, items: { type: string } }
    SignedUrls:
      type: object
      required: [signedURLs]
      properties:
        signedURLs: { type: array, items: { type: string } }
