components:
  parameters:
    Id: { name: _id, in: path, required: true, schema: { type: string } }
    Limit:
      {
        name: limit,
        in: query,
        schema: { type: integer, minimum: 1, maximum: 1000 },
        description: "The page size, 1,000 unless set.",
      }
    After:
      { name: after, in: query, schema: { type: string }, description: "The cursor, as the `Link` header gives it." }
    Skip:
      { name: skip, in: query, schema: { type: integer, minimum: 0 }, description: "The older way to page, by offset." }
    Include:
      name: include
      in: query
      schema: { type: string }
      description: Keep only these fields and those that identify an item. Commas separate them; dots reach inside.
    Exclude:
      name: exclude
      in: query
      schema: { type: string }
      description: Drop these fields, except those that identify an item. Together with `include` it gives 400.
    ExternalId: { name: externalId, in: query, schema: { type: string } }
  headers:
    Link:
      description: Holds a `rel="next"` URL while there is more. Follow it as it is.
      schema: { type: string }
  responses:
    BadRequest:
      description: The JSON or a parameter is malformed.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Unauthorized:
      description: The token is missing or no longer good. This reply alone has no `errors`.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/AuthenticationError" }
    Forbidden:
      description: The token may not do this.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    NotFound:
      description: There is no such resource, or the token may not see it.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Conflict:
      description: Another write or run got there first.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    UnsupportedMediaType:
      description: The body is not `application/json`.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Invalid:
      description: The request breaks a rule. There is one entry for each wrong field.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    RateLimited:
      description: The account's bucket of 1,000 requests, refilled at 300 a second, is empty.
      headers:
        Retry-After:
          description: Whole seconds.
          schema: { type: integer }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Failure:
      description: Any other failure.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
  schemas:
    Error:
      type: object
      required: [errors]
      properties:
        errors: { type: array, items: { $ref: "#/components/schemas/Problem" } }
    Problem:
      type: object
      required: [message]
      properties:
        code:
          description: Stable, and open to new values. A number is the status that an outside system gave.
          oneOf: [{ type: string }, { type: integer }]
        message: { type: string }
        field: { type: string, description: A dotted path into the request's body. }
        source: { type: string }
    AuthenticationError:
      type: object
      required: [message]
      properties:
        message: { type: string }
    JsonPatch:
      type: array
      description: Applied together or not at all. Each allowed path names a whole value, so a repeat changes nothing.
      items:
        type: object
        required: [op, path]
        properties:
          op: { type: string, enum: [replace, add, remove] }
          path: { type: string }
          value: {}
    Secret: { type: string, description: Reads back as `******`. }
    Hook:
      type: object
      additionalProperties: true
      properties:
        function: { type: string }
        _scriptId: { type: string, format: objectId }
