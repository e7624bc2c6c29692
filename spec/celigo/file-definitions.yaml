paths:
  /v1/filedefinitions:
    get:
      operationId: listFileDefinitions
      tags: [File definitions]
      summary: List file definitions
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
              schema: { type: array, items: { $ref: "#/components/schemas/FileDefinitionListItem" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    post:
      operationId: createFileDefinition
      tags: [File definitions]
      summary: Create a file definition
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FileDefinitionInput" }
      responses:
        "201":
          description: The file definition as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FileDefinition" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/filedefinitions/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getFileDefinition
      tags: [File definitions]
      summary: Get a file definition
      responses:
        "200":
          description: The file definition.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FileDefinition" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceFileDefinition
      tags: [File definitions]
      summary: Replace a file definition
      description: A field that is left out is erased. That includes `rules`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FileDefinitionReplacement" }
      responses:
        "200":
          description: The file definition as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FileDefinition" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "409": { $ref: "common.yaml#/components/responses/Conflict" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    delete:
      operationId: deleteFileDefinition
      tags: [File definitions]
      summary: Delete a file definition
      description: Exports and imports that use it do not prevent this, and break.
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
    FileDefinition:
      allOf: [{ $ref: "#/components/schemas/FileDefinitionFields" }]
      required: [_id, createdAt, lastModified, name, version, format]
    FileDefinitionInput:
      allOf: [{ $ref: "#/components/schemas/FileDefinitionFields" }]
      required: [name, version, format, rules]
    FileDefinitionReplacement:
      allOf: [{ $ref: "#/components/schemas/FileDefinitionFields" }]
      required: [name, version, format]
    FileDefinitionListItem:
      description: A list may leave out any other field, since it can be projected.
      allOf: [{ $ref: "#/components/schemas/FileDefinitionFields" }]
      required: [_id, name]
    FileDefinitionFields:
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
        version: { type: string, enum: ["1", "2"] }
        format: { type: string, enum: [delimited, delimited/x12, delimited/edifact, fixed] }
        rules:
          description: At most 20 KB. Celigo's sources show both a list of rules and a single one.
          anyOf:
            - { type: array, items: { $ref: "#/components/schemas/FileRule" } }
            - { $ref: "#/components/schemas/FileRule" }
        globalId:
          {
            type: string,
            description: "The standard that an X12 or EDIFACT definition follows. Required for those, and never changes.",
          }
        delimited:
          type: object
          properties:
            rowDelimiter: { type: string }
            colDelimiter: { type: string }
            compositeDelimiter: { type: string }
            rowSuffix: { type: string }
        fixed:
          type: object
          description: The `fixed` format needs `rowDelimiter` and `paddingChar`.
          properties:
            rowDelimiter: { type: string }
            paddingChar: { type: string }
            rowSuffix: { type: string }
        description: { type: string, maxLength: 10240 }
        externalId: { type: string }
        documentType: { type: string, enum: ["997", CONTRL] }
        skipEDIValidation: { type: boolean }
        skipEDIProfileValidation: { type: boolean }
        skipEmptyEndColDelimiter: { type: boolean }
        skipIntermittentEmptyLines: { type: boolean }
        escapeReleaseChar: { type: boolean }
        strict: { type: boolean }
    FileRule:
      type: object
      additionalProperties: true
      properties:
        elements: { type: array, items: { type: object, additionalProperties: true } }
        children: { type: array, items: { $ref: "#/components/schemas/FileRule" } }
        container: { type: boolean }
        maxOccurrence: { type: integer }
