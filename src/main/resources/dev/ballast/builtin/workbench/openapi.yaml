openapi: 3.0.3
info:
  title: Ballast workbench
  version: "1"
  description: >-
    Upload a quarter's files, close it, fetch its outputs and record it. An approval needs a person, so it has no
    route here. A later release may add fields and routes, but keeps these.
servers:
  - url: /api/v1
security:
  - bearer: []
paths:
  /openapi.yaml:
    get:
      summary: This description
      security: []
      responses:
        "200": {description: The description}
  /undertakings:
    get:
      summary: The undertakings in which the caller has a role
      responses:
        "200":
          description: Each with the caller's roles, and the dates of its quarters, newest first
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    id: {type: string}
                    name: {type: string}
                    roles: {type: array, items: {type: string, enum: [reader, preparer, reviewer]}}
                    quarters: {type: array, items: {type: string, format: date}}
        default: {$ref: "#/components/responses/Failure"}
  /undertakings/{undertaking}/quarters:
    parameters:
      - $ref: "#/components/parameters/undertaking"
    post:
      summary: Start a quarter from the one before it. Needs a preparer
      parameters:
        - {name: date, in: query, required: true, schema: {type: string, format: date}}
      responses:
        "201": {$ref: "#/components/responses/Quarter"}
        default: {$ref: "#/components/responses/Failure"}
  /undertakings/{undertaking}/quarters/{quarter}:
    parameters:
      - $ref: "#/components/parameters/undertaking"
      - $ref: "#/components/parameters/quarter"
    get:
      summary: A quarter's files and its recorded closes
      responses:
        "200": {$ref: "#/components/responses/Quarter"}
        default: {$ref: "#/components/responses/Failure"}
  /undertakings/{undertaking}/quarters/{quarter}/files/{name}:
    parameters:
      - $ref: "#/components/parameters/undertaking"
      - $ref: "#/components/parameters/quarter"
      - $ref: "#/components/parameters/name"
    get:
      summary: One of the quarter's own files
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Failure"}
    put:
      summary: Upload a file, as the Data page does. It does not start a close. Needs a preparer
      parameters:
        - name: If-Match
          in: header
          description: To replace a file, give the quarter's revision. With * it is replaced whatever has changed.
          schema: {type: string}
      requestBody:
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        "200":
          description: The file is on the disk
          content:
            application/json:
              schema:
                type: object
                properties:
                  revision: {type: string}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Failure"}
  /undertakings/{undertaking}/quarters/{quarter}/work/{task}:
    parameters:
      - $ref: "#/components/parameters/undertaking"
      - $ref: "#/components/parameters/quarter"
      - $ref: "#/components/parameters/task"
      - $ref: "#/components/parameters/regime"
    post:
      summary: Start the work. Needs a preparer or a reviewer
      responses:
        "202": {$ref: "#/components/responses/Work"}
        default: {$ref: "#/components/responses/Failure"}
    get:
      summary: Where the work stands
      responses:
        "200": {$ref: "#/components/responses/Work"}
        default: {$ref: "#/components/responses/Failure"}
  /undertakings/{undertaking}/quarters/{quarter}/work/{task}/files/{name}:
    parameters:
      - $ref: "#/components/parameters/undertaking"
      - $ref: "#/components/parameters/quarter"
      - $ref: "#/components/parameters/task"
      - $ref: "#/components/parameters/name"
      - $ref: "#/components/parameters/regime"
    get:
      summary: An output. The answer is 409 unless the work is done and up to date
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Failure"}
  /undertakings/{undertaking}/quarters/{quarter}/record:
    parameters:
      - $ref: "#/components/parameters/undertaking"
      - $ref: "#/components/parameters/quarter"
    post:
      summary: Close the quarter and record it in the ledger, as a new version. Needs a preparer
      parameters:
        - {name: revision, in: query, required: true, schema: {type: string}, description: That of the inputs to record}
        - {name: reason, in: query, schema: {type: string}, description: Needed to restate an approved close}
        - {name: name, in: query, schema: {type: string}, description: The preparer's name. Needed only without sign-in}
      responses:
        "202": {$ref: "#/components/responses/Work"}
        default: {$ref: "#/components/responses/Failure"}
    get:
      summary: Where the recording stands
      responses:
        "200": {$ref: "#/components/responses/Work"}
        default: {$ref: "#/components/responses/Failure"}
  /undertakings/{undertaking}/closes/{close}/files/{name}:
    parameters:
      - $ref: "#/components/parameters/undertaking"
      - {name: close, in: path, required: true, schema: {type: integer}}
      - $ref: "#/components/parameters/name"
    get:
      summary: An output of a recorded close, such as qrt.xbrl
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Failure"}
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: For a team, an access token of the identity provider. Alone, the token of the printed link.
  parameters:
    undertaking: {name: undertaking, in: path, required: true, schema: {type: string}}
    quarter: {name: quarter, in: path, required: true, schema: {type: string, format: date}}
    name: {name: name, in: path, required: true, schema: {type: string}}
    task:
      name: task
      in: path
      required: true
      schema:
        type: string
        enum: [close, model-runs, stress-runs, blank-templates, bridge, sensitivities, what-ifs, contributions, pack]
    regime:
      name: regime
      in: query
      description: A built-in id, own.ID or installed.FILE. Without it, the case's own regime.
      schema: {type: string}
  schemas:
    Problem:
      type: object
      properties:
        message: {type: string}
        location:
          type: object
          properties:
            file: {type: string}
            sheet: {type: string}
            row: {type: integer, description: 0 for the whole file}
            column: {type: string}
            id: {type: string}
  responses:
    File:
      description: The file
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
    Quarter:
      description: The quarter
      content:
        application/json:
          schema:
            type: object
            properties:
              date: {type: string, format: date}
              revision: {type: string, description: Changes whenever an input does}
              files: {type: array, items: {type: string}}
              closes:
                type: array
                items:
                  type: object
                  properties:
                    id: {type: integer}
                    version: {type: integer}
                    state: {type: string, description: "recorded, approved, replaced by N or restated by N"}
                    status: {type: string, enum: [fileable, pro-forma]}
                    hash: {type: string}
    Work:
      description: The state of the work. Ask again while it is running.
      content:
        application/json:
          schema:
            type: object
            properties:
              state: {type: string, enum: [not-started, running, done, out-of-date, failed, stopped]}
              message: {type: string}
              problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
              files: {type: array, items: {type: string}}
              close:
                type: object
                nullable: true
                description: Only for a close that is done
                properties:
                  regime: {type: string}
                  status: {type: string, enum: [fileable, pro-forma]}
                  submission: {type: string, enum: [complete, partial]}
                  figures: {type: object, additionalProperties: {type: number}}
                  findings:
                    type: array
                    items:
                      type: object
                      properties:
                        code: {type: string}
                        severity: {type: string, enum: [error, warning, note]}
                        message: {type: string}
    Failure:
      description: >-
        Nothing was changed. 401 is a missing or bad token, and 403 a missing role. 404 is an unknown address or another
        undertaking's. 409 means that something has changed meanwhile, 413 too large an upload, and 422 bad input.
        503 means that the ledger or the identity provider is down, or that the server is too busy.
      content:
        application/json:
          schema:
            type: object
            properties:
              message: {type: string}
              problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
