paths:
  /v1/ediTransactions:
    patch:
      operationId: patchEdiTransactions
      tags: [EDI]
      summary: Set the acknowledgement status of transactions
      x-evenkeel-repeat: safe
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EDITransactionsPatchRequest" }
      responses:
        "200":
          description: Those that were changed. Unknown ids are skipped.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EDITransactionsPatchResponse" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/ediTransactions/query:
    post:
      operationId: queryEDITransactions
      tags: [EDI]
      summary: Search the transactions
      description: A 400 has the code `invalid_filetype`, `invalid_limit_value` or `invalid_date_range`.
      x-evenkeel-repeat: safe
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EDITransactionsQueryRequest" }
      responses:
        "200":
          description: The matches, newest first. There is no second page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EDITransactionsQueryResponse" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/ediTransactions/{_ediTransactionId}/faDetails:
    get:
      operationId: getEdiTransactionFaDetails
      tags: [EDI]
      summary: Say why a transaction was rejected
      description: Leaving `fileType` out gives 404, and a wrong one 400.
      parameters:
        - { name: _ediTransactionId, in: path, required: true, schema: { type: string } }
        - { name: fileType, in: query, required: true, schema: { $ref: "#/components/schemas/EdiFileType" } }
      responses:
        "200":
          description: The errors that the acknowledgement reported.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FaDetailsResponse" }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
  /v1/edi/documents/{documentNumber}/ediFile:
    get:
      operationId: downloadEdiFile
      tags: [EDI]
      summary: Download a transaction's file
      description: A 400 has the code `document_type_required` or `edi_invalid_document_type`.
      parameters:
        - { name: documentNumber, in: path, required: true, schema: { type: string } }
        - {
            name: documentType,
            in: query,
            required: true,
            schema: { type: string },
            description: "Such as `850` or `ORDERS`; not `X12` or `EDIFACT`.",
          }
      responses:
        "200":
          description: The file as it was exchanged.
          content:
            text/plain:
              schema: { type: string }
        "400": { $ref: "common.yaml#/components/responses/BadRequest" }
        "401": { $ref: "common.yaml#/components/responses/Unauthorized" }
        "404": { $ref: "common.yaml#/components/responses/NotFound" }
        default: { $ref: "common.yaml#/components/responses/Failure" }
components:
  schemas:
    EdiFileType: { type: string, enum: [X12, EDIFACT] }
    EdiDirection: { type: string, enum: [Inbound, Outbound] }
    FaStatus:
      type: string
      description: The state of the functional acknowledgement (a 997 or a CONTRL).
      enum: [inProgress, notApplicable, notReceived, received, rejected]
    EDITransaction:
      type: object
      description: One X12 transaction set or EDIFACT message. Both families use the same fields.
      properties:
        _id: { type: string, format: objectId }
        _userId: { type: string, format: objectId }
        _integrationId: { type: string, format: objectId }
        _flowJobId: { type: string, format: objectId }
        fileType: { $ref: "#/components/schemas/EdiFileType" }
        documentType: { type: string }
        documentNumber: { type: string }
        direction: { $ref: "#/components/schemas/EdiDirection" }
        faStatus: { $ref: "#/components/schemas/FaStatus" }
        s3Key: { type: string, description: The file's id among those of the job `_flowJobId`. }
        isaSenderId: { type: string, description: Padded with spaces to 15 characters in X12. }
        isaReceiverId: { type: string, description: Padded with spaces to 15 characters in X12. }
        gsSenderId: { type: string }
        gsReceiverId: { type: string }
        controlNumber:
          type: object
          properties:
            interchange: { type: string }
            group: { type: string }
            transactionSet: { type: string, description: May still end in a segment terminator or a carriage return. }
        lastModified: { type: string, format: date-time }
    EDITransactionsQueryRequest:
      type: object
      properties:
        fileType: { $ref: "#/components/schemas/EdiFileType" }
        direction: { $ref: "#/components/schemas/EdiDirection" }
        documentType: { type: string }
        documentNumber: { type: string }
        _integrationId: { type: string, format: objectId }
        startDate: { type: integer, format: int64, description: "The earliest `lastModified`, in epoch milliseconds." }
        endDate: { type: integer, format: int64, description: The latest. It must come after `startDate`. }
        limit: { type: integer, minimum: 0, maximum: 1000 }
    EDITransactionsQueryResponse:
      type: object
      required: [ediTransactions]
      properties:
        ediTransactions: { type: array, items: { $ref: "#/components/schemas/EDITransaction" } }
    EDITransactionsPatchRequest:
      type: object
      required: [ediTransactions, fileType]
      properties:
        fileType: { $ref: "#/components/schemas/EdiFileType" }
        ediTransactions:
          type: array
          items:
            type: object
            required: [_id]
            properties:
              _id: { type: string }
              faStatus: { $ref: "#/components/schemas/FaStatus" }
    EDITransactionsPatchResponse:
      type: object
      properties:
        ediTransactions: { type: array, items: { $ref: "#/components/schemas/EDITransaction" } }
    FaDetailsResponse:
      type: object
      properties:
        faDetails:
          type: object
          properties:
            Interchange Control Number: { type: string }
            Group: { type: array, items: { $ref: "#/components/schemas/FaGroup" } }
    FaGroup:
      type: object
      properties:
        Group Control Number: { type: string }
        Identifier Code: { type: string }
        Transaction:
          type: array
          items:
            type: object
            properties:
              Transaction set Control Number: { type: string }
              Document Type: { type: string }
              Errors:
                type: array
                items:
                  type: object
                  properties:
                    Segment ID: { type: string }
                    Element ID: { type: string }
                    Error message: { type: string }
                    Data in error: { type: string }
                    Segment error: { type: string }
