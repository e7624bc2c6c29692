paths:
  /v1/tokenInfo:
    get:
      operationId: getTokenInfo
      tags: [Account]
      summary: Say whose token this is
      responses:
        "200":
          description: The token's user.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TokenInfo" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/applications:
    get:
      operationId: listAccountApplications
      tags: [Account]
      summary: List the applications that have a connection
      parameters:
        - { $ref: "common.yaml#/components/parameters/Include" }
        - { $ref: "common.yaml#/components/parameters/Exclude" }
      responses:
        "200":
          description: The applications, ordered by `_id`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ApplicationsResponse" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/shared/ashares:
    get:
      operationId: listSharedAccounts
      tags: [Account]
      summary: List the accounts that the caller was invited to
      responses:
        "200":
          description: The invitations, accepted or not.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SharedAccount" } }
        "204":
          description: There are none.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/shared/sshares:
    get:
      operationId: listSharedStacks
      tags: [Account]
      summary: List the stack shares that the caller was offered
      responses:
        "200":
          description: The shares.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/StackShare" } }
        "204":
          description: There are none.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/shared/stacks:
    get:
      operationId: listSharedStackResources
      tags: [Account]
      summary: List the stacks that the account can use
      responses:
        "200":
          description: The stacks. Unlike other lists, an empty one is `[]`.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Stack" } }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    TokenInfo:
      type: object
      required: [_userId]
      properties:
        _userId: { type: string, format: objectId }
    ApplicationsResponse:
      type: object
      required: [applications]
      properties:
        applications: { type: array, items: { $ref: "#/components/schemas/ApplicationUsage" } }
    ApplicationUsage:
      type: object
      required: [_id]
      properties:
        _id: { type: string, description: A short name such as `netsuite`. }
        refs:
          type: object
          properties:
            connections:
              type: array
              items:
                type: object
                required: [_id]
                properties:
                  _id: { type: string, format: objectId }
                  createdAt: { type: string, format: date-time }
    Owner:
      type: object
      properties:
        _id: { type: string, format: objectId }
        name: { type: string }
        email: { type: string, format: email }
    SharedAccount:
      type: object
      required: [_id, ownerUser]
      properties:
        _id: { type: string, format: objectId }
        accepted: { type: boolean }
        accessLevel:
          { type: string, description: "`administrator`, `manage`, `monitor`, or `tile` for single integrations." }
        integrationAccessLevel: { type: array, items: { type: object, additionalProperties: true } }
        ownerUser: { $ref: "#/components/schemas/Owner" }
        createdAt: { type: string, format: date-time, readOnly: true }
        lastModified: { type: string, format: date-time, readOnly: true }
    StackShare:
      type: object
      required: [_id, ownerUser, stack]
      properties:
        _id: { type: string, format: objectId }
        accepted: { type: boolean }
        ownerUser: { $ref: "#/components/schemas/Owner" }
        stack:
          type: object
          properties:
            _id: { type: string, format: objectId }
            name: { type: string }
            type: { type: string, enum: [server] }
    Stack:
      type: object
      required: [_id, name, type]
      properties:
        _id: { type: string, format: objectId }
        name: { type: string }
        type: { type: string, enum: [server] }
        server: { type: object, additionalProperties: true }
