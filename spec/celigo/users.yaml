paths:
  /v1/ashares:
    get:
      operationId: listUsers
      tags: [Users]
      summary: List the people who have access
      parameters:
        - { $ref: "common.yaml#/components/parameters/Limit" }
        - { $ref: "common.yaml#/components/parameters/After" }
        - { $ref: "common.yaml#/components/parameters/Skip" }
        - { $ref: "common.yaml#/components/parameters/Include" }
        - { $ref: "common.yaml#/components/parameters/Exclude" }
        - { name: userType, in: query, schema: { type: string, enum: [workspace, end-user] } }
      responses:
        "200":
          description: One page. The owner is never in it.
          headers:
            Link: { $ref: "common.yaml#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/User" } }
        "204":
          description: There are none.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/ashares/{_id}:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    get:
      operationId: getUser
      tags: [Users]
      summary: Get a person's access
      responses:
        "200":
          description: The access record.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
    put:
      operationId: replaceUser
      tags: [Users]
      summary: Replace a person's access
      description: "`accessLevel`, `integrationAccessLevel` and `accountMFARequired` are cleared where left out; the other flags are kept. A body with `userType` gives 400."
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UserAccess" }
      responses:
        "204":
          description: Replaced.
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
      operationId: deleteUser
      tags: [Users]
      summary: Remove a person's access for good
      responses:
        "204":
          description: Removed.
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/ashares/{_id}/disable:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    put:
      operationId: toggleUserDisabled
      tags: [Users]
      summary: Disable a person, or enable them again
      description: A second call undoes the first. Refused while the invitation is pending.
      x-evenkeel-repeat: unsafe
      responses:
        "204":
          description: Switched.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/ashares/{_id}/reinvite:
    parameters:
      - { $ref: "common.yaml#/components/parameters/Id" }
    put:
      operationId: reinviteUser
      tags: [Users]
      summary: Renew a dismissed invitation
      x-evenkeel-repeat: unsafe
      responses:
        "204":
          description: Sent.
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/invite:
    post:
      operationId: inviteUser
      tags: [Users]
      summary: Invite a person
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Invitation" }
      responses:
        "201":
          description: The access record.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/invite/multiple:
    post:
      operationId: inviteUsers
      tags: [Users]
      summary: Invite several people
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Invitations" }
      responses:
        "200":
          description: One result for each address, failures included.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/InvitationResult" } }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "403": { $ref: "common.yaml#/components/responses/Forbidden" }
        "415": { $ref: "common.yaml#/components/responses/UnsupportedMediaType" }
        "422": { $ref: "common.yaml#/components/responses/Invalid" }
        "429": { $ref: "common.yaml#/components/responses/RateLimited" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    UserAccess:
      type: object
      properties:
        accessLevel:
          { type: string, enum: [monitor, manage, administrator, none], description: "`none` is only ever read." }
        integrationAccessLevel:
          type: array
          items:
            type: object
            required: [_integrationId, accessLevel]
            properties:
              _integrationId: { type: string, format: objectId }
              accessLevel: { type: string, enum: [monitor, manage] }
        accountMFARequired: { type: boolean }
        accountSSORequired: { type: boolean }
        allowToEditRetryData: { type: boolean }
        allowIntegrationWorkspaceCreation: { type: boolean }
    User:
      allOf:
        - { $ref: "#/components/schemas/UserAccess" }
        - type: object
          required: [_id, sharedWithUser, integrationAccessLevel]
          properties:
            _id: { type: string, format: objectId, description: "The id for paths, unlike `sharedWithUser._id`." }
            sharedWithUser:
              type: object
              required: [_id, email]
              properties:
                _id: { type: string, format: objectId }
                email: { type: string }
                name: { type: string }
                lastSignIn: { type: string, format: date-time }
                allowedToResetMFA: { type: boolean }
                accountSSOLinked: { type: string, enum: [not_linked, this_account, other_account] }
            accepted: { type: boolean }
            dismissed: { type: boolean }
            disabled: { type: boolean }
            userType: { type: string, enum: [workspace, end-user] }
            createdAt: { type: string, format: date-time }
            lastModified: { type: string, format: date-time }
            lastSignIn: { type: string, format: date-time }
    Invitation:
      allOf:
        - { $ref: "#/components/schemas/UserAccess" }
        - type: object
          required: [email]
          properties:
            email: { type: string, format: email }
    Invitations:
      allOf:
        - { $ref: "#/components/schemas/UserAccess" }
        - type: object
          required: [emails]
          properties:
            emails: { type: array, minItems: 1, items: { type: string, format: email } }
    InvitationResult:
      type: object
      required: [statusCode]
      properties:
        statusCode: { type: integer }
        doc: { $ref: "#/components/schemas/User" }
        errors: { type: array, items: { $ref: "common.yaml#/components/schemas/Problem" } }
