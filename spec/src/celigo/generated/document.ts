// Generated from spec/celigo by `npm run generate`. Do not edit.
export const documentJson: string = `{
 "openapi": "3.1.0",
 "info": {
  "title": "Celigo integrator.io",
  "version": "1",
  "description": "Evenkeel's own description of Celigo's REST API, written from public sources. Celigo has not reviewed it, and it has not been checked against the live service. Resources may hold more fields than are listed here.",
  "license": {
   "name": "MIT",
   "identifier": "MIT"
  }
 },
 "servers": [
  {
   "url": "https://api.integrator.io",
   "description": "United States"
  },
  {
   "url": "https://api.eu.integrator.io",
   "description": "European Union"
  },
  {
   "url": "https://api.au.integrator.io",
   "description": "Australia"
  },
  {
   "url": "https://api.ca.integrator.io",
   "description": "Canada"
  }
 ],
 "security": [
  {
   "bearerAuth": []
  }
 ],
 "paths": {
  "/v1/tokenInfo": {
   "get": {
    "operationId": "getTokenInfo",
    "tags": [
     "Account"
    ],
    "summary": "Say whose token this is",
    "responses": {
     "200": {
      "description": "The token's user.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/TokenInfo"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/applications": {
   "get": {
    "operationId": "listAccountApplications",
    "tags": [
     "Account"
    ],
    "summary": "List the applications that have a connection",
    "parameters": [
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     }
    ],
    "responses": {
     "200": {
      "description": "The applications, ordered by \`_id\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/ApplicationsResponse"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/shared/ashares": {
   "get": {
    "operationId": "listSharedAccounts",
    "tags": [
     "Account"
    ],
    "summary": "List the accounts that the caller was invited to",
    "responses": {
     "200": {
      "description": "The invitations, accepted or not.",
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/SharedAccount"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/shared/sshares": {
   "get": {
    "operationId": "listSharedStacks",
    "tags": [
     "Account"
    ],
    "summary": "List the stack shares that the caller was offered",
    "responses": {
     "200": {
      "description": "The shares.",
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/StackShare"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/shared/stacks": {
   "get": {
    "operationId": "listSharedStackResources",
    "tags": [
     "Account"
    ],
    "summary": "List the stacks that the account can use",
    "responses": {
     "200": {
      "description": "The stacks. Unlike other lists, an empty one is \`[]\`.",
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/Stack"
         }
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/integrations": {
   "get": {
    "operationId": "listIntegrations",
    "tags": [
     "Integrations"
    ],
    "summary": "List integrations",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     },
     {
      "name": "externalId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/IntegrationListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "createIntegration",
    "tags": [
     "Integrations"
    ],
    "summary": "Create an integration",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/IntegrationInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The integration as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Integration"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/integrations/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getIntegration",
    "tags": [
     "Integrations"
    ],
    "summary": "Get an integration",
    "responses": {
     "200": {
      "description": "The integration.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Integration"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceIntegration",
    "tags": [
     "Integrations"
    ],
    "summary": "Replace an integration",
    "description": "A field that is left out is erased.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/IntegrationInput"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The integration as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Integration"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "patch": {
    "operationId": "patchIntegration",
    "tags": [
     "Integrations"
    ],
    "summary": "Change some fields of an integration",
    "description": "Celigo does not list the allowed paths.",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/JsonPatch"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Changed."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteIntegration",
    "tags": [
     "Integrations"
    ],
    "summary": "Delete an integration",
    "description": "Refused while it holds a flow.",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/integrations/{_id}/flows": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "listIntegrationFlows",
    "tags": [
     "Integrations"
    ],
    "summary": "List an integration's flows",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/FlowListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/connections": {
   "get": {
    "operationId": "listConnections",
    "tags": [
     "Connections"
    ],
    "summary": "List connections",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     },
     {
      "name": "externalId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "fetchQueueSize",
      "in": "query",
      "schema": {
       "type": "boolean"
      },
      "description": "Adds \`queues\` to each item."
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/ConnectionListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "createConnection",
    "tags": [
     "Connections"
    ],
    "summary": "Create a connection",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ConnectionInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The connection as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Connection"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/connections/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getConnection",
    "tags": [
     "Connections"
    ],
    "summary": "Get a connection",
    "responses": {
     "200": {
      "description": "The connection.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Connection"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceConnection",
    "tags": [
     "Connections"
    ],
    "summary": "Replace a connection",
    "description": "A field that is left out is erased. A secret sent as \`******\` keeps its value.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ConnectionInput"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The connection as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Connection"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "patch": {
    "operationId": "patchConnection",
    "tags": [
     "Connections"
    ],
    "summary": "Change some fields of a connection",
    "description": "Allowed paths: \`/name\`, \`/debugDate\`, \`/debugUntil\`, \`/<type>/concurrencyLevel\`, \`/<type>/targetConcurrencyLevel\`, \`/_borrowConcurrencyFromConnectionId\`, \`/autoRecoverRateLimitErrors\`, \`/endUserProvidedFields\`.",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/JsonPatch"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Changed."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteConnection",
    "tags": [
     "Connections"
    ],
    "summary": "Delete a connection",
    "description": "Refused while an export, an import or another connection uses it.",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/connections/{_id}/ping": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "pingConnection",
    "tags": [
     "Connections"
    ],
    "summary": "Test a connection",
    "responses": {
     "200": {
      "description": "The result. A failed test is a 200 too, with \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/PingResult"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "pingConnectionByPost",
    "tags": [
     "Connections"
    ],
    "summary": "Test a connection",
    "description": "Some sources give this method in place of GET.",
    "x-evenkeel-repeat": "safe",
    "responses": {
     "200": {
      "description": "The result. A failed test is a 200 too, with \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/PingResult"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/connections/ping": {
   "post": {
    "operationId": "pingUnsavedConnection",
    "tags": [
     "Connections"
    ],
    "summary": "Test a connection without saving it",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ConnectionFields"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The result. A failed test is a 200 too, with \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/PingResult"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/exports": {
   "get": {
    "operationId": "listExports",
    "tags": [
     "Exports"
    ],
    "summary": "List exports",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     },
     {
      "name": "externalId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/ExportListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "createExport",
    "tags": [
     "Exports"
    ],
    "summary": "Create an export",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ExportInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The export as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Export"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/exports/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getExport",
    "tags": [
     "Exports"
    ],
    "summary": "Get an export",
    "responses": {
     "200": {
      "description": "The export.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Export"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceExport",
    "tags": [
     "Exports"
    ],
    "summary": "Replace an export",
    "description": "A field that is left out is erased.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ExportInput"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The export as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Export"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "patch": {
    "operationId": "patchExport",
    "tags": [
     "Exports"
    ],
    "summary": "Change some fields of an export",
    "description": "Allowed paths: \`/debugUntil\` (at most an hour ahead) and \`/assistantMetadata\`.",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/JsonPatch"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Changed."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteExport",
    "tags": [
     "Exports"
    ],
    "summary": "Delete an export",
    "description": "Refused while it is a step of a flow.",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/imports": {
   "get": {
    "operationId": "listImports",
    "tags": [
     "Imports"
    ],
    "summary": "List imports",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     },
     {
      "name": "externalId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "adaptorType",
      "in": "query",
      "schema": {
       "type": "string"
      }
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/ImportListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "createImport",
    "tags": [
     "Imports"
    ],
    "summary": "Create an import",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ImportInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The import as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Import"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/imports/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getImport",
    "tags": [
     "Imports"
    ],
    "summary": "Get an import",
    "responses": {
     "200": {
      "description": "The import.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Import"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceImport",
    "tags": [
     "Imports"
    ],
    "summary": "Replace an import",
    "description": "A field that is left out is erased.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ImportFields"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The import as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Import"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "patch": {
    "operationId": "patchImport",
    "tags": [
     "Imports"
    ],
    "summary": "Change some fields of an import",
    "description": "The one allowed path is \`/debugUntil\`, at most an hour ahead.",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/JsonPatch"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Changed."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteImport",
    "tags": [
     "Imports"
    ],
    "summary": "Delete an import",
    "description": "Refused while it is a step of a flow.",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows": {
   "get": {
    "operationId": "listFlows",
    "tags": [
     "Flows"
    ],
    "summary": "List flows",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     },
     {
      "name": "externalId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "_integrationId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "name",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Any part of the name."
     },
     {
      "name": "disabled",
      "in": "query",
      "schema": {
       "type": "boolean"
      }
     },
     {
      "name": "_abstractFlowId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "includeInstances",
      "in": "query",
      "schema": {
       "type": "boolean"
      }
     },
     {
      "name": "sort_by",
      "in": "query",
      "schema": {
       "type": "string",
       "enum": [
        "lastExecutedAt"
       ]
      }
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/FlowListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "createFlow",
    "tags": [
     "Flows"
    ],
    "summary": "Create a flow",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/FlowInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The flow as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Flow"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getFlow",
    "tags": [
     "Flows"
    ],
    "summary": "Get a flow",
    "responses": {
     "200": {
      "description": "The flow.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Flow"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceFlow",
    "tags": [
     "Flows"
    ],
    "summary": "Replace a flow",
    "description": "A field that is left out is erased.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/FlowFields"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The flow as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Flow"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "patch": {
    "operationId": "patchFlow",
    "tags": [
     "Flows"
    ],
    "summary": "Change some fields of a flow",
    "description": "Allowed paths: \`/name\`, \`/description\`, \`/disabled\`, \`/schedule\`, \`/timezone\`, \`/runPageGeneratorsInParallel\`, \`/logging/mode\`, \`/logging/debugUntil\`, \`/aiDescription\`.",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/JsonPatch"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Changed."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteFlow",
    "tags": [
     "Flows"
    ],
    "summary": "Delete a flow",
    "description": "Cancels its jobs. Refused while another flow runs it next.",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows/{_id}/run": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "post": {
    "operationId": "runFlow",
    "tags": [
     "Flows"
    ],
    "summary": "Queue a run of a flow",
    "description": "While an earlier run has not ended, the reply is 409 \`job_already_queued\`.",
    "requestBody": {
     "required": false,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/FlowRunInput"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "Queued. Poll the job.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/FlowRun"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/jobs": {
   "get": {
    "operationId": "listJobs",
    "tags": [
     "Jobs"
    ],
    "summary": "List jobs",
    "description": "An id or a \`createdAt\` bound is required. For the next page, lower \`createdAt_lte\`.",
    "parameters": [
     {
      "name": "_integrationId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "_flowId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "_exportId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "_importId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "_flowJobId",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "createdAt_gte",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "ISO 8601, a plain date, or epoch milliseconds."
     },
     {
      "name": "createdAt_lte",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "ISO 8601, a plain date, or epoch milliseconds."
     },
     {
      "name": "type",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "status",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "type_in",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Separated by commas."
     },
     {
      "name": "status_in",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Separated by commas."
     },
     {
      "name": "_flowId_in",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Separated by commas."
     },
     {
      "name": "numError_gte",
      "in": "query",
      "schema": {
       "type": "integer"
      }
     },
     {
      "name": "numError_lte",
      "in": "query",
      "schema": {
       "type": "integer"
      }
     },
     {
      "name": "numSuccess_gte",
      "in": "query",
      "schema": {
       "type": "integer"
      }
     },
     {
      "name": "numSuccess_lte",
      "in": "query",
      "schema": {
       "type": "integer"
      }
     },
     {
      "name": "numIgnore_gte",
      "in": "query",
      "schema": {
       "type": "integer"
      }
     },
     {
      "name": "numIgnore_lte",
      "in": "query",
      "schema": {
       "type": "integer"
      }
     }
    ],
    "responses": {
     "200": {
      "description": "Up to 1,001 jobs, newest first.",
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/Job"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/jobs/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getJob",
    "tags": [
     "Jobs"
    ],
    "summary": "Get a job",
    "responses": {
     "200": {
      "description": "The job.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Job"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/jobs/{_id}/cancel": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "put": {
    "operationId": "cancelJob",
    "tags": [
     "Jobs"
    ],
    "summary": "Cancel a job",
    "description": "A job that has ended gives 403.",
    "responses": {
     "200": {
      "description": "The job, now \`canceling\`. Celigo does not document this reply.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Job"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/jobs/{_id}/files/signedURL": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "post": {
    "operationId": "signJobFiles",
    "tags": [
     "Jobs"
    ],
    "summary": "Get download links for a job's files",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/JobFilesInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "Links that need no token.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/SignedUrls"
        }
       }
      }
     },
     "204": {
      "description": "No such file is kept."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows/{_id}/jobs/latest": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "listLatestFlowJobs",
    "tags": [
     "Jobs"
    ],
    "summary": "Get a flow's latest run",
    "responses": {
     "200": {
      "description": "The latest job, in an array.",
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/Job"
         }
        }
       }
      }
     },
     "204": {
      "description": "It has never run."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows/{_id}/errors": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "countFlowErrors",
    "tags": [
     "Flow errors"
    ],
    "summary": "Count the open errors of each of a flow's steps",
    "responses": {
     "200": {
      "description": "The counts.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/FlowErrorCounts"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows/{_id}/{_stepId}/errors": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    },
    {
     "name": "_stepId",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     },
     "description": "The id of an export or an import in the flow."
    }
   ],
   "get": {
    "operationId": "listFlowErrors",
    "tags": [
     "Flow errors"
    ],
    "summary": "List a step's open errors",
    "parameters": [
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as \`nextPageURL\` gives it."
     },
     {
      "name": "occurredAt_gte",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "occurredAt_lte",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "source",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "_flowJobId",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Needs \`occurredAt_gte\` too."
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/FlowErrorPage"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows/{_id}/{_stepId}/resolved": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    },
    {
     "name": "_stepId",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     },
     "description": "The id of an export or an import in the flow."
    }
   ],
   "get": {
    "operationId": "listResolvedFlowErrors",
    "tags": [
     "Flow errors"
    ],
    "summary": "List a step's resolved errors",
    "parameters": [
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as \`nextPageURL\` gives it."
     },
     {
      "name": "occurredAt_gte",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "occurredAt_lte",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "source",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "_flowJobId",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Needs \`occurredAt_gte\` too."
     },
     {
      "name": "resolvedAt_gte",
      "in": "query",
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "resolvedBy",
      "in": "query",
      "schema": {
       "type": "string"
      }
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/ResolvedFlowErrorPage"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "resolveFlowErrors",
    "tags": [
     "Flow errors"
    ],
    "summary": "Resolve errors",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ResolveInput"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Done, even where nothing matched."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/flows/{_id}/{_stepId}/retry": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    },
    {
     "name": "_stepId",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     },
     "description": "The id of an export or an import in the flow."
    }
   ],
   "post": {
    "operationId": "retryFlowErrors",
    "tags": [
     "Flow errors"
    ],
    "summary": "Retry failed records",
    "description": "The errors close at once. A record that fails again returns with a new \`errorId\` and the same \`retryDataKey\`.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/RetryInput"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The retry job.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Job"
        }
       }
      }
     },
     "204": {
      "description": "No key matched an open error."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/scripts": {
   "get": {
    "operationId": "listScripts",
    "tags": [
     "Scripts"
    ],
    "summary": "List scripts",
    "description": "Items have no \`content\`, so putting one back erases the code.",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/ScriptListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "createScript",
    "tags": [
     "Scripts"
    ],
    "summary": "Create a script",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ScriptInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The script as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Script"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/scripts/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getScript",
    "tags": [
     "Scripts"
    ],
    "summary": "Get a script",
    "responses": {
     "200": {
      "description": "The script.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Script"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceScript",
    "tags": [
     "Scripts"
    ],
    "summary": "Replace a script",
    "description": "A field that is left out is erased.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/ScriptInput"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The script as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Script"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "patch": {
    "operationId": "patchScript",
    "tags": [
     "Scripts"
    ],
    "summary": "Change some fields of a script",
    "description": "The one known path is \`/debugUntil\`, at most an hour ahead.",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/JsonPatch"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Changed."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteScript",
    "tags": [
     "Scripts"
    ],
    "summary": "Delete a script",
    "description": "Refused while a hook uses it.",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/filedefinitions": {
   "get": {
    "operationId": "listFileDefinitions",
    "tags": [
     "File definitions"
    ],
    "summary": "List file definitions",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     }
    ],
    "responses": {
     "200": {
      "description": "One page.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/FileDefinitionListItem"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "post": {
    "operationId": "createFileDefinition",
    "tags": [
     "File definitions"
    ],
    "summary": "Create a file definition",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/FileDefinitionInput"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The file definition as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/FileDefinition"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/filedefinitions/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getFileDefinition",
    "tags": [
     "File definitions"
    ],
    "summary": "Get a file definition",
    "responses": {
     "200": {
      "description": "The file definition.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/FileDefinition"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceFileDefinition",
    "tags": [
     "File definitions"
    ],
    "summary": "Replace a file definition",
    "description": "A field that is left out is erased. That includes \`rules\`.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/FileDefinitionReplacement"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The file definition as stored.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/FileDefinition"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteFileDefinition",
    "tags": [
     "File definitions"
    ],
    "summary": "Delete a file definition",
    "description": "Exports and imports that use it do not prevent this, and break.",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/state": {
   "get": {
    "operationId": "listStateKeys",
    "tags": [
     "State"
    ],
    "summary": "List the keys",
    "responses": {
     "200": {
      "description": "The keys.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/StateKeys"
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "clearState",
    "tags": [
     "State"
    ],
    "summary": "Delete every key",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/state/{key}": {
   "parameters": [
    {
     "name": "key",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getState",
    "tags": [
     "State"
    ],
    "summary": "Get a value",
    "responses": {
     "200": {
      "description": "The value, unwrapped.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/StateValue"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "setState",
    "tags": [
     "State"
    ],
    "summary": "Store a value",
    "description": "At most 100 keys.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/StateValue"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "Replaced. The body is the text \`OK\`.",
      "content": {
       "text/plain": {
        "schema": {
         "type": "string"
        }
       }
      }
     },
     "201": {
      "description": "Added. The body is the text \`Created\`.",
      "content": {
       "text/plain": {
        "schema": {
         "type": "string"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteState",
    "tags": [
     "State"
    ],
    "summary": "Delete a key",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/{resourceType}/{_id}/state": {
   "parameters": [
    {
     "name": "resourceType",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string",
      "enum": [
       "exports",
       "imports",
       "integrations"
      ]
     }
    },
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "listResourceStateKeys",
    "tags": [
     "State"
    ],
    "summary": "List the keys",
    "responses": {
     "200": {
      "description": "The keys.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/StateKeys"
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "clearResourceState",
    "tags": [
     "State"
    ],
    "summary": "Delete every key",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/{resourceType}/{_id}/state/{key}": {
   "parameters": [
    {
     "name": "resourceType",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string",
      "enum": [
       "exports",
       "imports",
       "integrations"
      ]
     }
    },
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    },
    {
     "name": "key",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getResourceState",
    "tags": [
     "State"
    ],
    "summary": "Get a value",
    "responses": {
     "200": {
      "description": "The value, unwrapped.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/StateValue"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "setResourceState",
    "tags": [
     "State"
    ],
    "summary": "Store a value",
    "description": "At most 10 keys on one resource.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/StateValue"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "Replaced. The body is the text \`OK\`.",
      "content": {
       "text/plain": {
        "schema": {
         "type": "string"
        }
       }
      }
     },
     "201": {
      "description": "Added. The body is the text \`Created\`.",
      "content": {
       "text/plain": {
        "schema": {
         "type": "string"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteResourceState",
    "tags": [
     "State"
    ],
    "summary": "Delete a key",
    "responses": {
     "204": {
      "description": "Deleted."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/ashares": {
   "get": {
    "operationId": "listUsers",
    "tags": [
     "Users"
    ],
    "summary": "List the people who have access",
    "parameters": [
     {
      "name": "limit",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 1,
       "maximum": 1000
      },
      "description": "The page size, 1,000 unless set."
     },
     {
      "name": "after",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "The cursor, as the \`Link\` header gives it."
     },
     {
      "name": "skip",
      "in": "query",
      "schema": {
       "type": "integer",
       "minimum": 0
      },
      "description": "The older way to page, by offset."
     },
     {
      "name": "include",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
     },
     {
      "name": "exclude",
      "in": "query",
      "schema": {
       "type": "string"
      },
      "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
     },
     {
      "name": "userType",
      "in": "query",
      "schema": {
       "type": "string",
       "enum": [
        "workspace",
        "end-user"
       ]
      }
     }
    ],
    "responses": {
     "200": {
      "description": "One page. The owner is never in it.",
      "headers": {
       "Link": {
        "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
        "schema": {
         "type": "string"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/User"
         }
        }
       }
      }
     },
     "204": {
      "description": "There are none."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/ashares/{_id}": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "get": {
    "operationId": "getUser",
    "tags": [
     "Users"
    ],
    "summary": "Get a person's access",
    "responses": {
     "200": {
      "description": "The access record.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/User"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "put": {
    "operationId": "replaceUser",
    "tags": [
     "Users"
    ],
    "summary": "Replace a person's access",
    "description": "\`accessLevel\`, \`integrationAccessLevel\` and \`accountMFARequired\` are cleared where left out; the other flags are kept. A body with \`userType\` gives 400.",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/UserAccess"
       }
      }
     }
    },
    "responses": {
     "204": {
      "description": "Replaced."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "409": {
      "description": "Another write or run got there first.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   },
   "delete": {
    "operationId": "deleteUser",
    "tags": [
     "Users"
    ],
    "summary": "Remove a person's access for good",
    "responses": {
     "204": {
      "description": "Removed."
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/ashares/{_id}/disable": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "put": {
    "operationId": "toggleUserDisabled",
    "tags": [
     "Users"
    ],
    "summary": "Disable a person, or enable them again",
    "description": "A second call undoes the first. Refused while the invitation is pending.",
    "x-evenkeel-repeat": "unsafe",
    "responses": {
     "204": {
      "description": "Switched."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/ashares/{_id}/reinvite": {
   "parameters": [
    {
     "name": "_id",
     "in": "path",
     "required": true,
     "schema": {
      "type": "string"
     }
    }
   ],
   "put": {
    "operationId": "reinviteUser",
    "tags": [
     "Users"
    ],
    "summary": "Renew a dismissed invitation",
    "x-evenkeel-repeat": "unsafe",
    "responses": {
     "204": {
      "description": "Sent."
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/invite": {
   "post": {
    "operationId": "inviteUser",
    "tags": [
     "Users"
    ],
    "summary": "Invite a person",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/Invitation"
       }
      }
     }
    },
    "responses": {
     "201": {
      "description": "The access record.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/User"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/invite/multiple": {
   "post": {
    "operationId": "inviteUsers",
    "tags": [
     "Users"
    ],
    "summary": "Invite several people",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/Invitations"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "One result for each address, failures included.",
      "content": {
       "application/json": {
        "schema": {
         "type": "array",
         "items": {
          "$ref": "#/components/schemas/InvitationResult"
         }
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "403": {
      "description": "The token may not do this.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "415": {
      "description": "The body is not \`application/json\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "422": {
      "description": "The request breaks a rule. There is one entry for each wrong field.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "429": {
      "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
      "headers": {
       "Retry-After": {
        "description": "Whole seconds.",
        "schema": {
         "type": "integer"
        }
       }
      },
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/ediTransactions": {
   "patch": {
    "operationId": "patchEdiTransactions",
    "tags": [
     "EDI"
    ],
    "summary": "Set the acknowledgement status of transactions",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": true,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/EDITransactionsPatchRequest"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "Those that were changed. Unknown ids are skipped.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/EDITransactionsPatchResponse"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/ediTransactions/query": {
   "post": {
    "operationId": "queryEDITransactions",
    "tags": [
     "EDI"
    ],
    "summary": "Search the transactions",
    "description": "A 400 has the code \`invalid_filetype\`, \`invalid_limit_value\` or \`invalid_date_range\`.",
    "x-evenkeel-repeat": "safe",
    "requestBody": {
     "required": false,
     "content": {
      "application/json": {
       "schema": {
        "$ref": "#/components/schemas/EDITransactionsQueryRequest"
       }
      }
     }
    },
    "responses": {
     "200": {
      "description": "The matches, newest first. There is no second page.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/EDITransactionsQueryResponse"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/ediTransactions/{_ediTransactionId}/faDetails": {
   "get": {
    "operationId": "getEdiTransactionFaDetails",
    "tags": [
     "EDI"
    ],
    "summary": "Say why a transaction was rejected",
    "description": "Leaving \`fileType\` out gives 404, and a wrong one 400.",
    "parameters": [
     {
      "name": "_ediTransactionId",
      "in": "path",
      "required": true,
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "fileType",
      "in": "query",
      "required": true,
      "schema": {
       "$ref": "#/components/schemas/EdiFileType"
      }
     }
    ],
    "responses": {
     "200": {
      "description": "The errors that the acknowledgement reported.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/FaDetailsResponse"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  },
  "/v1/edi/documents/{documentNumber}/ediFile": {
   "get": {
    "operationId": "downloadEdiFile",
    "tags": [
     "EDI"
    ],
    "summary": "Download a transaction's file",
    "description": "A 400 has the code \`document_type_required\` or \`edi_invalid_document_type\`.",
    "parameters": [
     {
      "name": "documentNumber",
      "in": "path",
      "required": true,
      "schema": {
       "type": "string"
      }
     },
     {
      "name": "documentType",
      "in": "query",
      "required": true,
      "schema": {
       "type": "string"
      },
      "description": "Such as \`850\` or \`ORDERS\`; not \`X12\` or \`EDIFACT\`."
     }
    ],
    "responses": {
     "200": {
      "description": "The file as it was exchanged.",
      "content": {
       "text/plain": {
        "schema": {
         "type": "string"
        }
       }
      }
     },
     "400": {
      "description": "The JSON or a parameter is malformed.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "401": {
      "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/AuthenticationError"
        }
       }
      }
     },
     "404": {
      "description": "There is no such resource, or the token may not see it.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     },
     "default": {
      "description": "Any other failure.",
      "content": {
       "application/json": {
        "schema": {
         "$ref": "#/components/schemas/Error"
        }
       }
      }
     }
    }
   }
  }
 },
 "components": {
  "securitySchemes": {
   "bearerAuth": {
    "type": "http",
    "scheme": "bearer"
   }
  },
  "parameters": {
   "Id": {
    "name": "_id",
    "in": "path",
    "required": true,
    "schema": {
     "type": "string"
    }
   },
   "Limit": {
    "name": "limit",
    "in": "query",
    "schema": {
     "type": "integer",
     "minimum": 1,
     "maximum": 1000
    },
    "description": "The page size, 1,000 unless set."
   },
   "After": {
    "name": "after",
    "in": "query",
    "schema": {
     "type": "string"
    },
    "description": "The cursor, as the \`Link\` header gives it."
   },
   "Skip": {
    "name": "skip",
    "in": "query",
    "schema": {
     "type": "integer",
     "minimum": 0
    },
    "description": "The older way to page, by offset."
   },
   "Include": {
    "name": "include",
    "in": "query",
    "schema": {
     "type": "string"
    },
    "description": "Keep only these fields and those that identify an item. Commas separate them; dots reach inside."
   },
   "Exclude": {
    "name": "exclude",
    "in": "query",
    "schema": {
     "type": "string"
    },
    "description": "Drop these fields, except those that identify an item. Together with \`include\` it gives 400."
   },
   "ExternalId": {
    "name": "externalId",
    "in": "query",
    "schema": {
     "type": "string"
    }
   }
  },
  "headers": {
   "Link": {
    "description": "Holds a \`rel=\\"next\\"\` URL while there is more. Follow it as it is.",
    "schema": {
     "type": "string"
    }
   }
  },
  "responses": {
   "BadRequest": {
    "description": "The JSON or a parameter is malformed.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   },
   "Unauthorized": {
    "description": "The token is missing or no longer good. This reply alone has no \`errors\`.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/AuthenticationError"
      }
     }
    }
   },
   "Forbidden": {
    "description": "The token may not do this.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   },
   "NotFound": {
    "description": "There is no such resource, or the token may not see it.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   },
   "Conflict": {
    "description": "Another write or run got there first.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   },
   "UnsupportedMediaType": {
    "description": "The body is not \`application/json\`.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   },
   "Invalid": {
    "description": "The request breaks a rule. There is one entry for each wrong field.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   },
   "RateLimited": {
    "description": "The account's bucket of 1,000 requests, refilled at 300 a second, is empty.",
    "headers": {
     "Retry-After": {
      "description": "Whole seconds.",
      "schema": {
       "type": "integer"
      }
     }
    },
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   },
   "Failure": {
    "description": "Any other failure.",
    "content": {
     "application/json": {
      "schema": {
       "$ref": "#/components/schemas/Error"
      }
     }
    }
   }
  },
  "schemas": {
   "Error": {
    "type": "object",
    "required": [
     "errors"
    ],
    "properties": {
     "errors": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/Problem"
      }
     }
    }
   },
   "Problem": {
    "type": "object",
    "required": [
     "message"
    ],
    "properties": {
     "code": {
      "description": "Stable, and open to new values. A number is the status that an outside system gave.",
      "oneOf": [
       {
        "type": "string"
       },
       {
        "type": "integer"
       }
      ]
     },
     "message": {
      "type": "string"
     },
     "field": {
      "type": "string",
      "description": "A dotted path into the request's body."
     },
     "source": {
      "type": "string"
     }
    }
   },
   "AuthenticationError": {
    "type": "object",
    "required": [
     "message"
    ],
    "properties": {
     "message": {
      "type": "string"
     }
    }
   },
   "JsonPatch": {
    "type": "array",
    "description": "Applied together or not at all. Each allowed path names a whole value, so a repeat changes nothing.",
    "items": {
     "type": "object",
     "required": [
      "op",
      "path"
     ],
     "properties": {
      "op": {
       "type": "string",
       "enum": [
        "replace",
        "add",
        "remove"
       ]
      },
      "path": {
       "type": "string"
      },
      "value": {}
     }
    }
   },
   "Secret": {
    "type": "string",
    "description": "Reads back as \`******\`."
   },
   "Hook": {
    "type": "object",
    "additionalProperties": true,
    "properties": {
     "function": {
      "type": "string"
     },
     "_scriptId": {
      "type": "string",
      "format": "objectId"
     }
    }
   },
   "TokenInfo": {
    "type": "object",
    "required": [
     "_userId"
    ],
    "properties": {
     "_userId": {
      "type": "string",
      "format": "objectId"
     }
    }
   },
   "ApplicationsResponse": {
    "type": "object",
    "required": [
     "applications"
    ],
    "properties": {
     "applications": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/ApplicationUsage"
      }
     }
    }
   },
   "ApplicationUsage": {
    "type": "object",
    "required": [
     "_id"
    ],
    "properties": {
     "_id": {
      "type": "string",
      "description": "A short name such as \`netsuite\`."
     },
     "refs": {
      "type": "object",
      "properties": {
       "connections": {
        "type": "array",
        "items": {
         "type": "object",
         "required": [
          "_id"
         ],
         "properties": {
          "_id": {
           "type": "string",
           "format": "objectId"
          },
          "createdAt": {
           "type": "string",
           "format": "date-time"
          }
         }
        }
       }
      }
     }
    }
   },
   "Owner": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId"
     },
     "name": {
      "type": "string"
     },
     "email": {
      "type": "string",
      "format": "email"
     }
    }
   },
   "SharedAccount": {
    "type": "object",
    "required": [
     "_id",
     "ownerUser"
    ],
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId"
     },
     "accepted": {
      "type": "boolean"
     },
     "accessLevel": {
      "type": "string",
      "description": "\`administrator\`, \`manage\`, \`monitor\`, or \`tile\` for single integrations."
     },
     "integrationAccessLevel": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "ownerUser": {
      "$ref": "#/components/schemas/Owner"
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     }
    }
   },
   "StackShare": {
    "type": "object",
    "required": [
     "_id",
     "ownerUser",
     "stack"
    ],
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId"
     },
     "accepted": {
      "type": "boolean"
     },
     "ownerUser": {
      "$ref": "#/components/schemas/Owner"
     },
     "stack": {
      "type": "object",
      "properties": {
       "_id": {
        "type": "string",
        "format": "objectId"
       },
       "name": {
        "type": "string"
       },
       "type": {
        "type": "string",
        "enum": [
         "server"
        ]
       }
      }
     }
    }
   },
   "Stack": {
    "type": "object",
    "required": [
     "_id",
     "name",
     "type"
    ],
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId"
     },
     "name": {
      "type": "string"
     },
     "type": {
      "type": "string",
      "enum": [
       "server"
      ]
     },
     "server": {
      "type": "object",
      "additionalProperties": true
     }
    }
   },
   "Integration": {
    "allOf": [
     {
      "$ref": "#/components/schemas/IntegrationFields"
     }
    ],
    "required": [
     "_id",
     "createdAt",
     "lastModified",
     "name"
    ]
   },
   "IntegrationInput": {
    "allOf": [
     {
      "$ref": "#/components/schemas/IntegrationFields"
     }
    ],
    "required": [
     "name"
    ]
   },
   "IntegrationListItem": {
    "description": "A list may leave out any other field, since it can be projected.",
    "allOf": [
     {
      "$ref": "#/components/schemas/IntegrationFields"
     }
    ],
    "required": [
     "_id",
     "name"
    ]
   },
   "IntegrationFields": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "description": "Set by the server. Send it back in a PUT to name the version that you read."
     },
     "lastModifiedBy": {
      "type": "string",
      "readOnly": true
     },
     "name": {
      "type": "string",
      "minLength": 1,
      "maxLength": 100
     },
     "description": {
      "type": "string",
      "maxLength": 5120
     },
     "readme": {
      "type": "string"
     },
     "externalId": {
      "type": "string"
     },
     "_registeredConnectionIds": {
      "type": "array",
      "items": {
       "type": "string",
       "format": "objectId"
      }
     },
     "_registeredLookupCacheIds": {
      "type": "array",
      "items": {
       "type": "string",
       "format": "objectId"
      },
      "readOnly": true
     },
     "flowGroupings": {
      "type": "array",
      "description": "Names must differ, and \`Unassigned\` is reserved.",
      "items": {
       "type": "object",
       "required": [
        "name"
       ],
       "properties": {
        "_id": {
         "type": "string",
         "format": "objectId"
        },
        "name": {
         "type": "string"
        },
        "settings": {
         "type": "object",
         "additionalProperties": true
        }
       }
      }
     },
     "apiGroupings": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "install": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "installSteps": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "uninstallSteps": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "changeEditionSteps": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "aliases": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "settings": {
      "type": "object",
      "additionalProperties": true
     },
     "_connectorId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "_sourceId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     }
    }
   },
   "Connection": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ConnectionFields"
     }
    ],
    "required": [
     "_id",
     "createdAt",
     "lastModified",
     "name",
     "type"
    ]
   },
   "ConnectionInput": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ConnectionFields"
     }
    ],
    "required": [
     "name",
     "type"
    ]
   },
   "ConnectionListItem": {
    "description": "A list may leave out any other field, since it can be projected.",
    "allOf": [
     {
      "$ref": "#/components/schemas/ConnectionFields"
     }
    ],
    "required": [
     "_id",
     "name",
     "type"
    ]
   },
   "ConnectionFields": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "description": "Set by the server. Send it back in a PUT to name the version that you read."
     },
     "lastModifiedBy": {
      "type": "string",
      "readOnly": true
     },
     "name": {
      "type": "string",
      "minLength": 1,
      "maxLength": 100
     },
     "type": {
      "type": "string",
      "description": "The block of the same name is required.",
      "enum": [
       "http",
       "ftp",
       "s3",
       "netsuite",
       "salesforce",
       "rdbms",
       "jdbc",
       "mongodb",
       "dynamodb",
       "as2",
       "van",
       "filesystem",
       "wrapper",
       "mcp",
       "rest"
      ]
     },
     "http": {
      "$ref": "#/components/schemas/HttpConnection"
     },
     "ftp": {
      "type": "object",
      "additionalProperties": true,
      "required": [
       "type",
       "hostURI",
       "username"
      ],
      "properties": {
       "type": {
        "type": "string",
        "enum": [
         "ftp",
         "sftp",
         "ftps"
        ]
       },
       "hostURI": {
        "type": "string"
       },
       "username": {
        "type": "string"
       },
       "port": {
        "type": "integer"
       },
       "password": {
        "$ref": "#/components/schemas/Secret"
       },
       "authKey": {
        "$ref": "#/components/schemas/Secret"
       }
      }
     },
     "s3": {
      "type": "object",
      "additionalProperties": true,
      "properties": {
       "authType": {
        "type": "string"
       },
       "accessKeyId": {
        "type": "string"
       },
       "secretAccessKey": {
        "$ref": "#/components/schemas/Secret"
       },
       "pingBucket": {
        "type": "string"
       }
      }
     },
     "netsuite": {
      "type": "object",
      "additionalProperties": true
     },
     "salesforce": {
      "type": "object",
      "additionalProperties": true
     },
     "rdbms": {
      "type": "object",
      "additionalProperties": true
     },
     "jdbc": {
      "type": "object",
      "additionalProperties": true
     },
     "mongodb": {
      "type": "object",
      "additionalProperties": true
     },
     "dynamodb": {
      "type": "object",
      "additionalProperties": true
     },
     "as2": {
      "type": "object",
      "additionalProperties": true
     },
     "van": {
      "type": "object",
      "additionalProperties": true
     },
     "filesystem": {
      "type": "object",
      "additionalProperties": true
     },
     "wrapper": {
      "type": "object",
      "additionalProperties": true
     },
     "mcp": {
      "type": "object",
      "additionalProperties": true
     },
     "rest": {
      "type": "object",
      "additionalProperties": true
     },
     "externalId": {
      "type": "string"
     },
     "assistant": {
      "type": "string"
     },
     "_agentId": {
      "type": "string",
      "format": "objectId",
      "description": "Required for \`filesystem\`."
     },
     "_borrowConcurrencyFromConnectionId": {
      "type": "string",
      "format": "objectId"
     },
     "autoRecoverRateLimitErrors": {
      "type": "boolean",
      "description": "True unless set."
     },
     "endUserProvidedFields": {
      "type": "array",
      "items": {}
     },
     "debugDate": {
      "type": "string",
      "format": "date-time"
     },
     "debugUntil": {
      "type": "string",
      "format": "date-time"
     },
     "settings": {
      "type": "object",
      "additionalProperties": true
     },
     "offline": {
      "type": "boolean",
      "readOnly": true
     },
     "needsAuthorization": {
      "type": "boolean",
      "readOnly": true
     },
     "_sourceId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "queues": {
      "type": "array",
      "readOnly": true,
      "items": {
       "type": "object",
       "properties": {
        "name": {
         "type": "string"
        },
        "size": {
         "type": "integer"
        }
       }
      }
     }
    }
   },
   "HttpConnection": {
    "type": "object",
    "additionalProperties": true,
    "required": [
     "baseURI",
     "mediaType"
    ],
    "properties": {
     "baseURI": {
      "type": "string",
      "minLength": 1
     },
     "mediaType": {
      "type": "string",
      "enum": [
       "json",
       "xml",
       "urlencoded",
       "form-data",
       "plaintext"
      ]
     },
     "auth": {
      "type": "object",
      "additionalProperties": true,
      "properties": {
       "type": {
        "type": "string",
        "enum": [
         "basic",
         "token",
         "oauth",
         "oauth1",
         "jwt",
         "jwtbearer",
         "cookie",
         "digest",
         "wsse",
         "custom",
         "specific"
        ]
       },
       "basic": {
        "type": "object",
        "properties": {
         "username": {
          "type": "string"
         },
         "password": {
          "$ref": "#/components/schemas/Secret"
         }
        }
       },
       "token": {
        "type": "object",
        "additionalProperties": true,
        "properties": {
         "token": {
          "$ref": "#/components/schemas/Secret"
         },
         "refreshToken": {
          "$ref": "#/components/schemas/Secret"
         },
         "location": {
          "type": "string"
         },
         "headerName": {
          "type": "string"
         },
         "scheme": {
          "type": "string"
         },
         "paramName": {
          "type": "string"
         }
        }
       }
      }
     },
     "headers": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "ping": {
      "type": "object",
      "additionalProperties": true,
      "properties": {
       "relativeURI": {
        "type": "string"
       },
       "method": {
        "type": "string"
       }
      }
     },
     "rateLimit": {
      "type": "object",
      "additionalProperties": true
     },
     "concurrencyLevel": {
      "type": "integer"
     },
     "targetConcurrencyLevel": {
      "type": "integer"
     },
     "encrypted": {
      "description": "Any secret data. It reads back as \`******\`."
     },
     "unencrypted": {
      "type": "object",
      "additionalProperties": true
     }
    }
   },
   "PingResult": {
    "type": "object",
    "properties": {
     "code": {
      "type": "integer",
      "description": "200 where the test passed."
     },
     "errors": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/Problem"
      }
     }
    }
   },
   "Export": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ExportFields"
     }
    ],
    "required": [
     "_id",
     "createdAt",
     "lastModified",
     "name"
    ]
   },
   "ExportInput": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ExportFields"
     }
    ],
    "required": [
     "name"
    ]
   },
   "ExportListItem": {
    "description": "A list may leave out any other field, since it can be projected.",
    "allOf": [
     {
      "$ref": "#/components/schemas/ExportFields"
     }
    ],
    "required": [
     "_id",
     "name"
    ]
   },
   "ExportFields": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "description": "Set by the server. Send it back in a PUT to name the version that you read."
     },
     "lastModifiedBy": {
      "type": "string",
      "readOnly": true
     },
     "name": {
      "type": "string",
      "minLength": 1,
      "maxLength": 100
     },
     "description": {
      "type": [
       "string",
       "null"
      ],
      "maxLength": 5120
     },
     "externalId": {
      "type": [
       "string",
       "null"
      ]
     },
     "_connectionId": {
      "type": "string",
      "format": "objectId",
      "description": "Required, except for webhook, simple and topic exports."
     },
     "adaptorType": {
      "type": "string",
      "description": "Inferred where it is left out.",
      "enum": [
       "HTTPExport",
       "FTPExport",
       "AS2Export",
       "S3Export",
       "NetSuiteExport",
       "NetSuiteHTTPExport",
       "SalesforceExport",
       "JDBCExport",
       "RDBMSExport",
       "MongodbExport",
       "DynamodbExport",
       "WrapperExport",
       "FileSystemExport",
       "TopicExport",
       "RESTExport",
       "SimpleExport",
       "WebhookExport"
      ]
     },
     "type": {
      "type": [
       "string",
       "null"
      ],
      "description": "Which records it reads. All of them, where it is left out.",
      "enum": [
       "webhook",
       "test",
       "delta",
       "once",
       "tranlinedelta",
       "simple",
       "blob",
       "distributed",
       "stream",
       "all",
       null
      ]
     },
     "http": {
      "type": "object",
      "additionalProperties": true,
      "properties": {
       "method": {
        "type": "string"
       },
       "relativeURI": {
        "type": "string"
       },
       "body": {
        "type": "string"
       }
      }
     },
     "ftp": {
      "type": "object",
      "additionalProperties": true
     },
     "s3": {
      "type": "object",
      "additionalProperties": true
     },
     "as2": {
      "type": "object",
      "additionalProperties": true
     },
     "file": {
      "type": "object",
      "additionalProperties": true
     },
     "netsuite": {
      "type": "object",
      "additionalProperties": true
     },
     "salesforce": {
      "type": "object",
      "additionalProperties": true
     },
     "rdbms": {
      "type": "object",
      "additionalProperties": true
     },
     "jdbc": {
      "type": "object",
      "additionalProperties": true
     },
     "mongodb": {
      "type": "object",
      "additionalProperties": true
     },
     "dynamodb": {
      "type": "object",
      "additionalProperties": true
     },
     "wrapper": {
      "type": "object",
      "additionalProperties": true
     },
     "filesystem": {
      "type": "object",
      "additionalProperties": true
     },
     "rest": {
      "type": "object",
      "additionalProperties": true
     },
     "webhook": {
      "type": "object",
      "additionalProperties": true
     },
     "delta": {
      "type": "object",
      "additionalProperties": true
     },
     "once": {
      "type": "object",
      "additionalProperties": true
     },
     "test": {
      "type": "object",
      "additionalProperties": true
     },
     "pageSize": {
      "type": [
       "integer",
       "null"
      ]
     },
     "isLookup": {
      "type": "boolean"
     },
     "skipRetries": {
      "type": "boolean"
     },
     "oneToMany": {
      "type": "boolean"
     },
     "filter": {
      "type": "object",
      "additionalProperties": true
     },
     "transform": {
      "type": "object",
      "additionalProperties": true
     },
     "traceKeyTemplate": {
      "type": "string"
     },
     "mockOutput": {},
     "hooks": {
      "type": "object",
      "properties": {
       "preSavePage": {
        "$ref": "#/components/schemas/Hook"
       },
       "preParse": {
        "$ref": "#/components/schemas/Hook"
       }
      }
     },
     "assistantMetadata": {
      "type": "object",
      "additionalProperties": true
     },
     "_ediProfileId": {
      "type": "string",
      "format": "objectId"
     },
     "asynchronous": {
      "type": "boolean",
      "readOnly": true
     },
     "settings": {
      "type": "object",
      "additionalProperties": true
     },
     "debugUntil": {
      "type": "string",
      "format": "date-time"
     },
     "apiIdentifier": {
      "type": "string",
      "readOnly": true
     },
     "_sourceId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "_templateId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     }
    }
   },
   "Import": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ImportFields"
     }
    ],
    "required": [
     "_id",
     "createdAt",
     "lastModified",
     "name",
     "apiIdentifier"
    ]
   },
   "ImportInput": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ImportFields"
     }
    ],
    "required": [
     "name"
    ],
    "properties": {
     "name": {
      "type": "string",
      "minLength": 1
     }
    }
   },
   "ImportListItem": {
    "description": "A list may leave out any other field, since it can be projected.",
    "allOf": [
     {
      "$ref": "#/components/schemas/ImportFields"
     }
    ],
    "required": [
     "_id",
     "name"
    ]
   },
   "ImportFields": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "description": "Set by the server. Send it back in a PUT to name the version that you read."
     },
     "lastModifiedBy": {
      "type": "string",
      "readOnly": true
     },
     "name": {
      "type": "string",
      "maxLength": 100
     },
     "description": {
      "type": [
       "string",
       "null"
      ],
      "maxLength": 5120
     },
     "externalId": {
      "type": [
       "string",
       "null"
      ]
     },
     "_connectionId": {
      "type": "string",
      "format": "objectId",
      "description": "Required, except for tool, agent, guardrail and topic imports."
     },
     "_integrationId": {
      "type": [
       "string",
       "null"
      ],
      "format": "objectId"
     },
     "adaptorType": {
      "type": "string",
      "description": "Inferred where it is left out.",
      "enum": [
       "HTTPImport",
       "FTPImport",
       "AS2Import",
       "S3Import",
       "NetSuiteImport",
       "NetSuiteHTTPImport",
       "SalesforceImport",
       "JDBCImport",
       "RDBMSImport",
       "MongodbImport",
       "DynamodbImport",
       "WrapperImport",
       "FileSystemImport",
       "TopicImport",
       "RESTImport",
       "NetSuiteDistributedImport",
       "AiAgentImport",
       "GuardrailImport",
       "ToolImport"
      ]
     },
     "http": {
      "type": "object",
      "description": "These are arrays here, and strings on an export.",
      "additionalProperties": true,
      "properties": {
       "method": {
        "type": "array",
        "items": {
         "type": "string"
        }
       },
       "relativeURI": {
        "type": "array",
        "items": {
         "type": "string"
        }
       },
       "body": {
        "type": "array",
        "items": {
         "type": "string"
        }
       }
      }
     },
     "ftp": {
      "type": "object",
      "additionalProperties": true
     },
     "s3": {
      "type": "object",
      "additionalProperties": true
     },
     "as2": {
      "type": "object",
      "additionalProperties": true
     },
     "file": {
      "type": "object",
      "additionalProperties": true
     },
     "netsuite": {
      "type": "object",
      "additionalProperties": true
     },
     "salesforce": {
      "type": "object",
      "additionalProperties": true
     },
     "rdbms": {
      "type": "object",
      "additionalProperties": true
     },
     "jdbc": {
      "type": "object",
      "additionalProperties": true
     },
     "mongodb": {
      "type": "object",
      "additionalProperties": true
     },
     "dynamodb": {
      "type": "object",
      "additionalProperties": true
     },
     "wrapper": {
      "type": "object",
      "additionalProperties": true
     },
     "filesystem": {
      "type": "object",
      "additionalProperties": true
     },
     "rest": {
      "type": "object",
      "additionalProperties": true
     },
     "netsuite_da": {
      "type": "object",
      "additionalProperties": true
     },
     "ignoreExisting": {
      "type": "boolean"
     },
     "distributed": {
      "type": "boolean"
     },
     "mapping": {
      "type": "object",
      "additionalProperties": true,
      "properties": {
       "fields": {
        "type": "array",
        "items": {
         "type": "object",
         "additionalProperties": true,
         "properties": {
          "extract": {
           "type": "string"
          },
          "generate": {
           "type": "string"
          }
         }
        }
       }
      }
     },
     "mappings": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "sampleData": {},
     "mockResponse": {},
     "hooks": {
      "type": "object",
      "properties": {
       "preMap": {
        "$ref": "#/components/schemas/Hook"
       },
       "postMap": {
        "$ref": "#/components/schemas/Hook"
       },
       "postSubmit": {
        "$ref": "#/components/schemas/Hook"
       },
       "postAggregate": {
        "$ref": "#/components/schemas/Hook"
       }
      }
     },
     "settings": {
      "type": "object",
      "additionalProperties": true
     },
     "debugUntil": {
      "type": "string",
      "format": "date-time"
     },
     "apiIdentifier": {
      "type": "string",
      "readOnly": true
     },
     "_sourceId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "_templateId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     }
    }
   },
   "Flow": {
    "allOf": [
     {
      "$ref": "#/components/schemas/FlowFields"
     }
    ],
    "required": [
     "_id",
     "createdAt",
     "lastModified",
     "name",
     "disabled",
     "logging"
    ]
   },
   "FlowInput": {
    "allOf": [
     {
      "$ref": "#/components/schemas/FlowFields"
     }
    ],
    "required": [
     "name"
    ],
    "properties": {
     "name": {
      "type": "string",
      "minLength": 1
     }
    }
   },
   "FlowListItem": {
    "description": "A list may leave out any other field, since it can be projected.",
    "allOf": [
     {
      "$ref": "#/components/schemas/FlowFields"
     }
    ],
    "required": [
     "_id",
     "name"
    ]
   },
   "FlowFields": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "description": "Set by the server. Send it back in a PUT to name the version that you read."
     },
     "lastModifiedBy": {
      "type": "string",
      "readOnly": true
     },
     "name": {
      "type": "string",
      "maxLength": 150
     },
     "description": {
      "type": "string",
      "maxLength": 5120
     },
     "externalId": {
      "type": [
       "string",
       "null"
      ]
     },
     "_integrationId": {
      "type": [
       "string",
       "null"
      ],
      "format": "objectId",
      "description": "Without one the flow is standalone."
     },
     "_flowGroupingId": {
      "type": [
       "string",
       "null"
      ],
      "format": "objectId"
     },
     "disabled": {
      "type": "boolean",
      "description": "False unless set."
     },
     "schedule": {
      "type": [
       "string",
       "null"
      ],
      "description": "\`? minute hour day month weekday\`. The server may move it five minutes later."
     },
     "timezone": {
      "type": [
       "string",
       "null"
      ]
     },
     "pageGenerators": {
      "type": "array",
      "items": {
       "type": "object",
       "required": [
        "_exportId"
       ],
       "properties": {
        "_exportId": {
         "type": "string",
         "format": "objectId"
        },
        "schedule": {
         "type": [
          "string",
          "null"
         ]
        },
        "skipRetries": {
         "type": "boolean"
        }
       }
      }
     },
     "pageProcessors": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/PageProcessor"
      }
     },
     "routers": {
      "type": "array",
      "description": "A flow has these or \`pageProcessors\`, never both.",
      "items": {
       "type": "object",
       "additionalProperties": true,
       "properties": {
        "id": {
         "type": "string"
        },
        "name": {
         "type": "string"
        },
        "routeRecordsTo": {
         "type": "string"
        },
        "routeRecordsUsing": {
         "type": "string"
        },
        "branches": {
         "type": "array",
         "items": {
          "type": "object",
          "additionalProperties": true,
          "properties": {
           "name": {
            "type": "string"
           },
           "inputFilter": {
            "type": "object",
            "additionalProperties": true
           },
           "pageProcessors": {
            "type": "array",
            "items": {
             "$ref": "#/components/schemas/PageProcessor"
            }
           },
           "nextRouterId": {
            "type": "string"
           }
          }
         }
        }
       }
      }
     },
     "_exportId": {
      "type": "string",
      "format": "objectId",
      "description": "The older form of a single source."
     },
     "_importId": {
      "type": "string",
      "format": "objectId",
      "description": "The older form of a single destination."
     },
     "_runNextFlowIds": {
      "type": [
       "array",
       "null"
      ],
      "items": {
       "type": "string",
       "format": "objectId"
      }
     },
     "runPageGeneratorsInParallel": {
      "type": "boolean"
     },
     "autoResolveMatchingTraceKeys": {
      "type": "boolean",
      "description": "True unless set."
     },
     "aiDescription": {},
     "settings": {
      "type": "object",
      "additionalProperties": true
     },
     "logging": {
      "type": "object",
      "description": "Only PATCH sets it.",
      "readOnly": true,
      "properties": {
       "mode": {
        "type": "string"
       },
       "debugUntil": {
        "type": "string",
        "format": "date-time"
       }
      }
     },
     "lastExecutedAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "resolvedAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "free": {
      "type": "boolean",
      "readOnly": true
     },
     "_sourceId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     }
    }
   },
   "PageProcessor": {
    "type": "object",
    "required": [
     "type"
    ],
    "properties": {
     "type": {
      "type": "string",
      "enum": [
       "import",
       "export"
      ],
      "description": "Says which of the two ids is required."
     },
     "_importId": {
      "type": "string",
      "format": "objectId"
     },
     "_exportId": {
      "type": "string",
      "format": "objectId"
     },
     "proceedOnFailure": {
      "type": "boolean"
     },
     "responseMapping": {
      "type": "object",
      "additionalProperties": true
     },
     "hooks": {
      "type": "object",
      "additionalProperties": {
       "$ref": "#/components/schemas/Hook"
      }
     }
    }
   },
   "FlowRunInput": {
    "type": "object",
    "properties": {
     "export": {
      "type": "object",
      "properties": {
       "startDate": {
        "type": "string"
       },
       "endDate": {
        "type": "string"
       }
      }
     },
     "_exportIds": {
      "type": "array",
      "items": {
       "type": "string",
       "format": "objectId"
      },
      "description": "Run only these sources."
     }
    }
   },
   "FlowRun": {
    "type": "object",
    "required": [
     "_jobId"
    ],
    "properties": {
     "_jobId": {
      "type": "string",
      "format": "objectId"
     }
    }
   },
   "Job": {
    "type": "object",
    "required": [
     "_id",
     "type",
     "status",
     "createdAt",
     "lastModified"
    ],
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId"
     },
     "type": {
      "type": "string",
      "enum": [
       "flow",
       "retry",
       "bulk_retry",
       "export",
       "import"
      ],
      "description": "The last two are the steps of a run."
     },
     "status": {
      "type": "string",
      "description": "The last three are final. A \`completed\` job may still have \`numError\` above 0.",
      "enum": [
       "queued",
       "running",
       "retrying",
       "canceling",
       "completed",
       "failed",
       "canceled"
      ]
     },
     "_flowId": {
      "type": "string",
      "format": "objectId"
     },
     "_integrationId": {
      "type": "string",
      "format": "objectId"
     },
     "_exportId": {
      "type": "string",
      "format": "objectId"
     },
     "_importId": {
      "type": "string",
      "format": "objectId"
     },
     "_flowJobId": {
      "type": "string",
      "format": "objectId",
      "description": "The run that a step belongs to."
     },
     "numSuccess": {
      "type": "integer",
      "description": "A run counts each record once for every step."
     },
     "numError": {
      "type": "integer"
     },
     "numIgnore": {
      "type": "integer"
     },
     "numOpenError": {
      "type": "integer"
     },
     "numResolved": {
      "type": "integer"
     },
     "numPagesGenerated": {
      "type": "integer"
     },
     "numPagesProcessed": {
      "type": "integer"
     },
     "numExport": {
      "type": "integer"
     },
     "oIndex": {
      "type": "integer"
     },
     "doneExporting": {
      "type": "boolean"
     },
     "retriable": {
      "type": "boolean"
     },
     "createdAt": {
      "type": "string",
      "format": "date-time"
     },
     "lastModified": {
      "type": "string",
      "format": "date-time"
     },
     "startedAt": {
      "type": "string",
      "format": "date-time"
     },
     "endedAt": {
      "type": "string",
      "format": "date-time"
     },
     "purgeAt": {
      "type": "string",
      "format": "date-time"
     },
     "triggeredBy": {
      "type": "string"
     },
     "canceledBy": {
      "type": "string"
     },
     "files": {
      "type": "array",
      "items": {
       "type": "object",
       "properties": {
        "id": {
         "type": "string"
        },
        "host": {
         "type": "string"
        },
        "name": {
         "type": "string"
        }
       }
      }
     }
    }
   },
   "JobFilesInput": {
    "type": "object",
    "required": [
     "fileIds"
    ],
    "properties": {
     "fileIds": {
      "type": "array",
      "items": {
       "type": "string"
      }
     }
    }
   },
   "SignedUrls": {
    "type": "object",
    "required": [
     "signedURLs"
    ],
    "properties": {
     "signedURLs": {
      "type": "array",
      "items": {
       "type": "string"
      }
     }
    }
   },
   "FlowError": {
    "type": "object",
    "required": [
     "errorId",
     "occurredAt",
     "message"
    ],
    "properties": {
     "errorId": {
      "type": "string"
     },
     "retryDataKey": {
      "type": "string",
      "description": "Absent where the record cannot be retried."
     },
     "occurredAt": {
      "type": "string",
      "format": "date-time"
     },
     "code": {
      "type": "string"
     },
     "message": {
      "type": "string"
     },
     "traceKey": {
      "type": "string"
     },
     "source": {
      "type": "string"
     },
     "classification": {
      "type": "string"
     },
     "classifiedBy": {
      "type": "string"
     },
     "oIndex": {
      "type": "string"
     },
     "exportDataURI": {
      "type": "string"
     },
     "reqAndResKey": {
      "type": "string"
     },
     "resolvedBy": {
      "type": "string"
     },
     "_flowJobId": {
      "type": "string",
      "format": "objectId"
     },
     "retryAt": {
      "type": "string",
      "format": "date-time"
     },
     "resolvedAt": {
      "type": "string",
      "format": "date-time"
     },
     "purgeAt": {
      "type": "string",
      "format": "date-time"
     }
    }
   },
   "FlowErrorPage": {
    "type": "object",
    "required": [
     "errors"
    ],
    "properties": {
     "errors": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/FlowError"
      }
     },
     "nextPageURL": {
      "type": "string",
      "description": "Present while there is more. It may be relative."
     }
    }
   },
   "ResolvedFlowErrorPage": {
    "type": "object",
    "required": [
     "resolved"
    ],
    "properties": {
     "resolved": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/FlowError"
      }
     },
     "nextPageURL": {
      "type": "string",
      "description": "Present while there is more. It may be relative."
     }
    }
   },
   "FlowErrorCounts": {
    "type": "object",
    "required": [
     "flowErrors"
    ],
    "properties": {
     "flowErrors": {
      "type": "array",
      "items": {
       "type": "object",
       "required": [
        "_expOrImpId",
        "numError"
       ],
       "properties": {
        "_expOrImpId": {
         "type": "string",
         "format": "objectId"
        },
        "numError": {
         "type": "integer"
        }
       }
      }
     }
    }
   },
   "ResolveInput": {
    "type": "object",
    "properties": {
     "errors": {
      "type": "array",
      "items": {
       "type": "string"
      },
      "description": "The \`errorId\` of each."
     },
     "selectAll": {
      "type": "boolean"
     },
     "lastErrorAt": {
      "type": "string",
      "format": "date-time",
      "description": "Bounds \`selectAll\`."
     }
    }
   },
   "RetryInput": {
    "type": "object",
    "properties": {
     "retryDataKeys": {
      "type": "array",
      "items": {
       "type": "string"
      }
     },
     "selectAll": {
      "type": "boolean"
     },
     "lastErrorAt": {
      "type": "string",
      "format": "date-time",
      "description": "Bounds \`selectAll\`."
     }
    }
   },
   "Script": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ScriptFields"
     }
    ],
    "required": [
     "_id",
     "createdAt",
     "lastModified",
     "name"
    ]
   },
   "ScriptInput": {
    "allOf": [
     {
      "$ref": "#/components/schemas/ScriptFields"
     }
    ],
    "required": [
     "name"
    ]
   },
   "ScriptListItem": {
    "description": "A list may leave out any other field, since it can be projected.",
    "allOf": [
     {
      "$ref": "#/components/schemas/ScriptFields"
     }
    ],
    "required": [
     "_id",
     "name"
    ]
   },
   "ScriptFields": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "description": "Set by the server. Send it back in a PUT to name the version that you read."
     },
     "lastModifiedBy": {
      "type": "string",
      "readOnly": true
     },
     "name": {
      "type": "string",
      "minLength": 1,
      "maxLength": 100
     },
     "content": {
      "type": "string"
     },
     "description": {
      "type": "string",
      "maxLength": 1024
     },
     "postResponseHookToProcessOnChildRecord": {
      "type": "boolean"
     },
     "debugUntil": {
      "type": "string",
      "format": "date-time",
      "readOnly": true,
      "description": "Only PATCH sets it."
     },
     "_sourceId": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     }
    }
   },
   "FileDefinition": {
    "allOf": [
     {
      "$ref": "#/components/schemas/FileDefinitionFields"
     }
    ],
    "required": [
     "_id",
     "createdAt",
     "lastModified",
     "name",
     "version",
     "format"
    ]
   },
   "FileDefinitionInput": {
    "allOf": [
     {
      "$ref": "#/components/schemas/FileDefinitionFields"
     }
    ],
    "required": [
     "name",
     "version",
     "format",
     "rules"
    ]
   },
   "FileDefinitionReplacement": {
    "allOf": [
     {
      "$ref": "#/components/schemas/FileDefinitionFields"
     }
    ],
    "required": [
     "name",
     "version",
     "format"
    ]
   },
   "FileDefinitionListItem": {
    "description": "A list may leave out any other field, since it can be projected.",
    "allOf": [
     {
      "$ref": "#/components/schemas/FileDefinitionFields"
     }
    ],
    "required": [
     "_id",
     "name"
    ]
   },
   "FileDefinitionFields": {
    "type": "object",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId",
      "readOnly": true
     },
     "createdAt": {
      "type": "string",
      "format": "date-time",
      "readOnly": true
     },
     "lastModified": {
      "type": "string",
      "format": "date-time",
      "description": "Set by the server. Send it back in a PUT to name the version that you read."
     },
     "lastModifiedBy": {
      "type": "string",
      "readOnly": true
     },
     "name": {
      "type": "string",
      "minLength": 1,
      "maxLength": 100
     },
     "version": {
      "type": "string",
      "enum": [
       "1",
       "2"
      ]
     },
     "format": {
      "type": "string",
      "enum": [
       "delimited",
       "delimited/x12",
       "delimited/edifact",
       "fixed"
      ]
     },
     "rules": {
      "description": "At most 20 KB. Celigo's sources show both a list of rules and a single one.",
      "anyOf": [
       {
        "type": "array",
        "items": {
         "$ref": "#/components/schemas/FileRule"
        }
       },
       {
        "$ref": "#/components/schemas/FileRule"
       }
      ]
     },
     "globalId": {
      "type": "string",
      "description": "The standard that an X12 or EDIFACT definition follows. Required for those, and never changes."
     },
     "delimited": {
      "type": "object",
      "properties": {
       "rowDelimiter": {
        "type": "string"
       },
       "colDelimiter": {
        "type": "string"
       },
       "compositeDelimiter": {
        "type": "string"
       },
       "rowSuffix": {
        "type": "string"
       }
      }
     },
     "fixed": {
      "type": "object",
      "description": "The \`fixed\` format needs \`rowDelimiter\` and \`paddingChar\`.",
      "properties": {
       "rowDelimiter": {
        "type": "string"
       },
       "paddingChar": {
        "type": "string"
       },
       "rowSuffix": {
        "type": "string"
       }
      }
     },
     "description": {
      "type": "string",
      "maxLength": 10240
     },
     "externalId": {
      "type": "string"
     },
     "documentType": {
      "type": "string",
      "enum": [
       "997",
       "CONTRL"
      ]
     },
     "skipEDIValidation": {
      "type": "boolean"
     },
     "skipEDIProfileValidation": {
      "type": "boolean"
     },
     "skipEmptyEndColDelimiter": {
      "type": "boolean"
     },
     "skipIntermittentEmptyLines": {
      "type": "boolean"
     },
     "escapeReleaseChar": {
      "type": "boolean"
     },
     "strict": {
      "type": "boolean"
     }
    }
   },
   "FileRule": {
    "type": "object",
    "additionalProperties": true,
    "properties": {
     "elements": {
      "type": "array",
      "items": {
       "type": "object",
       "additionalProperties": true
      }
     },
     "children": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/FileRule"
      }
     },
     "container": {
      "type": "boolean"
     },
     "maxOccurrence": {
      "type": "integer"
     }
    }
   },
   "StateKeys": {
    "type": "object",
    "required": [
     "keys"
    ],
    "properties": {
     "keys": {
      "type": "array",
      "items": {
       "type": "string"
      }
     }
    }
   },
   "StateValue": {
    "description": "An object or an array, not empty.",
    "anyOf": [
     {
      "type": "object",
      "additionalProperties": true
     },
     {
      "type": "array",
      "items": {}
     }
    ]
   },
   "UserAccess": {
    "type": "object",
    "properties": {
     "accessLevel": {
      "type": "string",
      "enum": [
       "monitor",
       "manage",
       "administrator",
       "none"
      ],
      "description": "\`none\` is only ever read."
     },
     "integrationAccessLevel": {
      "type": "array",
      "items": {
       "type": "object",
       "required": [
        "_integrationId",
        "accessLevel"
       ],
       "properties": {
        "_integrationId": {
         "type": "string",
         "format": "objectId"
        },
        "accessLevel": {
         "type": "string",
         "enum": [
          "monitor",
          "manage"
         ]
        }
       }
      }
     },
     "accountMFARequired": {
      "type": "boolean"
     },
     "accountSSORequired": {
      "type": "boolean"
     },
     "allowToEditRetryData": {
      "type": "boolean"
     },
     "allowIntegrationWorkspaceCreation": {
      "type": "boolean"
     }
    }
   },
   "User": {
    "allOf": [
     {
      "$ref": "#/components/schemas/UserAccess"
     },
     {
      "type": "object",
      "required": [
       "_id",
       "sharedWithUser",
       "integrationAccessLevel"
      ],
      "properties": {
       "_id": {
        "type": "string",
        "format": "objectId",
        "description": "The id for paths, unlike \`sharedWithUser._id\`."
       },
       "sharedWithUser": {
        "type": "object",
        "required": [
         "_id",
         "email"
        ],
        "properties": {
         "_id": {
          "type": "string",
          "format": "objectId"
         },
         "email": {
          "type": "string"
         },
         "name": {
          "type": "string"
         },
         "lastSignIn": {
          "type": "string",
          "format": "date-time"
         },
         "allowedToResetMFA": {
          "type": "boolean"
         },
         "accountSSOLinked": {
          "type": "string",
          "enum": [
           "not_linked",
           "this_account",
           "other_account"
          ]
         }
        }
       },
       "accepted": {
        "type": "boolean"
       },
       "dismissed": {
        "type": "boolean"
       },
       "disabled": {
        "type": "boolean"
       },
       "userType": {
        "type": "string",
        "enum": [
         "workspace",
         "end-user"
        ]
       },
       "createdAt": {
        "type": "string",
        "format": "date-time"
       },
       "lastModified": {
        "type": "string",
        "format": "date-time"
       },
       "lastSignIn": {
        "type": "string",
        "format": "date-time"
       }
      }
     }
    ]
   },
   "Invitation": {
    "allOf": [
     {
      "$ref": "#/components/schemas/UserAccess"
     },
     {
      "type": "object",
      "required": [
       "email"
      ],
      "properties": {
       "email": {
        "type": "string",
        "format": "email"
       }
      }
     }
    ]
   },
   "Invitations": {
    "allOf": [
     {
      "$ref": "#/components/schemas/UserAccess"
     },
     {
      "type": "object",
      "required": [
       "emails"
      ],
      "properties": {
       "emails": {
        "type": "array",
        "minItems": 1,
        "items": {
         "type": "string",
         "format": "email"
        }
       }
      }
     }
    ]
   },
   "InvitationResult": {
    "type": "object",
    "required": [
     "statusCode"
    ],
    "properties": {
     "statusCode": {
      "type": "integer"
     },
     "doc": {
      "$ref": "#/components/schemas/User"
     },
     "errors": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/Problem"
      }
     }
    }
   },
   "EdiFileType": {
    "type": "string",
    "enum": [
     "X12",
     "EDIFACT"
    ]
   },
   "EdiDirection": {
    "type": "string",
    "enum": [
     "Inbound",
     "Outbound"
    ]
   },
   "FaStatus": {
    "type": "string",
    "description": "The state of the functional acknowledgement (a 997 or a CONTRL).",
    "enum": [
     "inProgress",
     "notApplicable",
     "notReceived",
     "received",
     "rejected"
    ]
   },
   "EDITransaction": {
    "type": "object",
    "description": "One X12 transaction set or EDIFACT message. Both families use the same fields.",
    "properties": {
     "_id": {
      "type": "string",
      "format": "objectId"
     },
     "_userId": {
      "type": "string",
      "format": "objectId"
     },
     "_integrationId": {
      "type": "string",
      "format": "objectId"
     },
     "_flowJobId": {
      "type": "string",
      "format": "objectId"
     },
     "fileType": {
      "$ref": "#/components/schemas/EdiFileType"
     },
     "documentType": {
      "type": "string"
     },
     "documentNumber": {
      "type": "string"
     },
     "direction": {
      "$ref": "#/components/schemas/EdiDirection"
     },
     "faStatus": {
      "$ref": "#/components/schemas/FaStatus"
     },
     "s3Key": {
      "type": "string",
      "description": "The file's id among those of the job \`_flowJobId\`."
     },
     "isaSenderId": {
      "type": "string",
      "description": "Padded with spaces to 15 characters in X12."
     },
     "isaReceiverId": {
      "type": "string",
      "description": "Padded with spaces to 15 characters in X12."
     },
     "gsSenderId": {
      "type": "string"
     },
     "gsReceiverId": {
      "type": "string"
     },
     "controlNumber": {
      "type": "object",
      "properties": {
       "interchange": {
        "type": "string"
       },
       "group": {
        "type": "string"
       },
       "transactionSet": {
        "type": "string",
        "description": "May still end in a segment terminator or a carriage return."
       }
      }
     },
     "lastModified": {
      "type": "string",
      "format": "date-time"
     }
    }
   },
   "EDITransactionsQueryRequest": {
    "type": "object",
    "properties": {
     "fileType": {
      "$ref": "#/components/schemas/EdiFileType"
     },
     "direction": {
      "$ref": "#/components/schemas/EdiDirection"
     },
     "documentType": {
      "type": "string"
     },
     "documentNumber": {
      "type": "string"
     },
     "_integrationId": {
      "type": "string",
      "format": "objectId"
     },
     "startDate": {
      "type": "integer",
      "format": "int64",
      "description": "The earliest \`lastModified\`, in epoch milliseconds."
     },
     "endDate": {
      "type": "integer",
      "format": "int64",
      "description": "The latest. It must come after \`startDate\`."
     },
     "limit": {
      "type": "integer",
      "minimum": 0,
      "maximum": 1000
     }
    }
   },
   "EDITransactionsQueryResponse": {
    "type": "object",
    "required": [
     "ediTransactions"
    ],
    "properties": {
     "ediTransactions": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/EDITransaction"
      }
     }
    }
   },
   "EDITransactionsPatchRequest": {
    "type": "object",
    "required": [
     "ediTransactions",
     "fileType"
    ],
    "properties": {
     "fileType": {
      "$ref": "#/components/schemas/EdiFileType"
     },
     "ediTransactions": {
      "type": "array",
      "items": {
       "type": "object",
       "required": [
        "_id"
       ],
       "properties": {
        "_id": {
         "type": "string"
        },
        "faStatus": {
         "$ref": "#/components/schemas/FaStatus"
        }
       }
      }
     }
    }
   },
   "EDITransactionsPatchResponse": {
    "type": "object",
    "properties": {
     "ediTransactions": {
      "type": "array",
      "items": {
       "$ref": "#/components/schemas/EDITransaction"
      }
     }
    }
   },
   "FaDetailsResponse": {
    "type": "object",
    "properties": {
     "faDetails": {
      "type": "object",
      "properties": {
       "Interchange Control Number": {
        "type": "string"
       },
       "Group": {
        "type": "array",
        "items": {
         "$ref": "#/components/schemas/FaGroup"
        }
       }
      }
     }
    }
   },
   "FaGroup": {
    "type": "object",
    "properties": {
     "Group Control Number": {
      "type": "string"
     },
     "Identifier Code": {
      "type": "string"
     },
     "Transaction": {
      "type": "array",
      "items": {
       "type": "object",
       "properties": {
        "Transaction set Control Number": {
         "type": "string"
        },
        "Document Type": {
         "type": "string"
        },
        "Errors": {
         "type": "array",
         "items": {
          "type": "object",
          "properties": {
           "Segment ID": {
            "type": "string"
           },
           "Element ID": {
            "type": "string"
           },
           "Error message": {
            "type": "string"
           },
           "Data in error": {
            "type": "string"
           },
           "Segment error": {
            "type": "string"
           }
          }
         }
        }
       }
      }
     }
    }
   }
  }
 }
}`;
