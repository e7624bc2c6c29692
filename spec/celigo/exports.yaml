paths:
  /v1/exports:
    get:
      operationId: listExports
      tags: [Exports]
      summary: List exports
      parameters:
        - { $ref: "common.yaml#/components/parameters/Limit" }
        - { $ref: "common.yaml#/components/parameters/After" }
        - { $ref: "common.yaml#/components/parameters/Skip" }
        - { $ref: "common.yaml#/components/parameters/Include" }
        - { $ref: "common.yaml#/components/parameters/Exclude" }
        - { $ref: "common.yaml#/components/parameters/ExternalId" }
      responses:
        "200":
          description: One page.
          headers:
            Link: { $ref: "common.yaml#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ExportListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: createExport
      tags: [Exports]
      summary: Create an export
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ExportInput" }
      responses:
        "201":
          description: The export as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Export" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/exports/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getExport
      tags: [Exports]
      summary: Get an export
      responses:
        "200":
          description: The export.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Export" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceExport
      tags: [Exports]
      summary: Replace an export
      description: A field that is left out is erased.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ExportInput" }
      responses:
        "200":
          description: The export as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Export" }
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
      operationId: patchExport
      tags: [Exports]
      summary: Change some fields of an export
      description: "Allowed paths: `/debugUntil` (at most an hour ahead) and `/assistantMetadata`."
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
      operationId: deleteExport
      tags: [Exports]
      summary: Delete an export
      description: Refused while it is a step of a flow.
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    Export:
      allOf: [{ $ref: "#/components/schemas/ExportFields" }]
      required: [_id, createdAt, lastModified, name]
    ExportInput:
      allOf: [{ $ref: "#/components/schemas/ExportFields" }]
      required: [name]
    ExportListItem:
      description: A list may leave out any other field, since it can be projected.
      allOf: [{ $ref: "#/components/schemas/ExportFields" }]
      required: [_id, name]
    ExportFields:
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
        name: { type: string, minLength: 1, maxLength: 100 }
        description: { type: [string, "null"], maxLength: 5120 }
        externalId: { type: [string, "null"] }
        _connectionId:
          { type: string, format: objectId, description: "Required, except for webhook, simple and topic exports." }
        adaptorType:
          type: string
          description: Inferred where it is left out.
          enum:
            - HTTPExport
            - FTPExport
            - AS2Export
            - S3Export
            - NetSuiteExport
            - NetSuiteHTTPExport
            - SalesforceExport
            - JDBCExport
            - RDBMSExport
            - MongodbExport
            - DynamodbExport
            - WrapperExport
            - FileSystemExport
            - TopicExport
            - RESTExport
            - SimpleExport
            - WebhookExport
        type:
          type: [string, "null"]
          description: Which records it reads. All of them, where it is left out.
          enum: [webhook, test, delta, once, tranlinedelta, simple, blob, distributed, stream, all, null]
        http:
          type: object
          additionalProperties: true
          properties:
            method: { type: string }
            relativeURI: { type: string }
            body: { type: string }
        ftp: { type: object, additionalProperties: true }
        s3: { type: object, additionalProperties: true }
        as2: { type: object, additionalProperties: true }
        file: { type: object, additionalProperties: true }
        netsuite: { type: object, additionalProperties: true }
        salesforce: { type: object, additionalProperties: true }
        rdbms: { type: object, additionalProperties: true }
        jdbc: { type: object, additionalProperties: true }
        mongodb: { type: object, additionalProperties: true }
        dynamodb: { type: object, additionalProperties: true }
        wrapper: { type: object, additionalProperties: true }
        filesystem: { type: object, additionalProperties: true }
        rest: { type: object, additionalProperties: true }
        webhook: { type: object, additionalProperties: true }
        delta: { type: object, additionalProperties: true }
        once: { type: object, additionalProperties: true }
        test: { type: object, additionalProperties: true }
        pageSize: { type: [integer, "null"] }
        isLookup: { type: boolean }
        skipRetries: { type: boolean }
        oneToMany: { type: boolean }
        filter: { type: object, additionalProperties: true }
        transform: { type: object, additionalProperties: true }
        traceKeyTemplate: { type: string }
        mockOutput: {}
        hooks:
          type: object
          properties:
            preSavePage: { $ref: "common.yaml#/components/schemas/Hook" }
            preParse: { $ref: "common.yaml#/components/schemas/Hook" }
        assistantMetadata: { type: object, additionalProperties: true }
        _ediProfileId: { type: string, format: objectId }
        asynchronous: { type: boolean, readOnly: true }
        settings: { type: object, additionalProperties: true }
        debugUntil: { type: string, format: date-time }
        apiIdentifier: { type: string, readOnly: true }
        _sourceId: { type: string, format: objectId, readOnly: true }
        _templateId: { type: string, format: objectId, readOnly: true }
