paths:
  /v1/integrations:
    get:
      operationId: listIntegrations
      tags: [Integrations]
      summary: List integrations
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
              schema: { type: array, items: { $ref: "#/components/schemas/IntegrationListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: createIntegration
      tags: [Integrations]
      summary: Create an integration
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/IntegrationInput" }
      responses:
        "201":
          description: The integration as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Integration" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/integrations/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getIntegration
      tags: [Integrations]
      summary: Get an integration
      responses:
        "200":
          description: The integration.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Integration" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceIntegration
      tags: [Integrations]
      summary: Replace an integration
      description: A field that is left out is erased.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/IntegrationInput" }
      responses:
        "200":
          description: The integration as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Integration" }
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
      operationId: patchIntegration
      tags: [Integrations]
      summary: Change some fields of an integration
      description: Celigo does not list the allowed paths.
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
      operationId: deleteIntegration
      tags: [Integrations]
      summary: Delete an integration
      description: Refused while it holds a flow.
      responses:
        "204":
          description: Deleted.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/integrations/{_id}/flows:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: listIntegrationFlows
      tags: [Integrations]
      summary: List an integration's flows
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
              schema: { type: array, items: { $ref: "flows.yaml#/components/schemas/FlowListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    Integration:
      allOf: [{ $ref: "#/components/schemas/IntegrationFields" }]
      required: [_id, createdAt, lastModified, name]
    IntegrationInput:
      allOf: [{ $ref: "#/components/schemas/IntegrationFields" }]
      required: [name]
    IntegrationListItem:
      description: A list may leave out any other field, since it can be projected.
      allOf: [{ $ref: "#/components/schemas/IntegrationFields" }]
      required: [_id, name]
    IntegrationFields:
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
        description: { type: string, maxLength: 5120 }
        readme: { type: string }
        externalId: { type: string }
        _registeredConnectionIds: { type: array, items: { type: string, format: objectId } }
        _registeredLookupCacheIds: { type: array, items: { type: string, format: objectId }, readOnly: true }
        flowGroupings:
          type: array
          description: Names must differ, and `Unassigned` is reserved.
          items:
            type: object
            required: [name]
            properties:
              _id: { type: string, format: objectId }
              name: { type: string }
              settings: { type: object, additionalProperties: true }
        apiGroupings: { type: array, items: { type: object, additionalProperties: true } }
        install: { type: array, items: { type: object, additionalProperties: true } }
        installSteps: { type: array, items: { type: object, additionalProperties: true } }
        uninstallSteps: { type: array, items: { type: object, additionalProperties: true } }
        changeEditionSteps: { type: array, items: { type: object, additionalProperties: true } }
        aliases: { type: array, items: { type: object, additionalProperties: true } }
        settings: { type: object, additionalProperties: true }
        _connectorId: { type: string, format: objectId, readOnly: true }
        _sourceId: { type: string, format: objectId, readOnly: true }
