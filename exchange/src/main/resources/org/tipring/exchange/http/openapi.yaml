openapi: 3.1.0
info:
  title: Tipring
  version: "1"
  description: >-
    Everything under /api wants the token in the file `token` of the data folder. A failure is a Problem: 400 for a
    mistake in the request, 401 without the token, 404 for what does not exist, and 503 while the database is away.
    Lists come newest first; for the next page, give the last id as `before`.
  license: { name: Apache-2.0, identifier: Apache-2.0 }
security:
  - token: []
tags:
  - name: Calls
  - name: Messages
  - name: Gateways
  - name: Videotex
  - name: Stations
  - name: Signals
  - name: Server
paths:
  /health:
    get:
      tags: [Server]
      summary: Whether the exchange and its database answer
      security: []
      responses:
        "200": { description: They do }
        "503": { description: The database does not }
  /metrics:
    get:
      tags: [Server]
      summary: Figures for Prometheus. The networks in http.allow need no token.
      responses:
        "200": { description: Prometheus's text format, content: { text/plain: {} } }
  /api/calls:
    get:
      tags: [Calls]
      summary: The call log
      parameters:
        - $ref: "#/components/parameters/before"
        - $ref: "#/components/parameters/limit"
        - { name: live, in: query, description: Only calls that are up, schema: { type: boolean } }
      responses:
        "200":
          description: Calls
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Call" } } } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Calls]
      summary: Ring a telephone, and give it a service when it answers
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [to, service]
              properties:
                to: { type: string, description: "A registered telephone, or with `trunk` any number" }
                service: { type: string, description: The number in the dial plan that takes the call }
                from: { type: string, description: The caller ID; by default the service's number }
                name: { type: string }
                trunk: { type: string }
      responses:
        "202":
          description: The call is being placed
          content: { application/json: { schema: { type: object, properties: { id: { type: string } } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/calls/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Calls]
      summary: One call
      responses:
        "200": { description: The call, content: { application/json: { schema: { $ref: "#/components/schemas/Call" } } } }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Calls]
      summary: Hang up a call that is on this exchange
      responses:
        "204": { description: Done }
        default: { $ref: "#/components/responses/Problem" }
  /api/calls/{id}/timeline:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Calls]
      summary: What happened in a call, so far
      description: >-
        The events of `tipring decode --json`, each with a summary, among the exchange's own notes. Channel 1 is the far
        end and channel 2 the exchange.
      responses:
        "200":
          description: Events in order of time
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Event" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/calls/{id}/recording:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Calls]
      summary: A call's audio, if log.record is on
      responses:
        "200": { description: Two channels of A-law, content: { audio/wav: {} } }
        default: { $ref: "#/components/responses/Problem" }
  /api/numbers:
    get:
      tags: [Calls]
      summary: The dial plan
      responses:
        "200":
          description: Numbers and patterns
          content:
            application/json:
              schema: { type: array, items: { type: object, properties: { number: { type: string }, service: { type: string } } } }
  /api/phones:
    get:
      tags: [Calls]
      summary: Registered telephones, in order of number
      parameters:
        - { name: after, in: query, description: The last number of the page before, schema: { type: string } }
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Telephones
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Phone" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/trunks:
    get:
      tags: [Calls]
      summary: SIP trunks and their state
      responses:
        "200":
          description: Trunks
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Link" } } } }
  /api/entries:
    get:
      tags: [Videotex]
      summary: The forms that callers have sent
      parameters:
        - { name: site, in: query, description: The site's number in the dial plan, schema: { type: string } }
        - $ref: "#/components/parameters/before"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Entries
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Entry" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/entries/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    delete:
      tags: [Videotex]
      summary: Delete an entry
      responses:
        "204": { description: Done }
        default: { $ref: "#/components/responses/Problem" }
  /api/messages:
    get:
      tags: [Messages]
      summary: Messages, without the reports on them
      parameters:
        - { name: with, in: query, description: "The party at the other end from `number`, or - for one that is unknown", schema: { type: string } }
        - $ref: "#/components/parameters/search"
        - $ref: "#/components/parameters/number"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/route"
        - $ref: "#/components/parameters/before"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Messages
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Message" } } } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Messages]
      summary: Send a message. It is on disk before the answer.
      parameters:
        - name: Idempotency-Key
          in: header
          description: With the same key, the same message is sent only once, and another gets 409
          schema: { type: string, maxLength: 200 }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [to, text]
              properties:
                to: { type: string }
                text: { type: string }
                from: { type: string, description: "A number, or a name of up to 11 letters" }
                mailbox: { type: integer, minimum: 0, maximum: 9 }
                send_at: { type: string, format: date-time }
                validity: { type: string, examples: [2h, 3d] }
      responses:
        "201": { description: Accepted, content: { application/json: { schema: { $ref: "#/components/schemas/Message" } } } }
        "200": { description: It had been accepted before, content: { application/json: { schema: { $ref: "#/components/schemas/Message" } } } }
        "429": { $ref: "#/components/responses/Problem" }
        default: { $ref: "#/components/responses/Problem" }
  /api/messages.csv:
    get:
      tags: [Messages]
      summary: All the messages that match. A cell that a spreadsheet would run gets an apostrophe before it.
      parameters:
        - $ref: "#/components/parameters/search"
        - $ref: "#/components/parameters/number"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/route"
        - $ref: "#/components/parameters/before"
      responses:
        "200": { description: UTF-8, content: { text/csv: {} } }
        default: { $ref: "#/components/responses/Problem" }
  /api/messages/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Messages]
      summary: One message
      responses:
        "200": { description: The message, content: { application/json: { schema: { $ref: "#/components/schemas/Message" } } } }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Messages]
      summary: Cancel a message. One that has ended, or is being delivered, gets 409.
      responses:
        "200": { description: Cancelled, content: { application/json: { schema: { $ref: "#/components/schemas/Message" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/links:
    get:
      tags: [Messages]
      summary: This exchange's SMPP providers and applications, and their state
      responses:
        "200":
          description: Links
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Link" } } } }
  /api/charges:
    get:
      tags: [Gateways]
      summary: What deliveries have added to users' bills
      parameters:
        - $ref: "#/components/parameters/before"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Charge records
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Charge" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/charges.csv:
    get:
      tags: [Gateways]
      summary: All charge records, for a spreadsheet
      responses:
        "200": { description: The records, content: { text/csv: {} } }
        default: { $ref: "#/components/responses/Problem" }
  /api/subscriptions:
    get:
      tags: [Gateways]
      summary: Subscriptions whose confirmation has been delivered
      parameters:
        - { name: number, in: query, description: Only this user's, schema: { type: string } }
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Subscriptions
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Subscription" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/menus:
    post:
      tags: [Gateways]
      summary: Open a dialogue with an SMGP 1.38 provider, as a terminal would
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [from, to]
              properties:
                from: { type: string, description: "The user's number" }
                to: { type: string, description: "The provider's, with or without its 118" }
                request: { enum: [interactive, on-demand, subscribe, unsubscribe, list, transaction] }
                service: { type: string }
                text: { type: string, description: Parameters with spaces between }
                key: { type: string, description: "In hex: the terminal's key, or for a transaction its transport key" }
      responses:
        "201":
          description: What has come, after waiting up to three seconds for it
          content: { application/json: { schema: { $ref: "#/components/schemas/Dialogue" } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/menus/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Gateways]
      summary: Fetch further screens. Goods count as delivered once they have been fetched.
      responses:
        "200":
          description: What has come, after waiting up to three seconds for it
          content: { application/json: { schema: { $ref: "#/components/schemas/Dialogue" } } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Gateways]
      summary: Answer the last question
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                answers: { type: array, items: { type: string }, description: "Numbers chosen, yes or no, or each blank's text" }
                shortcut: { type: integer, description: "In a transaction, a key of clause 7.19" }
      responses:
        "200":
          description: What has come, after waiting up to three seconds for it
          content: { application/json: { schema: { $ref: "#/components/schemas/Dialogue" } } }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Gateways]
      summary: Leave
      responses:
        "204": { description: The user has left }
        default: { $ref: "#/components/responses/Problem" }
  /api/sgip/routes:
    get:
      tags: [Gateways]
      summary: The SGIP network's route table, without its passwords
      responses:
        "200":
          description: Routes
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/SgipRoute" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/sgip/users:
    post:
      tags: [Gateways]
      summary: Tell an SGIP provider the state of a user's account, with UserRpt
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [account, number, condition]
              properties:
                account: { type: string }
                number: { type: string }
                condition: { enum: [cancelled, suspended, normal] }
      responses:
        "200":
          description: The provider's answer
          content:
            application/json:
              schema: { type: object, properties: { result: { type: integer }, meaning: { type: string } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/session:
    post:
      tags: [Server]
      summary: Get a cookie that stands for the token for 30 days, on requests from the console's own pages
      responses:
        "204": { description: The cookie is set }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Server]
      summary: Have the browser forget that cookie
      responses:
        "204": { description: The cookie is cleared }
        default: { $ref: "#/components/responses/Problem" }
  /api/terminal:
    get:
      tags: [Videotex]
      summary: A WebSocket that dials a number of this exchange
      description: >-
        Send JSON with `text` to type, `key` to press (envoi, suite, retour, sommaire, guide, correction, annulation,
        repetition, connexion_fin), or `download` true. A binary message is 1 and then the screen as PNG, or 2 and then the
        line as 16-bit little-endian samples at 8 kHz. A text message is JSON with `state` (calling, connected, ended),
        `system`, `text` and `reason`; or a file's `name` and `base64`; or an `error`.
      parameters:
        - { name: number, in: query, required: true, schema: { type: string } }
        - { name: speed, in: query, schema: { enum: [instant, line, modem] } }
        - { name: as, in: query, description: "The terminal, if not the service's own", schema: { enum: [minitel, prestel, naplps] } }
      responses:
        "101": { description: The call is being placed }
        default: { $ref: "#/components/responses/Problem" }
  /api/analyses:
    post:
      tags: [Signals]
      summary: Analyse a file of up to 32 MB, or hex, for up to ten seconds
      parameters:
        - { name: name, in: query, description: "The file's name. Without one, the body is hex.", schema: { type: string } }
        - { name: as, in: query, description: Try this protocol alone, schema: { type: string } }
        - { name: check, in: query, description: Hold caller ID against this profile, schema: { type: string } }
      requestBody: { required: true, content: { application/octet-stream: {} } }
      responses:
        "200":
          description: What was found
          content: { application/json: { schema: { $ref: "#/components/schemas/Inspection" } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/analyses/choices:
    get:
      tags: [Signals]
      summary: The values of `as` and `check`
      responses:
        "200":
          description: Kinds and profiles
          content: { application/json: { schema: { type: object, properties: { kinds: { type: array }, profiles: { type: array } } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/calls/{id}/analysis:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Calls]
      summary: A call's recording, analysed; or else its stored timeline
      parameters:
        - { name: as, in: query, description: Try this protocol alone, schema: { type: string } }
        - { name: check, in: query, description: Hold caller ID against this profile, schema: { type: string } }
      responses:
        "200":
          description: What was found
          content: { application/json: { schema: { $ref: "#/components/schemas/Inspection" } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/signals/callerid:
    post:
      tags: [Signals]
      summary: The sound of a caller ID
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                number: { type: string, description: Without one it is withheld }
                name: { type: string }
                profile: { enum: [etsi, bt, france, telenet, bellcore] }
                off_hook: { type: boolean }
      responses:
        "200":
          description: The signal
          content: { audio/wav: {} }
        default: { $ref: "#/components/responses/Problem" }
  /api/signals/sms:
    post:
      tags: [Signals]
      summary: The sound of an SMS call, with the telephone on the first channel
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                to: { type: string, description: For a submission }
                from: { type: string, description: For a delivery }
                text: { type: string }
                protocol: { enum: ["1", "2", chinese] }
      responses:
        "200":
          description: The call
          content: { audio/wav: {} }
        default: { $ref: "#/components/responses/Problem" }
  /api/messages/parts:
    post:
      tags: [Messages]
      summary: How many parts a text would take
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text: { type: string }
      responses:
        "200":
          description: Its size
          content: { application/json: { schema: { type: object, properties: { parts: { type: integer }, alphabet: { type: string }, left: { type: integer } } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/messages/{id}/files:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      tags: [Messages]
      summary: A message's pictures, tunes and data
      responses:
        "200":
          description: Files
          content: { application/json: { schema: { type: array, items: { type: object, properties: { name: { type: string }, base64: { type: string } } } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/queue:
    get:
      tags: [Messages]
      summary: How much waits for each route
      responses:
        "200":
          description: The routes for which anything does
          content: { application/json: { schema: { type: array, items: { type: object, properties: { route: { type: string }, queued: { type: integer } } } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/stations:
    get:
      tags: [Stations]
      summary: The stations of the configuration, with their latest readings
      responses:
        "200":
          description: Stations
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Station" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/stations/{id}:
    get:
      tags: [Stations]
      summary: One station
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: The station
          content: { application/json: { schema: { $ref: "#/components/schemas/Station" } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/stations/{id}/poll:
    post:
      tags: [Stations]
      summary: Call a station now. It has been done when `polled` or `problem` changes.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "202":
          description: The station, before the call
          content: { application/json: { schema: { $ref: "#/components/schemas/Station" } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/stations/{id}/readings:
    get:
      tags: [Stations]
      summary: Export readings, oldest first. Sandre XML leaves out channels that are not heights, flows or rain.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/channel"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - { name: format, in: query, schema: { enum: [json, csv, sandre, waterml], default: json } }
      responses:
        "200":
          description: Readings
          content:
            application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Reading" } } }
            text/csv: {}
            application/xml: {}
        default: { $ref: "#/components/responses/Problem" }
  /api/stations/{id}/chart:
    get:
      tags: [Stations]
      summary: One channel's readings, thinned to about 4,000 with every peak kept
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/channel"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: Columns of equal length
          content: { application/json: { schema: { $ref: "#/components/schemas/Chart" } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/alarms:
    get:
      tags: [Stations]
      summary: The stations' alarms
      parameters:
        - $ref: "#/components/parameters/before"
        - $ref: "#/components/parameters/limit"
        - { name: station, in: query, schema: { type: string } }
        - { name: open, in: query, description: Only those that the station has not been told are acknowledged, schema: { type: boolean } }
      responses:
        "200":
          description: Alarms
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Alarm" } } } }
        default: { $ref: "#/components/responses/Problem" }
  /api/alarms/{id}/acknowledge:
    post:
      tags: [Stations]
      summary: Acknowledge an alarm. The station is called back, and then `confirmed` is set.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: The alarm
          content: { application/json: { schema: { $ref: "#/components/schemas/Alarm" } } }
        default: { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  parameters:
    id: { name: id, in: path, required: true, schema: { type: string } }
    before: { name: before, in: query, description: Only what is older than this id, schema: { type: string } }
    limit: { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 100 } }
    search: { name: search, in: query, description: Text that the message contains, schema: { type: string } }
    number: { name: number, in: query, description: Its sender or its recipient, schema: { type: string } }
    state: { name: state, in: query, schema: { $ref: "#/components/schemas/State" } }
    route: { name: route, in: query, schema: { type: string } }
    channel: { name: channel, in: query, description: Such as analogue0, schema: { type: string } }
    from: { name: from, in: query, description: "A time with its offset, or a day at the station", schema: { type: string } }
    to: { name: to, in: query, description: "The same, and included", schema: { type: string } }
  responses:
    Problem:
      description: What went wrong
      content: { application/json: { schema: { type: object, properties: { error: { type: string } } } } }
  schemas:
    Call:
      type: object
      properties:
        id: { type: string }
        direction: { enum: [in, out] }
        bearer: { enum: [sip, audiosocket, tcp, telnet, websocket, xot, serial, console, local] }
        remote: { type: string, description: The far end's address }
        caller:
          type: object
          properties: { number: { type: string }, name: { type: string }, withheld: { type: boolean } }
        dialled: { type: string }
        account: { type: [string, "null"], description: The user whose password the caller proved to have }
        service: { type: string, description: What took the call; empty if nothing did }
        started: { type: string, format: date-time }
        answered: { type: [string, "null"], format: date-time }
        ended: { type: [string, "null"], format: date-time }
        cause:
          enum: [normal, cancelled, busy, no_answer, unknown_number, forbidden, unreachable, congestion, timeout, fault, shutdown, null]
        reason: { type: string, description: "Why it ended, in words" }
        lost_ms: { type: integer, description: How much of the far end's audio went missing }
        recorded: { type: boolean }
    Event:
      type: object
      required: [type, summary]
      properties:
        type: { type: string, description: "`note`, or one of the analyser's types" }
        start: { type: number, description: Seconds from the answer; absent from the screens of a call without audio }
        summary: { type: string }
    Phone:
      type: object
      properties:
        number: { type: string }
        contact: { type: string }
        proxy: { type: [string, "null"] }
        agent: { type: string }
        expires: { type: string, format: date-time }
    Link:
      type: object
      properties: { name: { type: string }, usable: { type: boolean }, detail: { type: string } }
    Entry:
      type: object
      properties:
        id: { type: string }
        time: { type: string, format: date-time }
        site: { type: string }
        page: { type: string, description: The page that the form was on }
        call: { type: string }
        caller: { type: string }
        values: { type: object, additionalProperties: { type: string } }
    Charge:
      type: object
      properties:
        id: { type: integer }
        time: { type: string, format: date-time }
        message: { type: integer }
        account: { type: string }
        service: { type: string }
        payer: { type: string }
        plan: { enum: [per_message, monthly, capped] }
        fen: { type: integer }
    Subscription:
      type: object
      properties:
        number: { type: string }
        account: { type: string }
        service: { type: string }
        plan: { enum: [per_message, monthly, capped] }
        since: { type: string, format: date-time }
    Dialogue:
      type: object
      properties:
        id: { type: string }
        ended: { type: boolean }
        screens:
          type: array
          items:
            type: object
            properties:
              text: { type: string }
              question: { enum: [menu, confirm, several, input, show, end, form, null] }
              items: { type: array, items: { type: string } }
              blanks: { type: array, items: { type: object }, description: "prompt, shortest, longest, digits and masked" }
              price: { type: integer, description: In fen }
              files: { type: array, items: { type: object }, description: extension and base64 }
    SgipRoute:
      type: object
      properties:
        kind: { enum: [provider, range] }
        number: { type: string }
        tag: { type: string }
        gateway: { type: string }
        address: { type: string }
    Inspection:
      type: object
      properties:
        name: { type: string }
        warnings: { type: array, items: { type: string } }
        seconds: { type: number }
        channels: { type: array, items: { type: object }, description: "Each has its number in channel, and a spectrogram as PNG in base64" }
        audio: { type: [string, "null"], description: All channels mixed as WAV in base64 }
        events: { type: array, items: { $ref: "#/components/schemas/Event" }, description: "Each also has standing and files" }
    State:
      enum: [assembling, queued, forwarded, delivered, sent, expired, failed, cancelled, replaced]
    Message:
      type: object
      properties:
        id: { type: integer }
        from: { type: string }
        from_mailbox: { type: [integer, "null"] }
        to: { type: string }
        to_mailbox: { type: [integer, "null"] }
        text: { type: string }
        data: { type: [string, "null"], description: "Hex, if it is not text" }
        origin: { type: string, description: "phone, api, centre, or an application or a provider" }
        route: { type: string, description: "phone, inbox, or an application, a provider or an endpoint" }
        state: { $ref: "#/components/schemas/State" }
        reason: { type: string }
        submitted: { type: string, format: date-time }
        send_at: { type: string, format: date-time }
        expires: { type: string, format: date-time }
        finished: { type: [string, "null"], format: date-time }
        attempts: { type: integer }
        files: { type: integer, description: How many files it has }
        losses: { type: array, items: { type: string }, description: What could not be carried }
        history:
          type: array
          items: { type: object, properties: { time: { type: string, format: date-time }, event: { type: string } } }
        report:
          type: [object, "null"]
          description: In a report, the message that it is about
          properties: { message: { type: integer }, status: { type: integer, description: TP-ST }, outcome: { $ref: "#/components/schemas/State" } }
    Station:
      type: object
      properties:
        id: { type: string, description: Its name in the configuration }
        name: { type: string, description: What it calls itself }
        code: { type: string, description: Its hydrological code }
        address: { type: string }
        zone: { type: string }
        status:
          type: array
          items: { enum: [mains_lost, battery_low, intrusion, board_fault, sensor_fault, other_event, watchdog, parameters_changed] }
        clock_error_seconds: { type: integer, description: "How far its clock was ahead, to the minute" }
        polled: { type: [string, "null"], format: date-time, description: The end of the last call that succeeded }
        next_poll: { type: [string, "null"], format: date-time }
        calling: { type: boolean }
        problem: { type: string, description: Why the last call failed; empty if it did not }
        open_alarms: { type: integer, description: How many nobody has acknowledged }
        channels:
          type: array
          items:
            type: object
            properties:
              id: { type: string }
              name: { type: string }
              quantity: { enum: [height, flow, rain, other] }
              unit: { type: string }
              storage: { enum: [none, periodic, dead_band, slope] }
              time: { type: [string, "null"], format: date-time, description: Of the latest plausible reading }
              value: { type: [number, "null"] }
    Reading:
      type: object
      properties:
        code_station: { type: string }
        voie: { type: string, description: The channel }
        grandeur_hydro: { enum: [H, Q, RR, ""] }
        date_obs: { type: string, format: date-time }
        resultat_obs: { type: number }
        unite: { type: string }
        code_statut: { type: integer, description: "4, raw" }
        code_qualification_obs: { type: integer, description: "12 if it failed a check of plausibility, else 16" }
        code_methode_obs: { type: integer, description: "0, measured" }
    Chart:
      type: object
      properties:
        time: { type: array, items: { type: integer }, description: Seconds since 1970 }
        value: { type: array, items: { type: number } }
        doubtful: { type: array, items: { type: boolean } }
        readings: { type: integer, description: How many there were before thinning }
    Alarm:
      type: object
      properties:
        id: { type: integer }
        station: { type: string }
        time: { type: string, format: date-time, description: "When it arose, by the station's clock" }
        channel: { type: string, description: Empty for an alarm about the station's status }
        text: { type: string }
        received: { type: string, format: date-time }
        acknowledged: { type: [string, "null"], format: date-time }
        confirmed: { type: [string, "null"], format: date-time, description: When the station was told }
