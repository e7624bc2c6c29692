paths:
  /v1/scripts:
    get:
      operationId: listScripts
      tags: [Scripts]
      summary: List scripts
      description: Items have no `content`, so putting one back erases the code.
      parameters:
        - { $ref: "common.yaml#/components/parameters/Limit" }
        - { $ref: "common.yaml#/components/parameters/After" }
        - { $ref: "common.yaml#/components/parameters/Skip" }
        - { $ref: "common.yaml#/components/parameters/Include" }
        - { $ref: "common.yaml#/components/parameters/Exclude" }
      responses:
        "200":
          description: One page.
          headers:
            Link: { $ref: "common.yaml#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/ScriptListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: createScript
      tags: [Scripts]
      summary: Create a script
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ScriptInput" }
      responses:
        "201":
          description: The script as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Script" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/scripts/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getScript
      tags: [Scripts]
      summary: Get a script
      responses:
        "200":
          description: The script.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Script" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceScript
      tags: [Scripts]
      summary: Replace a script
      description: A field that is left out is erased.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ScriptInput" }
      responses:
        "200":
          description: The script as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Script" }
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
      operationId: patchScript
      tags: [Scripts]
      summary: Change some fields of a script
      description: The one known path is `/debugUntil`, at most an hour ahead.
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
      operationId: deleteScript
      tags: [Scripts]
      summary: Delete a script
      description: Refused while a hook uses it.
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
    Script:
      allOf: [{ $ref: "#/components/schemas/ScriptFields" }]
      required: [_id, createdAt, lastModified, name]
    ScriptInput:
      allOf: [{ $ref: "#/components/schemas/ScriptFields" }]
      required: [name]
    ScriptListItem:
      description: A list may leave out any other field, since it can be projected.
      allOf: [{ $ref: "#/components/schemas/ScriptFields" }]
      required: [_id, name]
    ScriptFields:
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
        content: { type: string }
        description: { type: string, maxLength: 1024 }
        postResponseHookToProcessOnChildRecord: { type: boolean }
        debugUntil: { type: string, format: date-time, readOnly: true, description: Only PATCH sets it. }
        _sourceId: { type: string, format: objectId, readOnly: true }
