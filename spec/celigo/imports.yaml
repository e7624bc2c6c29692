paths:
  /v1/imports:
    get:
      operationId: listImports
      tags: [Imports]
      summary: List imports
      parameters:
        - { $ref: "common.yaml#/components/parameters/Limit" }
        - { $ref: "common.yaml#/components/parameters/After" }
        - { $ref: "common.yaml#/components/parameters/Skip" }
        - { $ref: "common.yaml#/components/parameters/Include" }
        - { $ref: "common.yaml#/components/parameters/Exclude" }
        - { $ref: "common.yaml#/components/parameters/ExternalId" }
        - { name: adaptorType, in: query, schema: { type: string } }
      responses:
        "200":
          description: One page.
          headers:
            Link: { $ref: "common.yaml#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ImportListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: createImport
      tags: [Imports]
      summary: Create an import
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ImportInput" }
      responses:
        "201":
          description: The import as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Import" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/imports/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getImport
      tags: [Imports]
      summary: Get an import
      responses:
        "200":
          description: The import.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Import" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceImport
      tags: [Imports]
      summary: Replace an import
      description: A field that is left out is erased.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ImportFields" }
      responses:
        "200":
          description: The import as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Import" }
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
      operationId: patchImport
      tags: [Imports]
      summary: Change some fields of an import
      description: The one allowed path is `/debugUntil`, at most an hour ahead.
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
      operationId: deleteImport
      tags: [Imports]
      summary: Delete an import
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
    Import:
      allOf: [{ $ref: "#/components/schemas/ImportFields" }]
      required: [_id, createdAt, lastModified, name, apiIdentifier]
    ImportInput:
      allOf: [{ $ref: "#/components/schemas/ImportFields" }]
      required: [name]
      properties:
        name: { type: string, minLength: 1 }
    ImportListItem:
      description: A list may leave out any other field, since it can be projected.
      allOf: [{ $ref: "#/components/schemas/ImportFields" }]
      required: [_id, name]
    ImportFields:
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
        name: { type: string, maxLength: 100 }
        description: { type: [string, "null"], maxLength: 5120 }
        externalId: { type: [string, "null"] }
        _connectionId:
          {
            type: string,
            format: objectId,
            description: "Required, except for tool, agent, guardrail and topic imports.",
          }
        _integrationId: { type: [string, "null"], format: objectId }
        adaptorType:
          type: string
          description: Inferred where it is left out.
          enum:
            - HTTPImport
            - FTPImport
            - AS2Import
            - S3Import
            - NetSuiteImport
            - NetSuiteHTTPImport
            - SalesforceImport
            - JDBCImport
            - RDBMSImport
            - MongodbImport
            - DynamodbImport
            - WrapperImport
            - FileSystemImport
            - TopicImport
            - RESTImport
            - NetSuiteDistributedImport
            - AiAgentImport
            - GuardrailImport
            - ToolImport
        http:
          type: object
          description: These are arrays here, and strings on an export.
          additionalProperties: true
          properties:
            method: { type: array, items: { type: string } }
            relativeURI: { type: array, items: { type: string } }
            body: { type: array, items: { type: string } }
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
        netsuite_da: { type: object, additionalProperties: true }
        ignoreExisting: { type: boolean }
        distributed: { type: boolean }
        mapping:
          type: object
          additionalProperties: true
          properties:
            fields:
              type: array
              items:
                type: object
                additionalProperties: true
                properties:
                  extract: { type: string }
                  generate: { type: string }
        mappings: { type: array, items: { type: object, additionalProperties: true } }
        sampleData: {}
        mockResponse: {}
        hooks:
          type: object
          properties:
            preMap: { $ref: "common.yaml#/components/schemas/Hook" }
            postMap: { $ref: "common.yaml#/components/schemas/Hook" }
            postSubmit: { $ref: "common.yaml#/components/schemas/Hook" }
            postAggregate: { $ref: "common.yaml#/components/schemas/Hook" }
        settings: { type: object, additionalProperties: true }
        debugUntil: { type: string, format: date-time }
        apiIdentifier: { type: string, readOnly: true }
        _sourceId: { type: string, format: objectId, readOnly: true }
        _templateId: { type: string, format: objectId, readOnly: true }
