paths:
  /v1/state:
    get:
      operationId: listStateKeys
      tags: [State]
      summary: List the keys
      responses:
        "200":
          description: The keys.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StateKeys" }
        "204":
          description: There are none.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    delete:
      operationId: clearState
      tags: [State]
      summary: Delete every key
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/state/{key}:
    parameters:
      - { name: key, in: path, required: true, schema: { type: string } }
    get:
      operationId: getState
      tags: [State]
      summary: Get a value
      responses:
        "200":
          description: The value, unwrapped.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StateValue" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: setState
      tags: [State]
      summary: Store a value
      description: At most 100 keys.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/StateValue" }
      responses:
        "200":
          description: Replaced. The body is the text `OK`.
          content:
            text/plain:
              schema: { type: string }
        "201":
          description: Added. The body is the text `Created`.
          content:
            text/plain:
              schema: { type: string }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    delete:
      operationId: deleteState
      tags: [State]
      summary: Delete a key
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/{resourceType}/{_id}/state:
    parameters:
      - {
          name: resourceType,
          in: path,
          required: true,
          schema: { type: string, enum: [exports, imports, integrations] },
        }
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: listResourceStateKeys
      tags: [State]
      summary: List the keys
      responses:
        "200":
          description: The keys.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StateKeys" }
        "204":
          description: There are none.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    delete:
      operationId: clearResourceState
      tags: [State]
      summary: Delete every key
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/{resourceType}/{_id}/state/{key}:
    parameters:
      - {
          name: resourceType,
          in: path,
          required: true,
          schema: { type: string, enum: [exports, imports, integrations] },
        }
      - { $ref: "common.yaml#/components/parameters/Id" }
      - { name: key, in: path, required: true, schema: { type: string } }
    get:
      operationId: getResourceState
      tags: [State]
      summary: Get a value
      responses:
        "200":
          description: The value, unwrapped.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StateValue" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: setResourceState
      tags: [State]
      summary: Store a value
      description: At most 10 keys on one resource.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/StateValue" }
      responses:
        "200":
          description: Replaced. The body is the text `OK`.
          content:
            text/plain:
              schema: { type: string }
        "201":
          description: Added. The body is the text `Created`.
          content:
            text/plain:
              schema: { type: string }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    delete:
      operationId: deleteResourceState
      tags: [State]
      summary: Delete a key
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    StateKeys:
      type: object
      required: [keys]
      properties:
        keys: { type: array, items: { type: string } }
    StateValue:
      description: An object or an array, not empty.
      anyOf:
        - { type: object, additionalProperties: true }
        - { type: array, items: {} }
