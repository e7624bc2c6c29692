paths:
  /v1/connections:
    get:
      operationId: listConnections
      tags: [Connections]
      summary: List connections
      parameters:
        - { $ref: "common.yaml#/components/parameters/Limit" }
        - { $ref: "common.yaml#/components/parameters/After" }
        - { $ref: "common.yaml#/components/parameters/Skip" }
        - { $ref: "common.yaml#/components/parameters/Include" }
        - { $ref: "common.yaml#/components/parameters/Exclude" }
        - { $ref: "common.yaml#/components/parameters/ExternalId" }
        - { name: fetchQueueSize, in: query, schema: { type: boolean }, description: "Adds `queues` to each item." }
      responses:
        "200":
          description: One page.
          headers:
            Link: { $ref: "common.yaml#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ConnectionListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: createConnection
      tags: [Connections]
      summary: Create a connection
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConnectionInput" }
      responses:
        "201":
          description: The connection as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Connection" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/connections/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getConnection
      tags: [Connections]
      summary: Get a connection
      responses:
        "200":
          description: The connection.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Connection" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceConnection
      tags: [Connections]
      summary: Replace a connection
      description: A field that is left out is erased. A secret sent as `******` keeps its value.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConnectionInput" }
      responses:
        "200":
          description: The connection as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Connection" }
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
      operationId: patchConnection
      tags: [Connections]
      summary: Change some fields of a connection
      description: "Allowed paths: `/name`, `/debugDate`, `/debugUntil`, `/<type>/concurrencyLevel`, `/<type>/targetConcurrencyLevel`, `/_borrowConcurrencyFromConnectionId`, `/autoRecoverRateLimitErrors`, `/endUserProvidedFields`."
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
      operationId: deleteConnection
      tags: [Connections]
      summary: Delete a connection
      description: Refused while an export, an import or another connection uses it.
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/connections/{_id}/ping:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: pingConnection
      tags: [Connections]
      summary: Test a connection
      responses:
        "200":
          description: The result. A failed test is a 200 too, with `errors`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PingResult" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: pingConnectionByPost
      tags: [Connections]
      summary: Test a connection
      description: Some sources give this method in place of GET.
      x-evenkeel-repeat: safe
      responses:
        "200":
          description: The result. A failed test is a 200 too, with `errors`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PingResult" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/connections/ping:
    post:
      operationId: pingUnsavedConnection
      tags: [Connections]
      summary: Test a connection without saving it
      x-evenkeel-repeat: safe
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConnectionFields" }
      responses:
        "200":
          description: The result. A failed test is a 200 too, with `errors`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PingResult" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    Connection:
      allOf: [{ $ref: "#/components/schemas/ConnectionFields" }]
      required: [_id, createdAt, lastModified, name, type]
    ConnectionInput:
      allOf: [{ $ref: "#/components/schemas/ConnectionFields" }]
      required: [name, type]
    ConnectionListItem:
      description: A list may leave out any other field, since it can be projected.
      allOf: [{ $ref: "#/components/schemas/ConnectionFields" }]
      required: [_id, name, type]
    ConnectionFields:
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
        type:
          type: string
          description: The block of the same name is required.
          enum:
            [
              http,
              ftp,
              s3,
              netsuite,
              salesforce,
              rdbms,
              jdbc,
              mongodb,
              dynamodb,
              as2,
              van,
              filesystem,
              wrapper,
              mcp,
              rest,
            ]
        http: { $ref: "#/components/schemas/HttpConnection" }
        ftp:
          type: object
          additionalProperties: true
          required: [type, hostURI, username]
          properties:
            type: { type: string, enum: [ftp, sftp, ftps] }
            hostURI: { type: string }
            username: { type: string }
            port: { type: integer }
            password: { $ref: "common.yaml#/components/schemas/Secret" }
            authKey: { $ref: "common.yaml#/components/schemas/Secret" }
        s3:
          type: object
          additionalProperties: true
          properties:
            authType: { type: string }
            accessKeyId: { type: string }
            secretAccessKey: { $ref: "common.yaml#/components/schemas/Secret" }
            pingBucket: { type: string }
        netsuite: { type: object, additionalProperties: true }
        salesforce: { type: object, additionalProperties: true }
        rdbms: { type: object, additionalProperties: true }
        jdbc: { type: object, additionalProperties: true }
        mongodb: { type: object, additionalProperties: true }
        dynamodb: { type: object, additionalProperties: true }
        as2: { type: object, additionalProperties: true }
        van: { type: object, additionalProperties: true }
        filesystem: { type: object, additionalProperties: true }
        wrapper: { type: object, additionalProperties: true }
        mcp: { type: object, additionalProperties: true }
        rest: { type: object, additionalProperties: true }
        externalId: { type: string }
        assistant: { type: string }
        _agentId: { type: string, format: objectId, description: Required for `filesystem`. }
        _borrowConcurrencyFromConnectionId: { type: string, format: objectId }
        autoRecoverRateLimitErrors: { type: boolean, description: True unless set. }
        endUserProvidedFields: { type: array, items: {} }
        debugDate: { type: string, format: date-time }
        debugUntil: { type: string, format: date-time }
        settings: { type: object, additionalProperties: true }
        offline: { type: boolean, readOnly: true }
        needsAuthorization: { type: boolean, readOnly: true }
        _sourceId: { type: string, format: objectId, readOnly: true }
        queues:
          type: array
          readOnly: true
          items:
            type: object
            properties:
              name: { type: string }
              size: { type: integer }
    HttpConnection:
      type: object
      additionalProperties: true
      required: [baseURI, mediaType]
      properties:
        baseURI: { type: string, minLength: 1 }
        mediaType: { type: string, enum: [json, xml, urlencoded, form-data, plaintext] }
        auth:
          type: object
          additionalProperties: true
          properties:
            type:
              {
                type: string,
                enum: [basic, token, oauth, oauth1, jwt, jwtbearer, cookie, digest, wsse, custom, specific],
              }
            basic:
              type: object
              properties:
                username: { type: string }
                password: { $ref: "common.yaml#/components/schemas/Secret" }
            token:
              type: object
              additionalProperties: true
              properties:
                token: { $ref: "common.yaml#/components/schemas/Secret" }
                refreshToken: { $ref: "common.yaml#/components/schemas/Secret" }
                location: { type: string }
                headerName: { type: string }
                scheme: { type: string }
                paramName: { type: string }
        headers: { type: array, items: { type: object, additionalProperties: true } }
        ping:
          type: object
          additionalProperties: true
          properties:
            relativeURI: { type: string }
            method: { type: string }
        rateLimit: { type: object, additionalProperties: true }
        concurrencyLevel: { type: integer }
        targetConcurrencyLevel: { type: integer }
        encrypted: { description: Any secret data. It reads back as `******`. }
        unencrypted: { type: object, additionalProperties: true }
    PingResult:
      type: object
      properties:
        code: { type: integer, description: 200 where the test passed. }
        errors: { type: array, items: { $ref: "common.yaml#/components/schemas/Problem" } }
