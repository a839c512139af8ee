openapi: 3.0.1
info:
  title: Lango
  version: "1"
security:
- token: []
- session: []
paths:
  /api/v1/address-holders:
    get:
      tags:
      - Connections
      summary: Look up address
      description: "Everyone who had an IPv4 address at a time, on any router. Each look-up is audited."
      operationId: lookUpAddress
      parameters:
      - name: ip
        in: query
        required: true
        explode: false
        schema:
          type: string
      - name: at
        in: query
        description: "with its offset, such as 2027-01-10T16:00:00+07:00"
        required: true
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddressHolders.Candidates"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/agents:
    get:
      tags:
      - Agents
      summary: List agents
      description: By name.
      operationId: listAgents
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_AgentView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      parameters:
      - $ref: "#/components/parameters/Format"
    post:
      tags:
      - Agents
      operationId: createAgent
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AgentBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AgentView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Create agent
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/agents/{id}:
    get:
      tags:
      - Agents
      operationId: getAgent
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AgentView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get agent
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    patch:
      tags:
      - Agents
      summary: Change agent
      description: Batches that exist keep the kind and the commission that they were made with.
      operationId: changeAgent
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AgentBodyPatch"
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/AgentBodyPatch"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AgentView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/agents/{id}/entries:
    get:
      tags:
      - Agents
      summary: List agent entries
      description: Newest first.
      operationId: listAgentEntries
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_EntryView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/agents/{id}/invitations:
    post:
      tags:
      - Staff
      summary: Invite agent
      description: "A sign-in for an agent, which sees nothing but that agent's own."
      operationId: inviteAgent
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StaffController.AgentInvitationBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaffController.InvitationView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/agents/{id}/pay-outs:
    post:
      tags:
      - Agents
      summary: Pay agent out
      description: Records money that was handed back from the agent's credit.
      operationId: payAgentOut
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AgentsController.PayOutBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntryView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/agents/{id}/payments:
    post:
      tags:
      - Agents
      summary: Enter agent payment
      description: "Money from the agent, for what it owes or into its deposit."
      operationId: enterAgentPayment
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AgentsController.AgentPaymentBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntryView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/agents/{id}/reversals:
    post:
      tags:
      - Agents
      summary: Reverse agent entry
      description: Undoes a payment or a pay-out that was entered by mistake.
      operationId: reverseAgentEntry
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AgentsController.AgentReversalBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntryView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/alerts:
    get:
      tags:
      - Notices
      summary: Get alerts
      description: "Where the owner's alerts go. Until they are set up, the defaults."
      operationId: getAlerts
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlertsController.AlertsView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
    put:
      tags:
      - Notices
      operationId: saveAlerts
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlertsController.AlertsBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlertsController.AlertsView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Save alerts
      x-permission: own
      x-roles:
      - owner
    delete:
      tags:
      - Notices
      operationId: switchOffAlerts
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Switch off alerts
      x-permission: own
      x-roles:
      - owner
  /api/v1/alerts/telegram-chats:
    post:
      tags:
      - Notices
      summary: Find telegram chats
      description: The chats in which someone has written to the bot within the last day. It saves nothing.
      operationId: findTelegramChats
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlertsController.TelegramBotBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_AlertsController.TelegramChat_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/alerts/tests:
    post:
      tags:
      - Notices
      summary: Test alerts
      description: Sends a test by each way that is set up.
      operationId: testAlerts
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_AlertsController.AlertTestResult_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/areas:
    get:
      tags:
      - Customers
      summary: List areas
      description: "The areas in which customers live, by name."
      operationId: listAreas
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_Area_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/arrears:
    get:
      tags:
      - Payments
      summary: List arrears
      description: "Who is overdue or soon due, prepaid and postpaid alike, the earliest first."
      operationId: listArrears
      parameters:
      - name: withinDays
        in: query
        description: "how far to look ahead, from 0 for the overdue alone to 366"
        explode: false
        schema:
          type: integer
          format: int32
          default: 7
      - name: area
        in: query
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArrearsController.ArrearsView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/arrears/round:
    get:
      tags:
      - Payments
      summary: Print round
      description: "The same as a collector's round to print: a sheet for each area, by address."
      operationId: printRound
      parameters:
      - name: withinDays
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 7
      - name: area
        in: query
        explode: false
        schema:
          type: string
      - name: lang
        in: query
        description: "en, id or sw"
        explode: false
        schema:
          type: string
          default: en
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/attempts:
    get:
      tags:
      - Blocks
      summary: List attempts
      description: "Tries at getting online, the latest first."
      operationId: listAttempts
      parameters:
      - name: device
        in: query
        explode: false
        schema:
          type: string
      - name: login
        in: query
        explode: false
        schema:
          type: string
      - name: type
        in: query
        explode: false
        schema:
          type: string
      - name: result
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_Attempt_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/audit:
    get:
      tags:
      - Staff
      summary: List audit
      description: The latest first. At most one of the filters can be given.
      operationId: listAudit
      parameters:
      - name: actor
        in: query
        description: "the id of a staff member or a token, or \"root\""
        explode: false
        schema:
          type: string
      - name: login
        in: query
        explode: false
        schema:
          type: string
      - name: customer
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_AuditController.AuditView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/backups:
    post:
      tags:
      - Installation
      summary: Take backup
      description: "Takes a backup on the machine, and verifies it."
      operationId: takeBackup
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MachineController.BackupView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/backups/keys:
    get:
      tags:
      - Installation
      summary: Download keys
      description: The keys that the passwords and secrets in every backup are encrypted under.
      operationId: downloadKeys
      responses:
        "200":
          description: Ok
          content:
            text/plain:
              schema:
                type: string
            '*/*':
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/backups/latest:
    get:
      tags:
      - Installation
      summary: Download backup
      description: "The latest backup, which is an SQLite file. It is useless without the keys."
      operationId: downloadBackup
      responses:
        "200":
          description: Ok
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            '*/*':
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/block-actions:
    post:
      tags:
      - Blocks
      summary: Change blocks
      description: A device that cannot be changed does not stop the others.
      operationId: changeBlocks
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BlocksController.BlockActionBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BlocksController.DeviceResults"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/block-cleanups:
    post:
      tags:
      - Blocks
      summary: Clean up blocks
      description: Forgets blocks that have ended. Active ones stay.
      operationId: cleanUpBlocks
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BlocksController.CleanupBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tally"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/block-expiries:
    post:
      tags:
      - Blocks
      summary: Process expired blocks
      description: "Marks the blocks whose time is over, ahead of the sweep."
      operationId: processExpiredBlocks
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tally"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/block-statistics:
    get:
      tags:
      - Blocks
      operationId: getBlockStatistics
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BlockStatistics.Figures"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get block statistics
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/blocks:
    get:
      tags:
      - Blocks
      summary: List blocks
      description: "One for each device, the latest first."
      operationId: listBlocks
      parameters:
      - name: status
        in: query
        explode: false
        schema:
          type: string
      - name: reason
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_BlockView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/blocks/{device}:
    get:
      tags:
      - Blocks
      operationId: getBlock
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BlockView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get block
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    put:
      tags:
      - Blocks
      summary: Block device
      description: A device that is online is disconnected.
      operationId: blockDevice
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BlocksController.BlockBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BlockView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
    delete:
      tags:
      - Blocks
      operationId: liftBlock
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BlockView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Lift block
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/broadcast-reach:
    get:
      tags:
      - Notices
      summary: Count broadcast reach
      description: "Counts whom a broadcast would go to, and sends nothing."
      operationId: countBroadcastReach
      parameters:
      - name: area
        in: query
        explode: false
        schema:
          type: string
      - name: router
        in: query
        explode: false
        schema:
          type: string
      - name: plan
        in: query
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BroadcastsController.BroadcastReach"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/broadcasts:
    get:
      tags:
      - Notices
      summary: List broadcasts
      description: Newest first. \`current\` keeps to those that have yet to end.
      operationId: listBroadcasts
      parameters:
      - name: current
        in: query
        explode: false
        schema:
          type: boolean
          default: false
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_BroadcastsController.BroadcastView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    post:
      tags:
      - Notices
      summary: Start broadcast
      description: "It is in the portal at once, and sending begins within a minute."
      operationId: startBroadcast
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BroadcastsController.BroadcastBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BroadcastsController.BroadcastView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/broadcasts/{id}:
    get:
      tags:
      - Notices
      operationId: getBroadcast
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BroadcastsController.BroadcastView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get broadcast
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/broadcasts/{id}/stop:
    post:
      tags:
      - Notices
      summary: Stop broadcast
      description: "Nothing more is sent, and it leaves the portal."
      operationId: stopBroadcast
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BroadcastsController.BroadcastView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/cash/holders:
    get:
      tags:
      - Cash
      summary: List cash holders
      description: "What each person holds, the largest sum first."
      operationId: listCashHolders
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_CashController.HoldingView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/cash/holders/{id}/entries:
    get:
      tags:
      - Cash
      summary: List cash entries
      description: Newest first.
      operationId: listCashEntries
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_EntryView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/cash/holders/{id}/hand-overs:
    post:
      tags:
      - Cash
      summary: Record hand over
      description: The caller has received this cash. An admin holds it from then on; with an owner it has arrived.
      operationId: recordHandOver
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CashController.HandOverBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntryView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/cash/own:
    get:
      tags:
      - Cash
      summary: Get own cash
      description: What the caller holds.
      operationId: getOwnCash
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CashController.HoldingView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: collect
      x-roles:
      - owner
      - admin
      - cashier
      - collector
  /api/v1/cash/own/entries:
    get:
      tags:
      - Cash
      operationId: listOwnCashEntries
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_EntryView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List own cash entries
      x-permission: collect
      x-roles:
      - owner
      - admin
      - cashier
      - collector
  /api/v1/connection-actions:
    post:
      tags:
      - Connections
      summary: Act on connections
      description: "Does one thing to many connections. One that fails stops no other, and a repeat with the same key is safe."
      operationId: actOnConnections
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BulkController.BulkBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BulkController.BulkResults"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/connections:
    get:
      tags:
      - Connections
      summary: List connections
      description: "By login, without unused vouchers. With several filters a page can be short or empty and still have a next one."
      operationId: listConnections
      parameters:
      - name: q
        in: query
        description: the start of the login
        explode: false
        schema:
          type: string
      - name: access
        in: query
        explode: false
        schema:
          type: string
      - name: expiring
        in: query
        description: only active ones whose cut-off is less than a week away
        explode: false
        schema:
          type: boolean
          default: false
      - name: plan
        in: query
        explode: false
        schema:
          type: string
      - name: router
        in: query
        description: where the latest session was
        explode: false
        schema:
          type: string
      - name: customer
        in: query
        explode: false
        schema:
          type: string
      - name: kind
        in: query
        description: lines or vouchers; both if not given
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_ConnectionView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
    post:
      tags:
      - Connections
      operationId: createConnection
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConnectionBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Create connection
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/connections/{login}:
    get:
      tags:
      - Connections
      operationId: getConnection
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get connection
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
    delete:
      tags:
      - Connections
      summary: Delete connection
      description: "Deletes the connection and disconnects it. Its history stays, for staff alone."
      operationId: deleteConnection
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
    patch:
      tags:
      - Connections
      operationId: changeConnection
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConnectionBodyPatch"
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/ConnectionBodyPatch"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Change connection
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/connections/{login}/attempts:
    get:
      tags:
      - Connections
      summary: List attempts of login
      description: "Tries at getting online, the latest first."
      operationId: listAttemptsOfLogin
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_Attempt_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/connections/{login}/charges:
    post:
      tags:
      - Connections
      summary: Add charge
      description: "A one-off charge: a debt at once, or a line of a postpaid connection's next invoice."
      operationId: addCharge
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Tariff.Extra"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
    delete:
      tags:
      - Connections
      summary: Drop waiting charges
      description: Takes back the charges that wait for the next invoice.
      operationId: dropWaitingCharges
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/connections/{login}/due:
    get:
      tags:
      - Connections
      summary: Get amount due
      description: What an order for the connection would ask for.
      operationId: getAmountDue
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: plan
        in: query
        explode: false
        schema:
          type: string
      - name: periods
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 1
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueController.DueView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/connections/{login}/forecast:
    get:
      tags:
      - Connections
      summary: Forecast payment
      description: What a payment of this amount by staff would do. It changes nothing.
      operationId: forecastPayment
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: amount
        in: query
        required: true
        explode: false
        schema:
          type: string
      - name: plan
        in: query
        explode: false
        schema:
          type: string
      - name: periods
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 1
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueController.ForecastView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/connections/{login}/password-views:
    post:
      tags:
      - Connections
      summary: Show connection password
      description: Shows the subscriber's password. The audit log records who asked.
      operationId: showConnectionPassword
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PasswordsController.PasswordView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/connections/{login}/plan-changes:
    post:
      tags:
      - Connections
      summary: Change plan
      description: "Moves the connection to the plan at once, and charges the difference in price for its paid time."
      operationId: changePlan
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: dryRun
        in: query
        explode: false
        schema:
          type: boolean
          default: false
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanChangesController.PlanChangeBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanChangesController.PlanChangeView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/connections/{login}/postpaid:
    put:
      tags:
      - Connections
      summary: Make postpaid
      description: From now on the connection is invoiced each month for the month before.
      operationId: makePostpaid
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PostpaidController.PostpaidBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
    delete:
      tags:
      - Connections
      summary: Make prepaid
      description: "Invoices its last days. It then needs a renewal, like any prepaid connection."
      operationId: makePrepaid
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/connections/{login}/promises:
    post:
      tags:
      - Connections
      summary: Accept promise
      description: Days of service on a promise to pay. They come off the next period.
      operationId: acceptPromise
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChargesController.PromiseBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/connections/{login}/renewals:
    post:
      tags:
      - Connections
      summary: Renew connection
      description: "Periods of the connection's plan, paid in cash unless the body says otherwise."
      operationId: renewConnection
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RenewalsController.RenewalBody"
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: collect
      x-roles:
      - owner
      - admin
      - cashier
      - collector
  /api/v1/connections/{login}/sessions:
    get:
      tags:
      - Connections
      summary: List ended sessions
      description: "Ended sessions, the latest first. Logins that Lango does not know have them too."
      operationId: listEndedSessions
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_SessionView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/connections/{login}/sessions/{id}:
    delete:
      tags:
      - Enforcement
      summary: Disconnect session
      description: "Has the router end one session. It stays live until the router confirms, and the subscriber may log in again."
      operationId: disconnectSession
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "202":
          description: Accepted
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/connections/{login}/tariff:
    put:
      tags:
      - Connections
      summary: Set tariff
      description: "Its recurring extras and its discount, from the next renewal or invoice."
      operationId: setTariff
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Tariff"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/connections/{login}/top-ups:
    post:
      tags:
      - Vouchers
      summary: Top up with voucher
      description: Spends an unused voucher on one more period for this connection.
      operationId: topUpWithVoucher
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VouchersController.VoucherTopUpBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/connections/{login}/usage:
    get:
      tags:
      - Connections
      summary: Get usage by day
      description: Traffic on each day up to today.
      operationId: getUsageByDay
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: days
        in: query
        description: at most 62
        explode: false
        schema:
          type: integer
          format: int32
          default: 30
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UsageController.UsageByDay"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/connections/{login}/voucher:
    get:
      tags:
      - Vouchers
      summary: Get voucher
      description: "Who sold a code, and when and where it was used. It may be typed as it is printed."
      operationId: getVoucher
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CodesController.CodeView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/connections/{login}/voucher/devices:
    delete:
      tags:
      - Vouchers
      summary: Free voucher
      description: Unties the code from its devices and disconnects them. The next device to log in becomes its first.
      operationId: freeVoucher
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/connections/{login}/why:
    get:
      tags:
      - Connections
      summary: Explain access
      description: "Why is this subscriber offline? Works for any login, known or not, and changes nothing."
      operationId: explainAccess
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: mac
        in: query
        description: the device to ask about; by default the one that tried last
        explode: false
        schema:
          type: string
      - name: router
        in: query
        description: the router to ask about; by default the one that asked last
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhyView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/customers:
    get:
      tags:
      - Customers
      summary: List customers
      description: By name.
      operationId: listCustomers
      parameters:
      - name: area
        in: query
        description: in any capitals
        explode: false
        schema:
          type: string
      - name: located
        in: query
        description: whether they have a location
        explode: false
        schema:
          type: boolean
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_CustomerView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    post:
      tags:
      - Customers
      operationId: createCustomer
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CustomerBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CustomerView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Create customer
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/customers/{id}:
    get:
      tags:
      - Customers
      operationId: getCustomer
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CustomerView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get customer
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    delete:
      tags:
      - Customers
      summary: Delete customer
      description: Refused while the customer has a connection or a balance. Their payments and invoices stay.
      operationId: deleteCustomer
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
    patch:
      tags:
      - Customers
      operationId: changeCustomer
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CustomerBodyPatch"
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CustomerBodyPatch"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CustomerView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Change customer
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/customers/{id}/sign-in:
    get:
      tags:
      - Customers
      operationId: getCustomerSignIn
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CustomerSignInController.CustomerSignInView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get customer sign in
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    patch:
      tags:
      - Customers
      operationId: changeCustomerSignIn
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CustomerSignInController.CustomerSignInBodyPatch"
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CustomerSignInController.CustomerSignInBodyPatch"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CustomerSignInController.CustomerSignInView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Change customer sign in
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/customers/{id}/sign-in-links:
    post:
      tags:
      - Customers
      summary: Issue customer sign in link
      description: "A link with which the customer sets their portal password, once."
      operationId: issueCustomerSignInLink
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CustomerSignInController.CustomerSignInLink"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/dashboard:
    get:
      tags:
      - Dashboard
      operationId: getDashboard
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DashboardController.Dashboard"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get dashboard
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/drift:
    get:
      tags:
      - Enforcement
      summary: List drift
      description: "What the reconciler has found in the last 30 days, and what it did about it. The latest comes first."
      operationId: listDrift
      parameters:
      - name: router
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_Drift_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/enrolment/key:
    post:
      tags:
      - Routers
      summary: Send enrolment key
      description: "A router sends the public half of its key, with the token of its script."
      operationId: sendEnrolmentKey
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EnrolmentController.KeyRequest"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/enrolment/roots:
    get:
      tags:
      - Routers
      summary: Get trusted roots
      description: "The root certificates that a paste imports, in PEM."
      operationId: getTrustedRoots
      responses:
        "200":
          description: Ok
          content:
            text/plain:
              schema:
                type: string
            '*/*':
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/enrolment/script:
    post:
      tags:
      - Routers
      summary: Fetch enrolment script
      description: "A router fetches its script, with the token of its paste."
      operationId: fetchEnrolmentScript
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EnrolmentController.ScriptRequest"
        required: true
      responses:
        "200":
          description: Ok
          content:
            text/plain:
              schema:
                type: string
            '*/*':
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/enrolment/site:
    post:
      tags:
      - Sites
      summary: Pair site
      description: Trades a one-time token for the lasting one.
      operationId: pairSite
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SiteCallsController.SitePairingRequest"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SiteCallsController.SiteToken"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/export-pages:
    post:
      tags:
      - Backup
      operationId: exportPage
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ArchiveController.ExportPageBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchiveController.ExportPageView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Export page
      x-permission: own
      x-roles:
      - owner
  /api/v1/failed-commands:
    get:
      tags:
      - Enforcement
      summary: List failed commands
      description: "Disconnects and speed changes that a router did not confirm in all their tries, and that still matter."
      operationId: listFailedCommands
      parameters:
      - name: router
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_FailedCommandsController.FailedCommandView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/failed-commands/{id}:
    delete:
      tags:
      - Enforcement
      operationId: dismissFailedCommand
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Dismiss failed command
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/failed-commands/{id}/retries:
    post:
      tags:
      - Enforcement
      summary: Retry failed command
      description: "Takes the command off the list and sends it again. If all its tries fail again, it comes back."
      operationId: retryFailedCommand
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "202":
          description: Accepted
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/first-owner-link:
    post:
      tags:
      - Staff
      summary: Issue first owner link
      description: Only while no owner can sign in. It replaces any earlier link.
      operationId: issueFirstOwnerLink
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaffController.LinkView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/first-run:
    get:
      tags:
      - Dashboard
      summary: Get first run
      description: Which steps of setting up are done.
      operationId: getFirstRun
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FirstRunController.FirstRun"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/first-run/currency:
    get:
      tags:
      - Dashboard
      summary: Get country currency
      description: The currency to offer.
      operationId: getCountryCurrency
      parameters:
      - name: country
        in: query
        description: an ISO 3166 code such as ID
        required: true
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FirstRunController.CountryCurrency"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/freeradius-config:
    post:
      tags:
      - Routers
      summary: Write free radius config
      description: The whole configuration of a FreeRADIUS server that answers the registered routers.
      operationId: writeFreeRadiusConfig
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FreeRadiusConfigController.ServerBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FreeRadiusConfigController.ServerFiles"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/gateways:
    get:
      tags:
      - Gateways
      summary: List gateways
      description: "Every provider, whether it is set up or not."
      operationId: listGateways
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_GatewayView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/gateways/{provider}:
    get:
      tags:
      - Gateways
      operationId: getGateway
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GatewayView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get gateway
      x-permission: manage
      x-roles:
      - owner
      - admin
    put:
      tags:
      - Gateways
      operationId: saveGateway
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GatewayBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GatewayView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Save gateway
      x-permission: own
      x-roles:
      - owner
  /api/v1/gateways/{provider}/registration:
    post:
      tags:
      - Gateways
      summary: Register gateway
      description: Tells M-Pesa to report payments that are sent straight to the paybill.
      operationId: registerGateway
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GatewayView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/held-connections:
    get:
      tags:
      - Payments
      summary: List held connections
      description: "Those that lapsed before spendBalance or their import, and whose balance would renew them."
      operationId: listHeldConnections
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_HeldLines.HeldLine_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/held-connections/{login}:
    delete:
      tags:
      - Payments
      summary: Leave held connection
      description: "Takes it off the list. It stays lapsed, and keeps its balance."
      operationId: leaveHeldConnection
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/held-connections/{login}/renewal:
    post:
      tags:
      - Payments
      summary: Renew held connection
      description: Agrees to spend its balance.
      operationId: renewHeldConnection
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/import-uploads:
    post:
      tags:
      - Imports
      summary: Begin upload
      description: "Begins a file that is sent in parts, and can then be previewed and imported as often as needed."
      operationId: beginUpload
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UploadsController.UploadBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadsController.UploadView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/import-uploads/{id}:
    delete:
      tags:
      - Imports
      operationId: deleteUpload
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Delete upload
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/import-uploads/{id}/parts/{part}:
    put:
      tags:
      - Imports
      operationId: putUploadPart
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: part
        in: path
        required: true
        schema:
          type: integer
          format: int32
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: byte
          '*/*':
            schema:
              type: string
              format: byte
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Put upload part
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/imports:
    get:
      tags:
      - Imports
      summary: List imports
      description: Without their rows.
      operationId: listImports
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_ImportView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
    post:
      tags:
      - Imports
      summary: Start import
      description: "Imports the file that is the body, whatever its Content-Type."
      operationId: startImport
      parameters:
      - name: dryRun
        in: query
        explode: false
        schema:
          type: string
      - name: plan
        in: query
        description: serves rows that name none
        explode: false
        schema:
          type: string
      - name: upload
        in: query
        description: "a file that was sent in parts, in place of the body"
        explode: false
        schema:
          type: string
      - name: encoding
        in: query
        explode: false
        schema:
          type: string
      - name: dateOrder
        in: query
        description: dmy or mdy
        explode: false
        schema:
          type: string
      - name: decimalMark
        in: query
        description: point or comma
        explode: false
        schema:
          type: string
      - name: sheet
        in: query
        explode: false
        schema:
          type: string
      - name: headerLine
        in: query
        description: 0 for a table without a header
        explode: false
        schema:
          type: integer
          format: int32
      - name: column
        in: query
        description: "a field and its header or number, such as login:Kode or password:3. With nothing after the colon, that field is not imported"
        explode: false
        schema:
          type: array
          items:
            type: string
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/imports/{id}:
    get:
      tags:
      - Imports
      operationId: getImport
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get import
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/imports/{id}/rows:
    get:
      tags:
      - Imports
      summary: List import rows
      description: "The report, row by row."
      operationId: listImportRows
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: only
        in: query
        description: "all, rejected, cutOff or warned"
        explode: false
        schema:
          type: string
          default: all
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_ImportRowView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/installation:
    get:
      tags:
      - Installation
      summary: Get installation
      description: "The state of the machine that Lango runs on: what lango doctor checks, and what would be an alarm on AWS."
      operationId: getInstallation
      parameters:
      - name: language
        in: query
        description: "of the checks' texts: en or id"
        explode: false
        schema:
          type: string
          default: en
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MachineController.InstallationView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/invoices:
    get:
      tags:
      - Invoices
      summary: List invoices
      description: "Newest first: one account's, or everyone's."
      operationId: listInvoices
      parameters:
      - name: customer
        in: query
        explode: false
        schema:
          type: string
      - name: login
        in: query
        explode: false
        schema:
          type: string
      - name: unpaid
        in: query
        explode: false
        schema:
          type: boolean
          default: false
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_InvoiceView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/invoices/{id}:
    get:
      tags:
      - Invoices
      operationId: getInvoice
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvoiceView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get invoice
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/invoices/{id}/print:
    get:
      tags:
      - Invoices
      summary: Print invoice
      description: "A page to print, in en, id or sw, on a4 or 58mm."
      operationId: printInvoice
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: lang
        in: query
        explode: false
        schema:
          type: string
          default: en
      - name: paper
        in: query
        explode: false
        schema:
          type: string
          default: a4
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/invoices/{id}/reversal:
    post:
      tags:
      - Invoices
      summary: Void invoice
      description: "Voids the invoice, and reverses its charge."
      operationId: voidInvoice
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoteBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvoiceView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/invoices/{id}/sharing:
    get:
      tags:
      - Invoices
      summary: Share invoice
      description: "A link that opens it without a sign-in, in the subscriber's language."
      operationId: shareInvoice
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Documents.Sharing"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/jobs:
    get:
      tags:
      - Jobs
      operationId: listJobs
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_JobsController.JobView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List jobs
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/jobs/{name}/runs:
    post:
      tags:
      - Jobs
      summary: Run job
      description: "Runs the job now, for up to 20 s."
      operationId: runJob
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobsController.JobView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/ledger:
    get:
      tags:
      - Ledger
      summary: List ledger entries
      description: "The entries of a customer's or a login's account, newest first."
      operationId: listLedgerEntries
      parameters:
      - name: customer
        in: query
        explode: false
        schema:
          type: string
      - name: login
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_EntryView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/ledger/adjustments:
    post:
      tags:
      - Ledger
      summary: Adjust balance
      description: "Changes a balance without a payment: goodwill, a fee, an opening balance."
      operationId: adjustBalance
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LedgerController.AdjustmentBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntryView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/ledger/reversals:
    post:
      tags:
      - Ledger
      summary: Reverse ledger entry
      description: "Undoes a renewal, an adjustment or the charge for a plan change."
      operationId: reverseLedgerEntry
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LedgerController.ReversalBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntryView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/notice-channels:
    get:
      tags:
      - Notices
      operationId: listNoticeChannels
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_NoticeChannelsController.ChannelView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List notice channels
      x-permission: manage
      x-roles:
      - owner
      - admin
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/notice-channels/{id}:
    get:
      tags:
      - Notices
      operationId: getNoticeChannel
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeChannelsController.ChannelView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get notice channel
      x-permission: manage
      x-roles:
      - owner
      - admin
    put:
      tags:
      - Notices
      operationId: saveNoticeChannel
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoticeChannelsController.ChannelBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeChannelsController.ChannelView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Save notice channel
      x-permission: manage
      x-roles:
      - owner
      - admin
    delete:
      tags:
      - Notices
      operationId: deleteNoticeChannel
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Delete notice channel
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/notice-channels/{id}/tests:
    post:
      tags:
      - Notices
      summary: Test notice channel
      description: "Sends a notice with sample values at once, even through a channel that is switched off."
      operationId: testNoticeChannel
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoticeChannelsController.ChannelTestBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeChannelsController.ChannelTestResult"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/notice-templates:
    get:
      tags:
      - Notices
      operationId: listNoticeTemplates
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_NoticeTemplatesController.NoticeTemplateView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List notice templates
      x-permission: manage
      x-roles:
      - owner
      - admin
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/notice-templates/{kind}/{language}:
    get:
      tags:
      - Notices
      operationId: getNoticeTemplate
      parameters:
      - name: kind
        in: path
        required: true
        schema:
          type: string
      - name: language
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeTemplatesController.NoticeTemplateView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get notice template
      x-permission: manage
      x-roles:
      - owner
      - admin
    put:
      tags:
      - Notices
      operationId: saveNoticeTemplate
      parameters:
      - name: kind
        in: path
        required: true
        schema:
          type: string
      - name: language
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoticeTemplatesController.NoticeWords"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeTemplatesController.NoticeTemplateView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Save notice template
      x-permission: manage
      x-roles:
      - owner
      - admin
    delete:
      tags:
      - Notices
      summary: Reset notice template
      description: Goes back to Lango's own words.
      operationId: resetNoticeTemplate
      parameters:
      - name: kind
        in: path
        required: true
        schema:
          type: string
      - name: language
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeTemplatesController.NoticeTemplateView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/notice-templates/{kind}/{language}/previews:
    post:
      tags:
      - Notices
      summary: Preview notice template
      description: "Fills in sample values, and saves nothing."
      operationId: previewNoticeTemplate
      parameters:
      - name: kind
        in: path
        required: true
        schema:
          type: string
      - name: language
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoticeTemplatesController.NoticeWords"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeTemplatesController.NoticeWords"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/notices:
    get:
      tags:
      - Notices
      operationId: listNotices
      parameters:
      - name: customer
        in: query
        explode: false
        schema:
          type: string
      - name: state
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_NoticesController.NoticeView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List notices
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/order-gateways:
    get:
      tags:
      - Orders
      summary: List order gateways
      description: "The gateways that an order can name. Unlike /gateways, this shows no webhook URL."
      operationId: listOrderGateways
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_OrderGatewaysController.OrderGateway_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/order-gateways/{id}/channels:
    get:
      tags:
      - Orders
      summary: List order channels
      description: "The banks, shops and wallets that an order at this gateway can name. The provider is asked for them."
      operationId: listOrderChannels
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_PayChannel_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/orders:
    get:
      tags:
      - Orders
      operationId: listOrders
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_OrderView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List orders
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    post:
      tags:
      - Orders
      summary: Create order
      description: "Asks a provider to collect what a connection has due, or a top-up."
      operationId: createOrder
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OrdersController.OrderBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrderView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/orders/{id}:
    get:
      tags:
      - Orders
      operationId: getOrder
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrderView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get order
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/orders/{id}/cancellation:
    post:
      tags:
      - Orders
      summary: Cancel order
      description: Money that still arrives for it is credited all the same.
      operationId: cancelOrder
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrderView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/payments:
    get:
      tags:
      - Payments
      summary: List payments
      description: "Newest first: one account's, or everyone's. Flagged ones are unassigned, refunded or in doubt."
      operationId: listPayments
      parameters:
      - name: customer
        in: query
        explode: false
        schema:
          type: string
      - name: login
        in: query
        explode: false
        schema:
          type: string
      - name: flagged
        in: query
        explode: false
        schema:
          type: boolean
          default: false
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_PaymentView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
    post:
      tags:
      - Payments
      summary: Enter payment
      description: Money that staff took in cash or saw at the bank.
      operationId: enterPayment
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PaymentsController.PaymentBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: collect
      x-roles:
      - owner
      - admin
      - cashier
      - collector
  /api/v1/payments/{id}:
    get:
      tags:
      - Payments
      operationId: getPayment
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get payment
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/payments/{id}/assignment:
    post:
      tags:
      - Payments
      summary: Assign payment
      description: Credits a payment that is unassigned or was reversed.
      operationId: assignPayment
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PaymentsController.AssignmentBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/payments/{id}/flag:
    delete:
      tags:
      - Payments
      summary: Clear payment flag
      description: Staff have dealt with it.
      operationId: clearPaymentFlag
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/payments/{id}/receipt:
    get:
      tags:
      - Payments
      summary: Print receipt
      description: "A page to print, in en, id or sw, on a4 or 58mm."
      operationId: printReceipt
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: lang
        in: query
        explode: false
        schema:
          type: string
          default: en
      - name: paper
        in: query
        explode: false
        schema:
          type: string
          default: a4
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/payments/{id}/refunds:
    post:
      tags:
      - Payments
      summary: Refund payment
      description: Records money that staff have handed back. Lango itself sends none.
      operationId: refundPayment
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PaymentsController.RefundBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/payments/{id}/reversal:
    post:
      tags:
      - Payments
      summary: Reverse payment
      description: "Undoes a payment that was entered by mistake or went to the wrong account, and the period that it bought."
      operationId: reversePayment
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoteBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/payments/{id}/sharing:
    get:
      tags:
      - Payments
      summary: Share receipt
      description: "The receipt's number, and a link that opens it without a sign-in, in the subscriber's language."
      operationId: shareReceipt
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Documents.Sharing"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/payments/{id}/suggestions:
    get:
      tags:
      - Payments
      summary: Suggest payers
      description: "Whose a paybill payment may be, the likeliest first: by its account text, and its payer's phone and name."
      operationId: suggestPayers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_SuggestionsController.Suggestion_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/plans:
    get:
      tags:
      - Plans
      operationId: listPlans
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_PlanBody_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List plans
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/plans/{id}:
    get:
      tags:
      - Plans
      operationId: getPlan
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanBody"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get plan
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    put:
      tags:
      - Plans
      summary: Put plan
      description: Creates or replaces a plan. Connections keep the terms that they bought until they renew.
      operationId: putPlan
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanBody"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
    delete:
      tags:
      - Plans
      summary: Delete plan
      description: Refused while a connection or a voucher is on the plan.
      operationId: deletePlan
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/plans/{id}/apply:
    post:
      tags:
      - Plans
      summary: Apply plan
      description: Gives every connection on the plan its present terms now.
      operationId: applyPlan
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/portal/account:
    get:
      tags:
      - Portal
      operationId: getOwnAccount
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountController.PortalAccount"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get own account
      x-permission: subscriber
      security: []
  /api/v1/portal/account/claims:
    post:
      tags:
      - Portal
      operationId: claimConnection
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AccountController.ClaimBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Claim connection
      x-permission: subscriber
      security: []
  /api/v1/portal/account/connections:
    get:
      tags:
      - Portal
      operationId: listOwnConnections
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_OwnConnectionsController.OwnConnection_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List own connections
      x-permission: subscriber
      security: []
  /api/v1/portal/account/connections/{login}/auto-renewal:
    put:
      tags:
      - Portal
      operationId: switchOwnAutoRenewal
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnConnectionsController.OwnAutoRenewBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Switch own auto renewal
      x-permission: subscriber
      security: []
  /api/v1/portal/account/connections/{login}/password:
    put:
      tags:
      - Portal
      operationId: changeOwnConnectionPassword
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnConnectionsController.OwnPasswordBody"
        required: true
      responses:
        "200":
          description: Ok
        default:
          $ref: "#/components/responses/Problem"
      summary: Change own connection password
      x-permission: subscriber
      security: []
  /api/v1/portal/account/connections/{login}/renewals:
    post:
      tags:
      - Portal
      summary: Renew own connection
      description: "One more period, paid from the balance."
      operationId: renewOwnConnection
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: subscriber
      security: []
  /api/v1/portal/account/connections/{login}/top-ups:
    post:
      tags:
      - Portal
      operationId: redeemVoucher
      parameters:
      - name: login
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnConnectionsController.OwnVoucherBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Redeem voucher
      x-permission: subscriber
      security: []
  /api/v1/portal/account/invoices:
    get:
      tags:
      - Portal
      operationId: listOwnInvoices
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_OwnDocumentsController.OwnInvoice_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List own invoices
      x-permission: subscriber
      security: []
  /api/v1/portal/account/invoices/{id}:
    get:
      tags:
      - Portal
      operationId: printOwnInvoice
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: lang
        in: query
        explode: false
        schema:
          type: string
          default: en
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      summary: Print own invoice
      x-permission: subscriber
      security: []
  /api/v1/portal/account/password:
    post:
      tags:
      - Portal
      operationId: changeAccountPassword
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AccountController.AccountPasswordBody"
        required: true
      responses:
        "200":
          description: Ok
        default:
          $ref: "#/components/responses/Problem"
      summary: Change account password
      x-permission: subscriber
      security: []
  /api/v1/portal/account/receipts:
    get:
      tags:
      - Portal
      operationId: listOwnReceipts
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_OwnDocumentsController.OwnReceipt_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List own receipts
      x-permission: subscriber
      security: []
  /api/v1/portal/account/receipts/{id}:
    get:
      tags:
      - Portal
      operationId: printOwnReceipt
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: lang
        in: query
        explode: false
        schema:
          type: string
          default: en
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      summary: Print own receipt
      x-permission: subscriber
      security: []
  /api/v1/portal/account/verification:
    post:
      tags:
      - Portal
      summary: Request own verification
      description: Sends a link to the email address.
      operationId: requestOwnVerification
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AccountController.VerificationBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: subscriber
      security: []
  /api/v1/portal/bills:
    post:
      tags:
      - Portal
      operationId: lookUpBill
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BillsController.BillBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BillView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Look up bill
      x-permission: public
      security: []
  /api/v1/portal/code-messages:
    post:
      tags:
      - Portal
      summary: Send code again
      description: Sends the latest live code that was bought with this number to it. The answer is the same if there is none.
      operationId: sendCodeAgain
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GuestsController.CodeMessageBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/code-recoveries:
    post:
      tags:
      - Portal
      summary: Recover code
      description: "Makes the code that this payment bought the browser's pass, which its next visit shows."
      operationId: recoverCode
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GuestsController.ReceiptBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/device-removals:
    post:
      tags:
      - Portal
      operationId: removeGuestDevice
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GuestsController.GuestDeviceBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove guest device
      x-permission: public
      security: []
  /api/v1/portal/devices:
    post:
      tags:
      - Portal
      summary: Add guest device
      description: Puts a device without a browser on a voucher.
      operationId: addGuestDevice
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GuestsController.GuestDeviceBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/document:
    get:
      tags:
      - Portal
      summary: Open shared document
      description: The receipt or invoice of a link that staff have shared.
      operationId: openSharedDocument
      parameters:
      - name: token
        in: query
        required: true
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/gateways/{id}/channels:
    get:
      tags:
      - Portal
      summary: List portal channels
      description: "The banks, shops and wallets of a gateway that has channels."
      operationId: listPortalChannels
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_PayChannel_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/hotspot-logins:
    post:
      tags:
      - Portal
      operationId: logInAtHotspot
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/HotspotController.HotspotLoginBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HotspotController.HotspotLoginView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Log in at hotspot
      x-permission: public
      security: []
  /api/v1/portal/joins:
    post:
      tags:
      - Portal
      summary: Join portal
      description: Sets the password with a link from staff.
      operationId: joinPortal
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SignInController.PortalJoinBody"
        required: true
      responses:
        "200":
          description: Ok
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/orders:
    post:
      tags:
      - Portal
      operationId: placePortalOrder
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TillController.PortalOrderBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TillController.PortalOrderView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Place portal order
      x-permission: public
      security: []
  /api/v1/portal/orders/{id}:
    get:
      tags:
      - Portal
      summary: Get portal order
      description: "Its id cannot be guessed, and the payer may come back in another browser."
      operationId: getPortalOrder
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TillController.PortalOrderView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
    delete:
      tags:
      - Portal
      summary: Abandon portal order
      description: Only the browser that made an order can give it up.
      operationId: abandonPortalOrder
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/promises:
    post:
      tags:
      - Portal
      summary: Promise to pay
      description: Takes the days that the operator allows on a promise to pay.
      operationId: promiseToPay
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BillsController.BillBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/session:
    post:
      tags:
      - Portal
      operationId: signInToPortal
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SignInController.PortalSignInBody"
        required: true
      responses:
        "200":
          description: Ok
        default:
          $ref: "#/components/responses/Problem"
      summary: Sign in to portal
      x-permission: public
      security: []
    delete:
      tags:
      - Portal
      operationId: signOutOfPortal
      responses:
        "200":
          description: Ok
        default:
          $ref: "#/components/responses/Problem"
      summary: Sign out of portal
      x-permission: public
      security: []
  /api/v1/portal/sign-ups:
    post:
      tags:
      - Portal
      summary: Sign up to portal
      description: "Makes a customer, who claims the connection."
      operationId: signUpToPortal
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SignInController.PortalSignUpBody"
        required: true
      responses:
        "200":
          description: Ok
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/slips:
    post:
      tags:
      - Portal
      summary: Send slip
      description: "Says that the bill was paid by transfer, for staff to check."
      operationId: sendSlip
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BillsController.SlipBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/portal/verifications:
    post:
      tags:
      - Portal
      operationId: verifyEmail
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SignInController.PortalTokenBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Verify email
      x-permission: public
      security: []
  /api/v1/portal/visit:
    get:
      tags:
      - Portal
      summary: Get portal visit
      description: "Also gives the browser its device id. \\`loginUrl\\` and \\`error\\` are what a router's login page passed on. \\`pay\\` and \\`router\\` are from the page's own address, and say which broadcasts are for this visitor."
      operationId: getPortalVisit
      parameters:
      - name: loginUrl
        in: query
        explode: false
        schema:
          type: string
      - name: error
        in: query
        explode: false
        schema:
          type: string
      - name: pay
        in: query
        explode: false
        schema:
          type: string
      - name: router
        in: query
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VisitView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/qr-readings:
    post:
      tags:
      - Settings
      summary: Read qr code
      description: "Finds the QR code in a picture, and stores nothing."
      operationId: readQrCode
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/QrReadingsController.PictureBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QrReadingsController.QrReading"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/restores/{archive}:
    put:
      tags:
      - Backup
      summary: Begin restore
      description: "Begins the restore of an archive into a store that is not in use, or says how far it has come."
      operationId: beginRestore
      parameters:
      - name: archive
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ArchiveController.RestoreBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchiveController.RestoreView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/restores/{archive}/pages/{page}:
    put:
      tags:
      - Backup
      operationId: restorePage
      parameters:
      - name: archive
        in: path
        required: true
        schema:
          type: string
      - name: page
        in: path
        required: true
        schema:
          type: integer
          format: int32
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ArchiveController.RestorePageBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArchiveController.RestoreView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Restore page
      x-permission: own
      x-roles:
      - owner
  /api/v1/revenue:
    get:
      tags:
      - Payments
      summary: Get revenue
      description: "For the days from and to, both included: the last 30 if not given, and at most 366."
      operationId: getRevenue
      parameters:
      - name: from
        in: query
        explode: false
        schema:
          type: string
      - name: to
        in: query
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RevenueController.RevenueView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/router-health:
    get:
      tags:
      - Routers
      operationId: listRouterHealth
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_HealthView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List router health
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/router-reach:
    get:
      tags:
      - Routers
      summary: Get router reach
      description: The ways in which a new router can be set up.
      operationId: getRouterReach
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HealthController.RouterReach"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/routers:
    get:
      tags:
      - Routers
      operationId: listRouters
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_RouterView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List routers
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/routers/{id}:
    get:
      tags:
      - Routers
      operationId: getRouter
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RouterView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get router
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    put:
      tags:
      - Routers
      operationId: putRouter
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RouterBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RouterView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Put router
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
    delete:
      tags:
      - Routers
      operationId: deleteRouter
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Delete router
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/routers/{id}/health:
    get:
      tags:
      - Routers
      operationId: getRouterHealth
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HealthView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get router health
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/routers/{id}/hub-key:
    put:
      tags:
      - Routers
      summary: Put hub key
      description: "For a router that could not send its WireGuard key itself. Without a key, the hub expects OpenVPN."
      operationId: putHubKey
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EnrolmentController.HubKeyBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RouterView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/routers/{id}/login-page:
    get:
      tags:
      - Routers
      summary: Get hotspot login page
      description: "The hotspot's login.html, for when the script could not install it."
      operationId: getHotspotLoginPage
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            text/plain:
              schema:
                type: string
            '*/*':
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/routers/{id}/pastes:
    post:
      tags:
      - Routers
      operationId: createPaste
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnrolmentController.PasteView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Create paste
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/routers/{id}/removal-script:
    get:
      tags:
      - Routers
      summary: Get removal script
      description: The .rsc script that takes Lango off the router again.
      operationId: getRemovalScript
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            text/plain:
              schema:
                type: string
            '*/*':
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/routers/{id}/script:
    get:
      tags:
      - Routers
      summary: Get router script
      description: "The .rsc script that connects the router to Lango, or for accel-ppp a shell script. It holds the router's secrets."
      operationId: getRouterScript
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: routeros
        in: query
        description: "the major version: 6 or 7"
        explode: false
        schema:
          type: string
          default: "7"
      - name: interface
        in: query
        description: "for accel-ppp: the interface that subscribers dial"
        explode: false
        schema:
          type: string
          default: eth1
      - name: network
        in: query
        description: "for accel-ppp: the addresses of subscribers without a static IP or a pool, from a /16 to a /30"
        explode: false
        schema:
          type: string
          default: 10.64.0.0/22
      - name: dns
        in: query
        description: "for accel-ppp: the resolver that subscribers are given"
        explode: false
        schema:
          type: string
          default: 1.1.1.1
      responses:
        "200":
          description: Ok
          content:
            text/plain:
              schema:
                type: string
            '*/*':
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/routers/{id}/tests:
    post:
      tags:
      - Routers
      summary: Test router
      description: "Tries the router's API and its Disconnect port, and answers with what happened. Nobody is disconnected."
      operationId: testRouter
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: language
        in: query
        description: "of the texts: en or id. A protocol's errors stay in English."
        explode: false
        schema:
          type: string
          default: en
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HealthController.RouterTest"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: operate
      x-roles:
      - owner
      - admin
      - technician
  /api/v1/routers/{router}/import-uploads:
    post:
      tags:
      - Imports
      summary: Upload from router
      description: "Reads a MikroTik's subscribers through its API, as a file to be imported. The login is used once, and not stored."
      operationId: uploadFromRouter
      parameters:
      - name: router
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UploadsController.RouterLoginBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadsController.UploadView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/search:
    get:
      tags:
      - Connections
      summary: Search
      description: Up to 20 connections and 20 customers.
      operationId: search
      parameters:
      - name: q
        in: query
        description: "the start of a login, of an email address or of words in a name, an address, an area or notes; the end of a phone number; a customer's id, a MAC address or an IP address; or coordinates, for those who live near"
        required: true
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SearchController.SearchResults"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: find
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
  /api/v1/session:
    get:
      tags:
      - Signing in
      operationId: getMe
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Me"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get me
      x-permission: self
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
    post:
      tags:
      - Signing in
      summary: Sign in as staff
      description: Sets the session cookie. A 401 whose field is "code" asks for the second factor.
      operationId: signInAsStaff
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SessionController.SignInBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Me"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
    delete:
      tags:
      - Signing in
      operationId: signOutAsStaff
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Sign out as staff
      x-permission: self
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
  /api/v1/session/password:
    post:
      tags:
      - Signing in
      summary: Change own password
      description: "Ends all your sessions, and starts a new one for this browser."
      operationId: changeOwnPassword
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SessionController.NewPasswordBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Me"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: self
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
  /api/v1/session/region:
    get:
      tags:
      - Signing in
      summary: Get region
      description: "How times and money are shown, for a role that cannot read the settings."
      operationId: getRegion
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionController.Region"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: self
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
  /api/v1/session/state:
    get:
      tags:
      - Signing in
      summary: Get session state
      description: Which page to start with.
      operationId: getSessionState
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionController.SessionState"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/session/totp:
    post:
      tags:
      - Signing in
      summary: Begin totp
      description: Makes a seed for an authenticator app. It applies once it is confirmed.
      operationId: beginTotp
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SessionController.PasswordBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionController.TotpSeed"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: self
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
  /api/v1/session/totp/confirmation:
    post:
      tags:
      - Signing in
      operationId: confirmTotp
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SessionController.CodeBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Confirm totp
      x-permission: self
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
  /api/v1/session/totp/removal:
    post:
      tags:
      - Signing in
      operationId: removeTotp
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SessionController.PasswordBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove totp
      x-permission: self
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
  /api/v1/sessions:
    get:
      tags:
      - Enforcement
      summary: List live sessions
      description: "Who is online, by login."
      operationId: listLiveSessions
      parameters:
      - name: router
        in: query
        description: as a session names it
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_LiveSessionsController.LiveSessionView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/settings:
    get:
      tags:
      - Settings
      operationId: getSettings
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Settings"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get settings
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    patch:
      tags:
      - Settings
      operationId: changeSettings
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SettingsPatch"
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/SettingsPatch"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Settings"
        default:
          $ref: "#/components/responses/Problem"
      summary: Change settings
      x-permission: manage
      x-roles:
      - owner
      - admin
  /api/v1/shop:
    get:
      tags:
      - An agent's own
      operationId: getShop
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ShopController.ShopView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get shop
      x-permission: resell
      x-roles:
      - agent
  /api/v1/shop/batches:
    get:
      tags:
      - An agent's own
      operationId: listShopBatches
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_VoucherBatchView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List shop batches
      x-permission: resell
      x-roles:
      - agent
    post:
      tags:
      - An agent's own
      summary: Issue shop batch
      description: Makes vouchers from the deposit.
      operationId: issueShopBatch
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ShopController.ShopBatchBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VoucherBatchView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: resell
      x-roles:
      - agent
  /api/v1/shop/batches/{id}:
    get:
      tags:
      - An agent's own
      operationId: getShopBatch
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VoucherBatchView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get shop batch
      x-permission: resell
      x-roles:
      - agent
  /api/v1/shop/batches/{id}/sheet:
    get:
      tags:
      - An agent's own
      summary: Print shop vouchers
      description: The unused codes as a page to print. It takes the same choices as the sheet that staff print.
      operationId: printShopVouchers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: paper
        in: query
        explode: false
        schema:
          type: string
          default: a4
      - name: design
        in: query
        explode: false
        schema:
          type: string
      - name: qr
        in: query
        explode: false
        schema:
          type: boolean
          default: true
      - name: preview
        in: query
        explode: false
        schema:
          type: boolean
          default: false
      - name: lang
        in: query
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: resell
      x-roles:
      - agent
  /api/v1/shop/batches/{id}/vouchers:
    get:
      tags:
      - An agent's own
      operationId: listShopVouchers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_VoucherView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List shop vouchers
      x-permission: resell
      x-roles:
      - agent
  /api/v1/shop/entries:
    get:
      tags:
      - An agent's own
      summary: List shop entries
      description: Newest first.
      operationId: listShopEntries
      parameters:
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_EntryView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: resell
      x-roles:
      - agent
  /api/v1/shop/sales:
    get:
      tags:
      - An agent's own
      summary: List shop sales
      description: "By day, plan, batch or router, for the last 30 days unless from and to say otherwise."
      operationId: listShopSales
      parameters:
      - name: by
        in: query
        explode: false
        schema:
          type: string
          default: day
      - name: from
        in: query
        explode: false
        schema:
          type: string
      - name: to
        in: query
        explode: false
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_SalesReports.SalesTotal_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: resell
      x-roles:
      - agent
  /api/v1/site/check-ins:
    post:
      tags:
      - Sites
      summary: Check site in
      description: "Each minute, a site says how it is and learns its routers."
      operationId: checkSiteIn
      requestBody:
        content:
          application/json:
            schema:
              type: string
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: site
      security: []
  /api/v1/site/fetches:
    post:
      tags:
      - Sites
      summary: Fetch site errands
      description: Hands out what is to be done at the site's routers.
      operationId: fetchSiteErrands
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: site
      security: []
  /api/v1/site/links:
    post:
      tags:
      - Sites
      summary: Report links
      description: "An agent reports up to 100 links with their counters, and gets the policy of each."
      operationId: reportLinks
      requestBody:
        content:
          application/json:
            schema:
              type: string
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: site
      security: []
  /api/v1/site/outcomes:
    post:
      tags:
      - Sites
      summary: Answer site errand
      description: How one errand went.
      operationId: answerSiteErrand
      requestBody:
        content:
          application/json:
            schema:
              type: string
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: site
      security: []
  /api/v1/site/waits:
    post:
      tags:
      - Sites
      summary: Await site errands
      description: Answers true once there is something to fetch. On AWS a site waits at its queue instead.
      operationId: awaitSiteErrands
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: site
      security: []
  /api/v1/sites:
    get:
      tags:
      - Sites
      operationId: listSites
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_SitesController.SiteView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List sites
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      parameters:
      - $ref: "#/components/parameters/Format"
    post:
      tags:
      - Sites
      operationId: createSite
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SitesController.SiteBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SitesController.SiteView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Create site
      x-permission: own
      x-roles:
      - owner
  /api/v1/sites/{id}:
    put:
      tags:
      - Sites
      operationId: putSite
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SitesController.SiteBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SitesController.SiteView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Put site
      x-permission: own
      x-roles:
      - owner
    delete:
      tags:
      - Sites
      operationId: deleteSite
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Delete site
      x-permission: own
      x-roles:
      - owner
  /api/v1/sites/{id}/pairings:
    post:
      tags:
      - Sites
      summary: Create site pairing
      description: The machine that runs the command takes the place of the one that is paired now.
      operationId: createSitePairing
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SitesController.PairingView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/sites/{id}/token:
    delete:
      tags:
      - Sites
      operationId: revokeSiteToken
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Revoke site token
      x-permission: own
      x-roles:
      - owner
  /api/v1/slips:
    get:
      tags:
      - Payments
      summary: List slips
      description: "The transfers that subscribers have reported and staff have yet to check, oldest first."
      operationId: listSlips
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_SlipsController.SlipView_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/slips/{id}:
    delete:
      tags:
      - Payments
      summary: Refuse slip
      description: The money is not at the bank. The subscriber's bill says so.
      operationId: refuseSlip
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/slips/{id}/approval:
    post:
      tags:
      - Payments
      summary: Approve slip
      description: "Records the payment, once however often it is asked."
      operationId: approveSlip
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SlipsController.ApprovalBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaymentView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/slips/{id}/photo:
    get:
      tags:
      - Payments
      summary: Get slip photo
      description: It is kept for 90 days.
      operationId: getSlipPhoto
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            image/jpeg:
              schema:
                type: string
                format: byte
            image/png:
              schema:
                type: string
                format: byte
            image/webp:
              schema:
                type: string
                format: byte
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/staff:
    get:
      tags:
      - Staff
      operationId: listStaff
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_StaffController.MemberView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List staff
      x-permission: own
      x-roles:
      - owner
      parameters:
      - $ref: "#/components/parameters/Format"
    post:
      tags:
      - Staff
      operationId: inviteStaff
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StaffController.InvitationBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaffController.InvitationView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Invite staff
      x-permission: own
      x-roles:
      - owner
  /api/v1/staff-links/lookup:
    post:
      tags:
      - Signing in
      summary: Look up staff link
      description: "What a link is for. The token travels in the body, because URLs are logged."
      operationId: lookUpStaffLink
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinksController.LinkBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LinksController.LinkInfo"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/staff-links/use:
    post:
      tags:
      - Signing in
      summary: Use staff link
      description: "Sets a password, drops any second factor and older session, and signs in."
      operationId: useStaffLink
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinksController.JoinBody"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Me"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: public
      security: []
  /api/v1/staff/{id}:
    delete:
      tags:
      - Staff
      summary: Remove staff
      description: They are out at once. The last owner cannot be removed.
      operationId: removeStaff
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
    patch:
      tags:
      - Staff
      operationId: changeStaff
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StaffController.MemberBodyPatch"
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/StaffController.MemberBodyPatch"
        required: true
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaffController.MemberView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Change staff
      x-permission: own
      x-roles:
      - owner
  /api/v1/staff/{id}/reset:
    post:
      tags:
      - Staff
      summary: Reset staff
      description: "A link for someone who has lost their password, second factor or invitation."
      operationId: resetStaff
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaffController.LinkView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/subscribers:
    post:
      tags:
      - Connections
      summary: Add subscriber
      description: "Creates a customer and their connection, or neither. A repeat within 15 minutes gets the same answer."
      operationId: addSubscriber
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SubscribersController.SubscriberBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: serve
      x-roles:
      - owner
      - admin
      - cashier
      - technician
  /api/v1/tokens:
    get:
      tags:
      - Tokens
      operationId: listTokens
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_TokensController.TokenView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List tokens
      x-permission: own
      x-roles:
      - owner
      parameters:
      - $ref: "#/components/parameters/Format"
    post:
      tags:
      - Tokens
      summary: Issue token
      description: "Tokens can overlap: to rotate one, issue the next, put it in place, and revoke the old one."
      operationId: issueToken
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TokensController.TokenBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TokensController.TokenView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: own
      x-roles:
      - owner
  /api/v1/tokens/{id}:
    delete:
      tags:
      - Tokens
      operationId: revokeToken
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Revoke token
      x-permission: own
      x-roles:
      - owner
  /api/v1/unregistered-routers:
    get:
      tags:
      - Routers
      summary: List unregistered routers
      description: "Routers that send requests without being registered. They are served, but nobody can be disconnected on them."
      operationId: listUnregisteredRouters
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_RoutersController.UnregisteredRouter_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      parameters:
      - $ref: "#/components/parameters/Format"
  /api/v1/voucher-batches:
    get:
      tags:
      - Vouchers
      operationId: listVoucherBatches
      parameters:
      - name: agent
        in: query
        explode: false
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_VoucherBatchView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List voucher batches
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
    post:
      tags:
      - Vouchers
      operationId: issueVoucherBatch
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VoucherBatchesController.VoucherBatchBody"
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VoucherBatchView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Issue voucher batch
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/voucher-batches/{id}:
    get:
      tags:
      - Vouchers
      operationId: getVoucherBatch
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VoucherBatchView"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get voucher batch
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/voucher-batches/{id}/revocations:
    post:
      tags:
      - Vouchers
      summary: Revoke vouchers
      description: Codes that are named end even if they are in use.
      operationId: revokeVouchers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VouchersController.RevocationBody"
        required: true
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/voucher-batches/{id}/sheet:
    get:
      tags:
      - Vouchers
      summary: Print vouchers
      description: "The unused codes as a page to print, on \\`a4\\` or \\`58mm\\` paper."
      operationId: printVouchers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: paper
        in: query
        explode: false
        schema:
          type: string
          default: a4
      - name: design
        in: query
        description: "plain (the default), banner, ticket or dense"
        explode: false
        schema:
          type: string
      - name: qr
        in: query
        explode: false
        schema:
          type: boolean
          default: true
      - name: preview
        in: query
        description: gives one page of made-up codes instead
        explode: false
        schema:
          type: boolean
          default: false
      - name: lang
        in: query
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            text/html:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/voucher-batches/{id}/vouchers:
    get:
      tags:
      - Vouchers
      operationId: listVouchers
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: cursor
        in: query
        explode: false
        schema:
          type: string
      - name: limit
        in: query
        explode: false
        schema:
          type: integer
          format: int32
          default: 50
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_VoucherView_"
        default:
          $ref: "#/components/responses/Problem"
      summary: List vouchers
      x-permission: sell
      x-roles:
      - owner
      - admin
      - cashier
  /api/v1/voucher-sales:
    get:
      tags:
      - Vouchers
      summary: Get voucher sales
      description: "For the days from and to, both included: the last 30 if not given, and at most 366."
      operationId: getVoucherSales
      parameters:
      - name: from
        in: query
        explode: false
        schema:
          type: string
      - name: to
        in: query
        explode: false
        schema:
          type: string
      - name: agent
        in: query
        explode: false
        schema:
          type: string
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VoucherSalesController.VoucherSalesView"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/voucher-sales/rows:
    get:
      tags:
      - Vouchers
      summary: List voucher sales
      description: "One of the report's tables, by day, plan, batch, agent or router, as a list that can be had as CSV."
      operationId: listVoucherSales
      parameters:
      - name: by
        in: query
        explode: false
        schema:
          type: string
          default: day
      - name: from
        in: query
        explode: false
        schema:
          type: string
      - name: to
        in: query
        explode: false
        schema:
          type: string
      - name: agent
        in: query
        explode: false
        schema:
          type: string
      - $ref: "#/components/parameters/Format"
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page_SalesReports.SalesTotal_"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
  /api/v1/voucher-sales/summary:
    get:
      tags:
      - Vouchers
      summary: Get voucher summary
      description: "Today's and this month's sales, and the stock."
      operationId: getVoucherSummary
      responses:
        "200":
          description: Ok
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VoucherSalesController.VoucherSummary"
        default:
          $ref: "#/components/responses/Problem"
      x-permission: view
      x-roles:
      - owner
      - admin
      - cashier
      - technician
      - read_only
components:
  schemas:
    Access.Level:
      type: string
      enum:
      - active
      - isolated
      - rejected
    AccountController.AccountPasswordBody:
      required:
      - password
      type: object
      properties:
        current:
          nullable: true
          type: string
        password:
          type: string
    AccountController.ClaimBody:
      required:
      - login
      - code
      type: object
      properties:
        login:
          type: string
        code:
          type: string
    AccountController.PortalAccount:
      required:
      - balance
      type: object
      properties:
        balance:
          type: string
        customer:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/AccountController.PortalCustomer"
    AccountController.PortalCustomer:
      required:
      - id
      - name
      - emailVerified
      - hasPassword
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        email:
          type: string
          nullable: true
        emailVerified:
          type: boolean
        verifyBy:
          type: string
          format: date-time
          nullable: true
        hasPassword:
          type: boolean
    AccountController.VerificationBody:
      type: object
      properties:
        email:
          type: string
          nullable: true
    AccountingStyle:
      type: string
      enum:
      - cumulative
      - stop-start
      x-enum-varnames:
      - CUMULATIVE
      - STOP_START
    Actor:
      required:
      - kind
      - id
      - name
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/Actor.Kind"
        id:
          type: string
        name:
          type: string
    Actor.Kind:
      type: string
      enum:
      - root
      - staff
      - token
      - link
      - subscriber
    AddressHolder:
      required:
      - login
      - userName
      - deleted
      - router
      - startedAt
      - certain
      - inferred
      type: object
      properties:
        login:
          type: string
        userName:
          type: string
        deleted:
          type: boolean
        customer:
          type: string
          nullable: true
        name:
          type: string
          nullable: true
        router:
          type: string
        mac:
          type: string
          nullable: true
        startedAt:
          type: string
          format: date-time
        stoppedAt:
          type: string
          format: date-time
          nullable: true
        certain:
          type: boolean
        inferred:
          type: boolean
    AddressHolders.Candidates:
      required:
      - items
      - nearby
      - complete
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AddressHolder"
        nearby:
          type: array
          items:
            $ref: "#/components/schemas/AddressHolder"
        complete:
          type: boolean
    Agent.Kind:
      type: string
      enum:
      - consignment
      - deposit
    AgentBody:
      required:
      - name
      - kind
      type: object
      properties:
        name:
          type: string
        phone:
          type: string
          nullable: true
        kind:
          $ref: "#/components/schemas/Agent.Kind"
        commission:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CommissionBody"
        plans:
          type: array
          description: those of which it may make vouchers from its deposit; none means every hotspot plan with a price
          nullable: true
          items:
            type: string
        paused:
          type: boolean
          description: keeps it from getting new batches
          nullable: true
    AgentBodyPatch:
      type: object
      properties:
        name:
          type: string
        phone:
          type: string
          nullable: true
        kind:
          $ref: "#/components/schemas/Agent.Kind"
        commission:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CommissionBodyPatch"
        plans:
          type: array
          description: those of which it may make vouchers from its deposit; none means every hotspot plan with a price
          nullable: true
          items:
            type: string
        paused:
          type: boolean
          description: keeps it from getting new batches
          nullable: true
    AgentView:
      required:
      - id
      - name
      - kind
      - commission
      - plans
      - paused
      - statement
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        phone:
          type: string
          nullable: true
        kind:
          $ref: "#/components/schemas/Agent.Kind"
        commission:
          $ref: "#/components/schemas/CommissionBody"
        plans:
          type: array
          items:
            type: string
        paused:
          type: boolean
        statement:
          $ref: "#/components/schemas/Statement"
    AgentsController.AgentPaymentBody:
      required:
      - amount
      type: object
      properties:
        amount:
          type: string
        method:
          type: string
          description: "cash (the default), which the caller then holds, or bank"
          nullable: true
        note:
          type: string
          nullable: true
    AgentsController.AgentReversalBody:
      required:
      - entry
      - note
      type: object
      properties:
        entry:
          type: integer
          description: its number
          format: int64
        note:
          type: string
    AgentsController.PayOutBody:
      required:
      - amount
      type: object
      properties:
        amount:
          type: string
        note:
          type: string
          nullable: true
    AlertKind:
      type: string
      enum:
      - routers
      - payments
      - backups
      - takings
    AlertSettings.Way:
      type: string
      enum:
      - telegram
      - email
    AlertsController.AlertTestResult:
      required:
      - way
      - sent
      type: object
      properties:
        way:
          $ref: "#/components/schemas/AlertSettings.Way"
        sent:
          type: boolean
        problem:
          type: string
          nullable: true
    AlertsController.AlertsBody:
      type: object
      properties:
        botToken:
          nullable: true
          type: string
        chatId:
          type: string
          nullable: true
        baseUrl:
          type: string
          description: "a stand-in for Telegram, in local mode"
          nullable: true
        email:
          type: string
          nullable: true
        kinds:
          type: array
          description: all unless given
          nullable: true
          items:
            $ref: "#/components/schemas/AlertKind"
        takingsHour:
          type: integer
          description: "7 unless given. Before noon the takings are yesterday's, and from noon today's so far."
          format: int32
          nullable: true
        language:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Language"
    AlertsController.AlertsView:
      required:
      - enabled
      - hasBotToken
      - kinds
      - takingsHour
      - language
      type: object
      properties:
        enabled:
          type: boolean
        hasBotToken:
          type: boolean
        chatId:
          type: string
          nullable: true
        baseUrl:
          type: string
          nullable: true
        email:
          type: string
          nullable: true
        kinds:
          type: array
          items:
            $ref: "#/components/schemas/AlertKind"
        takingsHour:
          type: integer
          format: int32
        language:
          $ref: "#/components/schemas/Language"
        problem:
          type: string
          description: why the latest alert did not arrive
          nullable: true
    AlertsController.TelegramBotBody:
      type: object
      properties:
        botToken:
          nullable: true
          type: string
        baseUrl:
          type: string
          nullable: true
    AlertsController.TelegramChat:
      required:
      - id
      - name
      type: object
      properties:
        id:
          type: string
        name:
          type: string
    ArchiveController.ExportPageBody:
      type: object
      properties:
        cursor:
          type: string
          description: "in the body, because it can hold a voucher's code and URLs are logged"
          nullable: true
    ArchiveController.ExportPageView:
      required:
      - format
      - items
      type: object
      properties:
        format:
          type: integer
          format: int32
        items:
          type: array
          items:
            $ref: "#/components/schemas/ArchivedItem"
        next:
          type: string
          nullable: true
    ArchiveController.RestoreBody:
      required:
      - format
      - pages
      type: object
      properties:
        format:
          type: integer
          format: int32
        pages:
          type: integer
          format: int32
    ArchiveController.RestorePageBody:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ArchivedItem"
    ArchiveController.RestoreView:
      required:
      - pages
      - pagesDone
      type: object
      properties:
        pages:
          type: integer
          format: int32
        pagesDone:
          type: integer
          format: int32
    ArchivedItem:
      required:
      - partition
      - sort
      - tasks
      type: object
      properties:
        partition:
          type: string
        sort:
          type: string
        fact:
          allOf:
          - $ref: "#/components/schemas/ArchivedItem.ArchivedFact"
          nullable: true
        tasks:
          type: array
          items:
            $ref: "#/components/schemas/ArchivedItem.ArchivedTask"
    ArchivedItem.ArchivedFact:
      required:
      - type
      - json
      type: object
      properties:
        type:
          type: string
        json:
          $ref: "#/components/schemas/OpenJson"
        dueAt:
          type: integer
          format: int64
          nullable: true
        discardAt:
          type: integer
          format: int64
          nullable: true
        listing:
          allOf:
          - $ref: "#/components/schemas/Listing"
          nullable: true
        lookup:
          allOf:
          - $ref: "#/components/schemas/Listing"
          nullable: true
    ArchivedItem.ArchivedTask:
      required:
      - id
      - type
      - json
      - since
      type: object
      properties:
        id:
          type: string
        type:
          type: string
        json:
          $ref: "#/components/schemas/OpenJson"
        since:
          type: integer
          format: int64
    Area:
      required:
      - name
      type: object
      properties:
        name:
          type: string
    ArrearsController.AreaTotal:
      required:
      - count
      - total
      type: object
      properties:
        area:
          type: string
          nullable: true
        count:
          type: integer
          format: int32
        total:
          type: string
    ArrearsController.ArrearsView:
      required:
      - total
      - overdue
      - count
      - areas
      - items
      - complete
      type: object
      properties:
        total:
          type: string
        overdue:
          type: string
        count:
          type: integer
          description: "of all, of whom `items` has the first 2,000"
          format: int32
        areas:
          type: array
          description: "by name, and last those who have none"
          items:
            $ref: "#/components/schemas/ArrearsController.AreaTotal"
        items:
          type: array
          items:
            $ref: "#/components/schemas/OwingView"
        complete:
          type: boolean
          description: false while what was stored before an upgrade or a restore is still being listed
    Attempt:
      required:
      - id
      - at
      - type
      - result
      - keptUntil
      type: object
      properties:
        id:
          type: string
        at:
          type: string
          format: date-time
        type:
          $ref: "#/components/schemas/Attempt.Type"
        login:
          type: string
          nullable: true
        device:
          type: string
          nullable: true
        claimedMac:
          type: string
          nullable: true
        address:
          type: string
          nullable: true
        userAgent:
          type: string
          nullable: true
        router:
          type: string
          nullable: true
        result:
          $ref: "#/components/schemas/Access.Level"
        reason:
          allOf:
          - $ref: "#/components/schemas/Reason"
          nullable: true
        keptUntil:
          type: string
          format: date-time
        purpose:
          allOf:
          - $ref: "#/components/schemas/Purpose"
          nullable: true
    Attempt.Type:
      type: string
      enum:
      - radius
      - captive_portal
      - voucher
    Audience:
      type: object
      properties:
        area:
          type: string
          nullable: true
        router:
          type: string
          nullable: true
        plan:
          type: string
          nullable: true
    AuditController.AuditView:
      required:
      - id
      - at
      - actor
      - action
      - changes
      type: object
      properties:
        id:
          type: string
        at:
          type: string
          format: date-time
        actor:
          $ref: "#/components/schemas/Actor"
        action:
          type: string
          description: an operation id of this document
        kind:
          type: string
          description: what was changed; null for an action that changed nothing in the store
          nullable: true
        subject:
          type: string
          nullable: true
        changes:
          type: array
          items:
            $ref: "#/components/schemas/Change"
    BankTransfer:
      required:
      - details
      type: object
      properties:
        details:
          type: string
        qr:
          type: string
          nullable: true
    BankTransferPatch:
      type: object
      properties:
        details:
          type: string
        qr:
          type: string
          nullable: true
    BillState:
      type: string
      enum:
      - due
      - paid
      - pending
      - checking
      - not_found
    BillView:
      required:
      - amount
      - state
      - toPay
      - promiseDays
      - payOnline
      type: object
      properties:
        name:
          type: string
          description: "masked, and left out for a bill that was found by phone number"
          nullable: true
        amount:
          type: string
        details:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/BillView.BillDetails"
        state:
          $ref: "#/components/schemas/BillState"
        toPay:
          type: string
        paidUntil:
          type: string
          description: only while it is paid
          format: date-time
          nullable: true
        promisedUntil:
          type: string
          description: only while they are online on a promise
          format: date-time
          nullable: true
        promiseDays:
          type: integer
          description: that they may take now; 0 for none
          format: int32
        payOnline:
          type: boolean
        transfer:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/BillView.BillTransfer"
    BillView.BillDetails:
      required:
      - login
      - plan
      - active
      type: object
      properties:
        login:
          type: string
        plan:
          type: string
        active:
          type: boolean
        reason:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Reason"
    BillView.BillTransfer:
      required:
      - details
      type: object
      properties:
        details:
          type: string
        qr:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/QrCode"
    BillingRules:
      required:
      - spendBalance
      - matchLoosely
      - billSuspended
      - promiseDays
      - hideOnlinePayment
      type: object
      properties:
        spendBalance:
          type: boolean
        spendingSince:
          type: string
          format: date-time
          nullable: true
        matchLoosely:
          type: boolean
        billSuspended:
          type: boolean
        tax:
          allOf:
          - $ref: "#/components/schemas/Tax"
          nullable: true
        promiseDays:
          type: integer
          format: int32
        transfer:
          allOf:
          - $ref: "#/components/schemas/BankTransfer"
          nullable: true
        hideOnlinePayment:
          type: boolean
    BillingRulesPatch:
      type: object
      properties:
        spendBalance:
          type: boolean
        spendingSince:
          type: string
          format: date-time
          nullable: true
        matchLoosely:
          type: boolean
        billSuspended:
          type: boolean
        tax:
          allOf:
          - $ref: "#/components/schemas/TaxPatch"
          nullable: true
        promiseDays:
          type: integer
          format: int32
        transfer:
          allOf:
          - $ref: "#/components/schemas/BankTransferPatch"
          nullable: true
        hideOnlinePayment:
          type: boolean
    BillsController.BillBody:
      type: object
      properties:
        account:
          type: string
          nullable: true
        link:
          type: string
          nullable: true
      description: "Either a typed login, customer number or phone number, or a pay link's token."
    BillsController.SlipBody:
      type: object
      properties:
        account:
          type: string
          nullable: true
        link:
          type: string
          nullable: true
        reference:
          type: string
          nullable: true
        photo:
          type: string
          description: "a JPEG, PNG or WebP of at most 150 KB, in base 64"
          nullable: true
      description: "A reference, a photo, or both."
    Block.Kind:
      type: string
      enum:
      - expiry
      - abuse
      - staff
    Block.Status:
      type: string
      enum:
      - active
      - lifted
      - expired
    BlockRules:
      required:
      - maxFailures
      - windowSeconds
      - blockSeconds
      - attemptDays
      - voucherLiftsExpiry
      type: object
      properties:
        maxFailures:
          type: integer
          format: int32
        windowSeconds:
          type: integer
          format: int32
        blockSeconds:
          type: integer
          format: int32
        attemptDays:
          type: integer
          format: int32
        voucherLiftsExpiry:
          type: boolean
    BlockRulesPatch:
      type: object
      properties:
        maxFailures:
          type: integer
          format: int32
        windowSeconds:
          type: integer
          format: int32
        blockSeconds:
          type: integer
          format: int32
        attemptDays:
          type: integer
          format: int32
        voucherLiftsExpiry:
          type: boolean
    BlockStatistics.Figures:
      required:
      - activeBlocks
      - recentAttempts
      - recentBlockedAttempts
      - recentRefusedAttempts
      - byReason
      type: object
      properties:
        activeBlocks:
          type: integer
          format: int64
        recentAttempts:
          type: integer
          format: int64
        recentBlockedAttempts:
          type: integer
          format: int64
        recentRefusedAttempts:
          type: integer
          format: int64
        byReason:
          type: object
          additionalProperties:
            type: integer
            format: int64
    BlockView:
      required:
      - device
      - reason
      - kind
      - status
      - blockedAt
      - attempts
      - onlyLogins
      type: object
      properties:
        device:
          type: string
        login:
          type: string
          nullable: true
        reason:
          type: string
        kind:
          $ref: "#/components/schemas/Block.Kind"
        status:
          $ref: "#/components/schemas/Block.Status"
        blockedAt:
          type: string
          format: date-time
        until:
          type: string
          format: date-time
          nullable: true
        endedAt:
          type: string
          format: date-time
          nullable: true
        attempts:
          type: integer
          format: int32
        lastAttemptAt:
          type: string
          format: date-time
          nullable: true
        author:
          type: string
          description: left out where Lango made the block
          nullable: true
        notes:
          type: string
          nullable: true
        onlyLogins:
          type: array
          description: "if there are any, other logins may still dial from this MAC by PPP"
          items:
            type: string
    BlocksController.BlockAction:
      type: string
      enum:
      - block
      - lift
    BlocksController.BlockActionBody:
      required:
      - action
      - devices
      type: object
      properties:
        action:
          $ref: "#/components/schemas/BlocksController.BlockAction"
        devices:
          type: array
          items:
            type: string
        reason:
          type: string
          nullable: true
        until:
          type: string
          format: date-time
          nullable: true
        notes:
          type: string
          nullable: true
    BlocksController.BlockBody:
      required:
      - reason
      type: object
      properties:
        reason:
          type: string
        until:
          type: string
          description: without one the block is permanent
          format: date-time
          nullable: true
        notes:
          type: string
          nullable: true
    BlocksController.CleanupBody:
      type: object
      properties:
        olderThanDays:
          type: integer
          format: int32
          nullable: true
    BlocksController.DeviceResult:
      required:
      - device
      type: object
      properties:
        device:
          type: string
        error:
          type: string
          nullable: true
    BlocksController.DeviceResults:
      required:
      - results
      type: object
      properties:
        results:
          type: array
          items:
            $ref: "#/components/schemas/BlocksController.DeviceResult"
    Broadcast.Stage:
      type: string
      enum:
      - sending
      - finished
      - stopped
    BroadcastsController.BroadcastBody:
      required:
      - text
      type: object
      properties:
        text:
          type: string
        area:
          type: string
          nullable: true
        router:
          type: string
          nullable: true
        plan:
          type: string
          nullable: true
        channels:
          type: array
          description: "every one that is switched on, unless given"
          nullable: true
          items:
            $ref: "#/components/schemas/ChannelId"
        inPortal:
          type: boolean
          description: true unless given
          nullable: true
        hours:
          type: integer
          description: for how long it is shown and may be sent; 12 unless given
          format: int32
          nullable: true
        perMinute:
          type: integer
          description: the most customers that are written to in a minute; 20 unless given
          format: int32
          nullable: true
      description: "With none of `area`, `router` and `plan`, it is for everyone."
    BroadcastsController.BroadcastReach:
      required:
      - customers
      - byPhone
      - byEmail
      - byEither
      - withoutCustomer
      - channels
      type: object
      properties:
        customers:
          type: integer
          format: int32
        byPhone:
          type: integer
          description: the customers whose number can be dialled
          format: int32
        byEmail:
          type: integer
          format: int32
        byEither:
          type: integer
          format: int32
        withoutCustomer:
          type: integer
          description: connections on the router or plan that belong to nobody
          format: int32
        channels:
          type: array
          description: those that are switched on
          items:
            $ref: "#/components/schemas/ChannelId"
    BroadcastsController.BroadcastView:
      required:
      - id
      - text
      - audience
      - channels
      - inPortal
      - perMinute
      - createdAt
      - endsAt
      - current
      - stage
      - recipients
      - done
      - messages
      type: object
      properties:
        id:
          type: string
        text:
          type: string
        audience:
          $ref: "#/components/schemas/Audience"
        channels:
          type: array
          items:
            $ref: "#/components/schemas/ChannelId"
        inPortal:
          type: boolean
        perMinute:
          type: integer
          format: int32
        createdAt:
          type: string
          format: date-time
        endsAt:
          type: string
          format: date-time
        current:
          type: boolean
          description: whether it has yet to end
        stage:
          $ref: "#/components/schemas/Broadcast.Stage"
        recipients:
          type: integer
          format: int32
        done:
          type: integer
          description: how many of the recipients have had their turn
          format: int32
        messages:
          $ref: "#/components/schemas/Outcomes"
    BulkController.BulkAction:
      type: string
      enum:
      - suspend
      - ban
      - activate
      - restrict
      - unrestrict
      - disconnect
      - renew
      - change_plan
      - extend
      - delete
      - take_payment
      x-enum-descriptions:
      - ""
      - ""
      - ""
      - ""
      - ""
      - ""
      - ""
      - ""
      - ""
      - ""
      - "As renew, but the cash is what each owes: with any debt, and less any balance."
    BulkController.BulkBody:
      required:
      - action
      - logins
      type: object
      properties:
        action:
          $ref: "#/components/schemas/BulkController.BulkAction"
        logins:
          type: array
          description: at most 100
          items:
            type: string
        plan:
          type: string
          description: "for change_plan, which charges the difference in price"
          nullable: true
        days:
          type: integer
          description: "for extend, which adds them free of charge to the paid time, or to now if that is over"
          format: int32
          nullable: true
    BulkController.BulkResult:
      required:
      - login
      type: object
      properties:
        login:
          type: string
        error:
          type: string
          description: null if it was done
          nullable: true
    BulkController.BulkResults:
      required:
      - results
      type: object
      properties:
        results:
          type: array
          items:
            $ref: "#/components/schemas/BulkController.BulkResult"
    CashController.HandOverBody:
      required:
      - amount
      type: object
      properties:
        amount:
          type: string
        note:
          type: string
          nullable: true
    CashController.HoldingView:
      required:
      - id
      - name
      - amount
      type: object
      properties:
        id:
          type: string
          description: of the member of staff or the token
        name:
          type: string
        amount:
          type: string
    Change:
      required:
      - field
      type: object
      properties:
        field:
          type: string
        before:
          type: string
          nullable: true
        after:
          type: string
          nullable: true
    Channel:
      type: string
      enum:
      - api
      - radius
    ChannelId:
      type: string
      enum:
      - whatsapp
      - whatsapp-gateway
      - sms
      - email
      x-enum-varnames:
      - WHATSAPP
      - WHATSAPP_GATEWAY
      - SMS
      - EMAIL
    ChargesController.PromiseBody:
      required:
      - days
      type: object
      properties:
        days:
          type: integer
          description: 1 to 14
          format: int32
    CheckResult.Step:
      required:
      - channel
      - ok
      - message
      - warnings
      type: object
      properties:
        channel:
          $ref: "#/components/schemas/Channel"
        ok:
          type: boolean
        message:
          type: string
        warnings:
          type: array
          items:
            type: string
    CloudApi:
      required:
      - phoneNumberId
      type: object
      properties:
        phoneNumberId:
          type: string
        templatePrefix:
          type: string
          nullable: true
        baseUrl:
          type: string
          nullable: true
    CodeFormat:
      required:
      - length
      - alphabet
      - prefix
      type: object
      properties:
        length:
          type: integer
          format: int32
        alphabet:
          $ref: "#/components/schemas/CodeFormat.Alphabet"
        prefix:
          type: string
    CodeFormat.Alphabet:
      type: string
      enum:
      - digits
      - letters
      - mixed
    CodesController.CodeView:
      required:
      - state
      - boughtOnline
      - bindToDevice
      - devices
      type: object
      properties:
        state:
          $ref: "#/components/schemas/Voucher.State"
        batch:
          type: string
          description: "null for a trial, and for a code that was imported or bought online"
          nullable: true
        label:
          type: string
          nullable: true
        price:
          nullable: true
          type: string
        agent:
          type: string
          description: who sold it; null for the operator
          nullable: true
        agentName:
          type: string
          nullable: true
        boughtOnline:
          type: boolean
        usedAt:
          type: string
          format: date-time
          nullable: true
        router:
          type: string
          description: where it was first used
          nullable: true
        device:
          nullable: true
          type: string
        toppedUp:
          nullable: true
          type: string
        bindToDevice:
          type: boolean
        devices:
          type: array
          description: "those that it is bound to, or that its guest has added"
          items:
            type: string
    CommissionBody:
      type: object
      properties:
        percent:
          type: number
          description: "of the price, for a plan that has no sum of its own"
          nullable: true
        perPlan:
          type: object
          additionalProperties:
            type: string
          description: "a sum for each voucher, by the plan's id"
          nullable: true
    CommissionBodyPatch:
      type: object
      properties:
        percent:
          type: number
          description: "of the price, for a plan that has no sum of its own"
          nullable: true
        perPlan:
          type: object
          additionalProperties:
            type: string
          description: "a sum for each voucher, by the plan's id"
          nullable: true
    Concern:
      required:
      - kind
      - count
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/Concern.Kind"
        count:
          type: integer
          format: int64
    Concern.Kind:
      type: string
      enum:
      - unreachable_routers
      - unregistered_routers
      - failed_commands
      - flagged_payments
      - failed_jobs
      - blocks
      - refused_attempts
      - stop_start_routers
      - degraded_routers
      - many_isolated
      - many_rejected
      - no_channel
      - failed_notices
      - failed_alerts
      - waiting_transfers
    ConnectionBody:
      required:
      - login
      - plan
      type: object
      properties:
        login:
          type: string
        password:
          nullable: true
          type: string
        plan:
          type: string
        customer:
          type: string
          nullable: true
        expiresAt:
          type: string
          format: date-time
          nullable: true
        staticIp:
          nullable: true
          type: string
        group:
          type: string
          nullable: true
        standing:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Standing"
        restricted:
          type: boolean
          nullable: true
        autoIsolation:
          type: boolean
          nullable: true
        autoRenew:
          type: boolean
          nullable: true
        claimable:
          type: boolean
          description: restricts it until a customer claims it with its claim code
          nullable: true
        allowedHosts:
          type: array
          description: up to 10 names or IPv4 addresses that it may still reach while it is isolated
          nullable: true
          items:
            type: string
      description: What staff can set on a connection.
    ConnectionBodyPatch:
      type: object
      properties:
        login:
          type: string
        password:
          nullable: true
          type: string
        plan:
          type: string
        customer:
          type: string
          nullable: true
        expiresAt:
          type: string
          format: date-time
          nullable: true
        staticIp:
          nullable: true
          type: string
        group:
          type: string
          nullable: true
        standing:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Standing"
        restricted:
          type: boolean
          nullable: true
        autoIsolation:
          type: boolean
          nullable: true
        autoRenew:
          type: boolean
          nullable: true
        claimable:
          type: boolean
          description: restricts it until a customer claims it with its claim code
          nullable: true
        allowedHosts:
          type: array
          description: up to 10 names or IPv4 addresses that it may still reach while it is isolated
          nullable: true
          items:
            type: string
      description: What staff can set on a connection.
    ConnectionView:
      required:
      - login
      - plan
      - standing
      - restricted
      - autoIsolation
      - autoRenew
      - access
      - usage
      - sessions
      - createdAt
      - allowedHosts
      type: object
      properties:
        login:
          type: string
        plan:
          type: string
        customer:
          type: string
          nullable: true
        customerName:
          type: string
          description: in lists and search results
          nullable: true
        expiresAt:
          type: string
          description: "the end of the paid time, without grace"
          format: date-time
          nullable: true
        staticIp:
          nullable: true
          type: string
        group:
          type: string
          nullable: true
        standing:
          $ref: "#/components/schemas/Standing"
        restricted:
          type: boolean
        autoIsolation:
          type: boolean
        autoRenew:
          type: boolean
        postpaid:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/PostpaidView"
        claimCode:
          type: string
          description: "shown to those who may serve customers, until one has claimed the connection, and not in lists"
          nullable: true
        voucher:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Voucher"
        access:
          $ref: "#/components/schemas/Access.Level"
        reason:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Reason"
        usage:
          $ref: "#/components/schemas/Usage"
        sessions:
          type: array
          description: the live ones
          items:
            $ref: "#/components/schemas/SessionView"
        createdAt:
          type: string
          format: date-time
        allowedHosts:
          type: array
          description: what it may still reach while it is isolated
          items:
            type: string
    CustomerBody:
      required:
      - name
      type: object
      properties:
        name:
          type: string
        phone:
          type: string
          nullable: true
        email:
          type: string
          nullable: true
        language:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Language"
        verifyBy:
          type: string
          description: "after this, their connections are restricted until their email address is verified"
          format: date-time
          nullable: true
        standing:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Standing"
        balance:
          nullable: true
          type: string
        address:
          type: string
          nullable: true
        area:
          type: string
          nullable: true
        notes:
          type: string
          nullable: true
        location:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CustomerBody.LocationBody"
        mapLink:
          type: string
          description: "sets the location from a map's link that has coordinates in it, or from coordinates as text"
          nullable: true
    CustomerBody.LocationBody:
      required:
      - latitude
      - longitude
      type: object
      properties:
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
      description: "In degrees. Boxed, so that one that is left out is not taken for zero."
    CustomerBody.LocationBodyPatch:
      type: object
      properties:
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
      description: "In degrees. Boxed, so that one that is left out is not taken for zero."
    CustomerBodyPatch:
      type: object
      properties:
        name:
          type: string
        phone:
          type: string
          nullable: true
        email:
          type: string
          nullable: true
        language:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Language"
        verifyBy:
          type: string
          description: "after this, their connections are restricted until their email address is verified"
          format: date-time
          nullable: true
        standing:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Standing"
        balance:
          nullable: true
          type: string
        address:
          type: string
          nullable: true
        area:
          type: string
          nullable: true
        notes:
          type: string
          nullable: true
        location:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CustomerBody.LocationBodyPatch"
        mapLink:
          type: string
          description: "sets the location from a map's link that has coordinates in it, or from coordinates as text"
          nullable: true
    CustomerSignInController.CustomerSignInBodyPatch:
      type: object
      properties:
        allowedAddresses:
          type: array
          description: "IPv4 addresses or networks; if there are none, any will do"
          nullable: true
          items:
            type: string
    CustomerSignInController.CustomerSignInLink:
      required:
      - url
      - expiresAt
      type: object
      properties:
        url:
          type: string
        expiresAt:
          type: string
          format: date-time
    CustomerSignInController.CustomerSignInView:
      required:
      - hasPassword
      - allowedAddresses
      type: object
      properties:
        hasPassword:
          type: boolean
        allowedAddresses:
          type: array
          items:
            type: string
    CustomerView:
      required:
      - id
      - name
      - emailVerified
      - standing
      - balance
      - createdAt
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        phone:
          type: string
          nullable: true
        email:
          type: string
          nullable: true
        emailVerified:
          type: boolean
        language:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Language"
        verifyBy:
          type: string
          format: date-time
          nullable: true
        standing:
          $ref: "#/components/schemas/Standing"
        balance:
          type: string
        createdAt:
          type: string
          format: date-time
        address:
          type: string
          nullable: true
        area:
          type: string
          nullable: true
        notes:
          type: string
          nullable: true
        location:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Location"
        internationalPhone:
          type: string
          description: "the phone as +254712345678, if it is a real number in the operator's country or has its code"
          nullable: true
    DashboardController.Dashboard:
      required:
      - online
      - active
      - isolated
      - rejected
      - expiringThisWeek
      - activeVouchers
      - isolatedVouchers
      - revenue
      - traffic
      - attention
      type: object
      properties:
        online:
          type: integer
          description: logins that have a live session
          format: int64
        active:
          type: integer
          format: int64
        isolated:
          type: integer
          format: int64
        rejected:
          type: integer
          format: int64
        expiringThisWeek:
          type: integer
          format: int64
        activeVouchers:
          type: integer
          description: "how many of the active ones are vouchers, and likewise isolatedVouchers"
          format: int64
        isolatedVouchers:
          type: integer
          format: int64
        revenue:
          $ref: "#/components/schemas/DashboardController.RevenueSummary"
        traffic:
          type: array
          description: on the last 30 days; live sessions are added every four hours
          items:
            $ref: "#/components/schemas/TrafficView"
        attention:
          type: array
          description: commands and payments are counted up to 100
          items:
            $ref: "#/components/schemas/Concern"
    DashboardController.DayRevenue:
      required:
      - day
      - amount
      type: object
      properties:
        day:
          type: string
          format: date
        amount:
          type: string
    DashboardController.RevenueSummary:
      required:
      - today
      - month
      - days
      type: object
      properties:
        today:
          type: string
        month:
          type: string
        days:
          type: array
          items:
            $ref: "#/components/schemas/DashboardController.DayRevenue"
    Documents.Sharing:
      required:
      - number
      - language
      - link
      - whatsApp
      type: object
      properties:
        number:
          type: string
        language:
          $ref: "#/components/schemas/Language"
        link:
          type: string
          description: good for 400 days
        whatsApp:
          type: string
          description: "opens a chat with the customer, if their number is known, with the link written"
    Drift:
      required:
      - at
      - kind
      - router
      - login
      - session
      - remedy
      type: object
      properties:
        at:
          type: string
          format: date-time
        kind:
          $ref: "#/components/schemas/Drift.Kind"
        router:
          type: string
        login:
          type: string
        session:
          type: string
        remedy:
          $ref: "#/components/schemas/Drift.Remedy"
    Drift.Kind:
      type: string
      enum:
      - mismatch
      - vanished
      - unaccounted
    Drift.Remedy:
      type: string
      enum:
      - disconnected
      - speed_changed
      - closed
      - left_online
    DueController.DueView:
      required:
      - amount
      - balance
      - plan
      - price
      - parts
      - shortfall
      - tariff
      - waitingCharges
      type: object
      properties:
        amount:
          type: string
        balance:
          type: string
        plan:
          type: string
        price:
          type: string
        parts:
          type: array
          items:
            $ref: "#/components/schemas/Price.Part"
        shortfall:
          type: string
        tariff:
          $ref: "#/components/schemas/Tariff"
        waitingCharges:
          type: array
          description: for a postpaid connection's next invoice
          items:
            $ref: "#/components/schemas/Tariff.Extra"
        promisedUntil:
          type: string
          format: date-time
          nullable: true
    DueController.ForecastView:
      required:
      - outcome
      - slipWaiting
      type: object
      properties:
        outcome:
          $ref: "#/components/schemas/Forecast"
        justMade:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/PaymentView"
        slipWaiting:
          type: boolean
    EnrolmentController.HubKeyBody:
      type: object
      properties:
        publicKey:
          nullable: true
          type: string
    EnrolmentController.KeyRequest:
      required:
      - token
      - publicKey
      type: object
      properties:
        token:
          type: string
        publicKey:
          type: string
    EnrolmentController.PasteView:
      required:
      - lines
      - expiresAt
      type: object
      properties:
        lines:
          type: string
          description: for the router's terminal. They work once.
        expiresAt:
          type: string
          format: date-time
    EnrolmentController.ScriptRequest:
      required:
      - token
      - routeros
      type: object
      properties:
        token:
          type: string
        routeros:
          type: string
          description: "the major version: 6 or 7"
    EntryView:
      required:
      - number
      - at
      - kind
      - amount
      - balance
      - description
      type: object
      properties:
        number:
          type: integer
          format: int64
        at:
          type: string
          format: date-time
        kind:
          $ref: "#/components/schemas/Memo.Kind"
        amount:
          type: string
        balance:
          type: string
        description:
          type: string
        login:
          nullable: true
          type: string
        payment:
          type: string
          nullable: true
        invoice:
          type: string
          nullable: true
        reverses:
          type: integer
          description: the number of the entry that this one undoes
          format: int64
          nullable: true
    FailedCommandsController.FailedCommandView:
      required:
      - id
      - router
      - login
      - failedAt
      - error
      type: object
      properties:
        id:
          type: string
        router:
          type: string
        login:
          type: string
        session:
          type: string
          description: "the live session's id, or null for one that Lango has closed and the router may still have"
          nullable: true
        failedAt:
          type: string
          format: date-time
        error:
          type: string
    Finding.Outcome:
      type: string
      enum:
      - created
      - updated
      - unchanged
      - rejected
      - kept
      - customer
      - plan
      - block
    FirstRunController.CountryCurrency:
      type: object
      properties:
        currency:
          nullable: true
          type: string
    FirstRunController.FirstRun:
      required:
      - settings
      - plan
      - router
      - radiusToken
      - firstLogin
      - fullSpeed
      type: object
      properties:
        settings:
          type: boolean
          description: whether the time zone and currency were ever saved
        plan:
          type: boolean
        router:
          type: boolean
        radiusToken:
          type: boolean
          description: whether a FreeRADIUS or a site has been given a token
        firstLogin:
          type: boolean
          description: whether a login or a session has reached Lango
        fullSpeed:
          type: boolean
          description: "whether one of the latest logins was let in as paid, rather than isolated or refused"
    Fix:
      type: string
      enum:
      - lift_block
      - create_connection
      - check_password
      - activate_connection
      - activate_customer
      - unrestrict
      - claim
      - verify_email
      - renew
      - check_plan
      - free_voucher
      - disconnect
      - check_tunnel
      - check_site
      - check_router
    Forecast:
      required:
      - periods
      - balance
      type: object
      properties:
        periods:
          type: integer
          format: int32
        paidUntil:
          type: string
          format: date-time
          nullable: true
        balance:
          type: string
        offlineBecause:
          allOf:
          - $ref: "#/components/schemas/Reason"
          nullable: true
    FreeRadiusConfigController.ServerBody:
      required:
      - url
      - listenAddress
      - authPort
      - accountingPort
      - stateFolder
      type: object
      properties:
        url:
          type: string
          description: where the server finds Lango
        caFile:
          type: string
          nullable: true
        listenAddress:
          type: string
        authPort:
          type: integer
          format: int32
        accountingPort:
          type: integer
          format: int32
        stateFolder:
          type: string
        signingRouters:
          type: array
          description: "ids of the routers whose unsigned logins are dropped, or \"\\*\""
          nullable: true
          items:
            type: string
        token:
          type: string
          description: "the server's present RADIUS token; unless it is still in force, a new one is issued"
          nullable: true
    FreeRadiusConfigController.ServerFiles:
      required:
      - files
      - spoolFolders
      type: object
      properties:
        files:
          type: object
          additionalProperties:
            type: string
          description: by name; they hold the RADIUS token and every router's RADIUS secret
        spoolFolders:
          type: array
          items:
            type: string
    GatewayBody:
      type: object
      properties:
        secretKey:
          nullable: true
          type: string
        callbackToken:
          nullable: true
          type: string
        webhookSecret:
          nullable: true
          type: string
        consumerKey:
          nullable: true
          type: string
        consumerSecret:
          nullable: true
          type: string
        passkey:
          nullable: true
          type: string
        shortCode:
          type: string
          nullable: true
        tillNumber:
          type: string
          nullable: true
        storeNumber:
          type: string
          description: "the store that a till belongs to, where that is not the short code"
          nullable: true
        merchantCode:
          type: string
          description: Tripay's and Duitku's; it is kept if left out
          nullable: true
        privateKey:
          nullable: true
          type: string
        enabled:
          type: boolean
          nullable: true
        sandbox:
          type: boolean
          description: "for Midtrans, M-Pesa, Tripay and Duitku; with the others, the key decides"
          nullable: true
        baseUrl:
          type: string
          description: "a stand-in for the provider, in local mode only"
          nullable: true
      description: A key that is left out keeps its stored value. The public keys that dashboards show beside them are not needed.
    GatewayView:
      required:
      - provider
      - name
      - promptsPhone
      - enabled
      - sandbox
      - keys
      type: object
      properties:
        provider:
          type: string
        name:
          type: string
        promptsPhone:
          type: boolean
          description: "an order needs a phone number, and has no payUrl"
        enabled:
          type: boolean
        sandbox:
          type: boolean
        shortCode:
          type: string
          nullable: true
        tillNumber:
          type: string
          nullable: true
        storeNumber:
          type: string
          nullable: true
        merchantCode:
          type: string
          nullable: true
        baseUrl:
          type: string
          nullable: true
        webhookUrl:
          type: string
          description: to be entered in the provider's dashboard; null until the gateway is set up
          nullable: true
        keys:
          type: array
          description: the names of the keys that are stored
          items:
            type: string
    GroupRange:
      required:
      - group
      - range
      type: object
      properties:
        group:
          type: string
        range:
          type: string
    GuestsController.CodeMessageBody:
      required:
      - phone
      type: object
      properties:
        phone:
          type: string
    GuestsController.GuestDeviceBody:
      required:
      - mac
      type: object
      properties:
        mac:
          type: string
        code:
          nullable: true
          type: string
    GuestsController.ReceiptBody:
      required:
      - receipt
      type: object
      properties:
        receipt:
          type: string
    HealthController.RouterReach:
      required:
      - hubRunning
      - pastes
      type: object
      properties:
        hubRunning:
          type: boolean
          description: whether a router can dial the hub just now
        pastes:
          type: boolean
          description: "whether a router can fetch its script, which takes HTTPS"
    HealthController.RouterTest:
      required:
      - ok
      - steps
      type: object
      properties:
        ok:
          type: boolean
        steps:
          type: array
          items:
            $ref: "#/components/schemas/CheckResult.Step"
    HealthView:
      required:
      - router
      - status
      - radius
      type: object
      properties:
        router:
          type: string
        status:
          $ref: "#/components/schemas/RouterHealth.Status"
        lastContactAt:
          type: string
          description: "when the router last answered Lango, or was last seen starting a session"
          format: date-time
          nullable: true
        lastErrorAt:
          type: string
          format: date-time
          nullable: true
        lastError:
          type: string
          description: "in plain words, and kept after the router works again"
          nullable: true
        api:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/RouterHealth.ChannelHealth"
        radius:
          $ref: "#/components/schemas/RouterHealth.ChannelHealth"
        suggestedAccounting:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/AccountingStyle"
        tunnel:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/HealthView.HubTunnel"
        lastSessionAt:
          type: string
          description: when it was last seen starting a session
          format: date-time
          nullable: true
    HealthView.HubTunnel:
      required:
      - up
      type: object
      properties:
        up:
          type: boolean
        lastHandshakeAt:
          type: string
          format: date-time
          nullable: true
    HeldLines.HeldLine:
      required:
      - login
      - price
      - balance
      type: object
      properties:
        login:
          type: string
        customer:
          type: string
          nullable: true
        expiresAt:
          type: string
          format: date-time
          nullable: true
        price:
          type: string
        balance:
          type: string
    Holder:
      required:
      - id
      - name
      type: object
      properties:
        id:
          type: string
        name:
          type: string
    HotspotController.HotspotLoginBody:
      type: object
      properties:
        code:
          nullable: true
          type: string
        login:
          type: string
          nullable: true
        password:
          nullable: true
          type: string
        trial:
          type: boolean
          nullable: true
        loginUrl:
          type: string
          nullable: true
        chapId:
          type: string
          nullable: true
        chapChallenge:
          type: string
          nullable: true
      description: "With no code, login or trial, the browser's own pass is used. The last three are the router's."
    HotspotController.HotspotLoginView:
      type: object
      properties:
        url:
          type: string
          description: where the browser goes to be logged in; null if no loginUrl was given
          nullable: true
    HttpGateway:
      required:
      - url
      - method
      type: object
      properties:
        url:
          type: string
        method:
          $ref: "#/components/schemas/HttpGateway.Method"
        encoding:
          allOf:
          - $ref: "#/components/schemas/HttpGateway.Encoding"
          nullable: true
        body:
          type: string
          nullable: true
        headers:
          type: object
          additionalProperties:
            type: string
          nullable: true
        username:
          type: string
          nullable: true
        successText:
          type: string
          nullable: true
    HttpGateway.Encoding:
      type: string
      enum:
      - form
      - json
    HttpGateway.Method:
      type: string
      enum:
      - GET
      - POST
    Import.Status:
      type: string
      enum:
      - running
      - done
      - failed
    ImportRowView:
      required:
      - line
      - outcome
      - message
      - warnings
      type: object
      properties:
        line:
          type: integer
          format: int32
        outcome:
          $ref: "#/components/schemas/Finding.Outcome"
        subject:
          type: string
          description: "a login, a plan's name or a MAC address"
          nullable: true
        message:
          type: string
          description: "why the row is rejected, or what it changes"
        warnings:
          type: array
          items:
            type: string
        cutOff:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Reason"
    ImportView:
      required:
      - id
      - status
      - dryRun
      - filing
      - createdAt
      - rows
      - rowsDone
      - created
      - updated
      - unchanged
      - plansCreated
      - blocksCreated
      - rejectedCount
      - cutOffCount
      - warnedCount
      - rejected
      - cutOff
      - notes
      - columns
      type: object
      properties:
        id:
          type: string
        status:
          $ref: "#/components/schemas/Import.Status"
        dryRun:
          type: boolean
        filing:
          type: boolean
          description: "everyone can log in, but search, filtered lists and the dashboard are still catching up"
        createdAt:
          type: string
          format: date-time
        source:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Source"
        rows:
          type: integer
          format: int32
        rowsDone:
          type: integer
          format: int32
        created:
          type: integer
          description: "connections, as are `updated` and `unchanged`; in a dry run, those that would be"
          format: int32
        updated:
          type: integer
          format: int32
        unchanged:
          type: integer
          format: int32
        plansCreated:
          type: integer
          format: int32
        blocksCreated:
          type: integer
          format: int32
        rejectedCount:
          type: integer
          format: int32
        cutOffCount:
          type: integer
          format: int32
        warnedCount:
          type: integer
          format: int32
        rejected:
          type: array
          description: "the first 1,000; for a failed import, also why it failed"
          items:
            $ref: "#/components/schemas/ImportRowView"
        cutOff:
          type: array
          description: "the first 1,000 of those who will not have full access"
          items:
            $ref: "#/components/schemas/ImportRowView"
        notes:
          type: array
          items:
            type: string
        problem:
          type: string
          description: why it failed
          nullable: true
        option:
          type: string
          description: the parameter that settles the problem
          nullable: true
        columns:
          type: array
          description: "of a table, in the answer to the POST only"
          items:
            $ref: "#/components/schemas/ImportView.ImportColumnView"
    ImportView.ImportColumnView:
      required:
      - number
      - header
      type: object
      properties:
        number:
          type: integer
          format: int32
        header:
          type: string
        field:
          type: string
          description: null if the column is not imported
          nullable: true
    Invoice.Item:
      required:
      - plan
      - from
      - to
      - monthlyPrice
      - amount
      - kind
      type: object
      properties:
        plan:
          type: string
        from:
          type: string
          format: date
        to:
          type: string
          format: date
        monthlyPrice:
          type: string
        amount:
          type: string
        kind:
          $ref: "#/components/schemas/Price.Kind"
    InvoiceStatus:
      type: string
      enum:
      - open
      - overdue
      - paid
      - void
    InvoiceView:
      required:
      - id
      - login
      - date
      - dueDate
      - items
      - total
      - currency
      - status
      - owed
      type: object
      properties:
        id:
          type: string
          description: its number
        customer:
          type: string
          nullable: true
        customerName:
          type: string
          nullable: true
        login:
          type: string
        date:
          type: string
          format: date
        dueDate:
          type: string
          format: date
        items:
          type: array
          items:
            $ref: "#/components/schemas/Invoice.Item"
        total:
          type: string
        currency:
          type: string
        status:
          $ref: "#/components/schemas/InvoiceStatus"
        paidAt:
          type: string
          format: date-time
          nullable: true
        voidedBecause:
          type: string
          nullable: true
        owed:
          type: string
        tax:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Price.Levy"
    Isolation:
      required:
      - enabled
      - pool
      - network
      - rateLimit
      - group
      - addressList
      - filterId
      - sessionTimeoutSeconds
      type: object
      properties:
        enabled:
          type: boolean
        pool:
          type: string
        network:
          type: string
        rateLimit:
          type: string
        group:
          type: string
        addressList:
          type: string
        filterId:
          type: string
        sessionTimeoutSeconds:
          type: integer
          format: int32
    IsolationOverrides:
      type: object
      properties:
        pool:
          type: string
          nullable: true
        network:
          type: string
          nullable: true
        rateLimit:
          type: string
          nullable: true
        group:
          type: string
          nullable: true
        addressList:
          type: string
          nullable: true
        filterId:
          type: string
          nullable: true
        sessionTimeoutSeconds:
          type: integer
          format: int32
          nullable: true
    IsolationPatch:
      type: object
      properties:
        enabled:
          type: boolean
        pool:
          type: string
        network:
          type: string
        rateLimit:
          type: string
        group:
          type: string
        addressList:
          type: string
        filterId:
          type: string
        sessionTimeoutSeconds:
          type: integer
          format: int32
    JobsController.JobView:
      required:
      - name
      type: object
      properties:
        name:
          type: string
        lastRun:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/JobsController.RunView"
    JobsController.RunView:
      required:
      - at
      - millis
      - done
      - failed
      type: object
      properties:
        at:
          type: string
          format: date-time
        millis:
          type: integer
          format: int64
        done:
          type: integer
          format: int32
        failed:
          type: integer
          description: things that it had to leave for its next run
          format: int32
        error:
          type: string
          description: what ended it early
          nullable: true
    Language:
      type: string
      enum:
      - en
      - id
      - sw
    LedgerController.AdjustmentBody:
      required:
      - amount
      - note
      type: object
      properties:
        customer:
          type: string
          nullable: true
        login:
          nullable: true
          type: string
        amount:
          type: string
        note:
          type: string
    LedgerController.ReversalBody:
      required:
      - entry
      - note
      type: object
      properties:
        customer:
          type: string
          nullable: true
        login:
          nullable: true
          type: string
        entry:
          type: integer
          description: its number
          format: int64
        note:
          type: string
    Link.Kind:
      type: string
      enum:
      - first_owner
      - invitation
      - reset
    LinksController.JoinBody:
      required:
      - token
      - password
      type: object
      properties:
        token:
          type: string
        password:
          type: string
        email:
          type: string
          description: only for the first owner
          nullable: true
        name:
          type: string
          description: only for the first owner
          nullable: true
    LinksController.LinkBody:
      required:
      - token
      type: object
      properties:
        token:
          type: string
    LinksController.LinkInfo:
      required:
      - kind
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/Link.Kind"
        email:
          type: string
          nullable: true
        name:
          type: string
          nullable: true
    Listing:
      required:
      - group
      - order
      type: object
      properties:
        group:
          type: string
        order:
          type: string
    LiveSessionsController.LiveSessionView:
      required:
      - login
      - id
      - acctSessionId
      - router
      - isolated
      - startedAt
      - heardAt
      - seconds
      - uploadBytes
      - downloadBytes
      type: object
      properties:
        login:
          type: string
        id:
          type: string
        acctSessionId:
          type: string
        router:
          type: string
          description: "the router's id, or what an unregistered one calls itself after a question mark"
        mac:
          nullable: true
          type: string
        address:
          nullable: true
          type: string
        isolated:
          type: boolean
          description: whether it was accepted into the walled garden
        startedAt:
          type: string
          format: date-time
        heardAt:
          type: string
          format: date-time
        stoppedAt:
          type: string
          format: date-time
          nullable: true
        cause:
          type: string
          nullable: true
        seconds:
          type: integer
          format: int64
        uploadBytes:
          type: integer
          format: int64
        downloadBytes:
          type: integer
          format: int64
        customerName:
          type: string
          nullable: true
    Location:
      required:
      - latitude
      - longitude
      type: object
      properties:
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
    LoginRules:
      required:
      - checkService
      type: object
      properties:
        checkService:
          type: boolean
    LoginRulesPatch:
      type: object
      properties:
        checkService:
          type: boolean
    Machine.Level:
      type: string
      enum:
      - ok
      - note
      - warning
      - fault
    Machine.Topic:
      type: string
      enum:
      - service
      - ports
      - disk
      - clock
      - database
      - freeradius
      - certificate
      - backups
      - hub
      - routers
    MachineCheck:
      required:
      - topic
      - level
      - name
      - text
      type: object
      properties:
        topic:
          $ref: "#/components/schemas/Machine.Topic"
        level:
          $ref: "#/components/schemas/Machine.Level"
        name:
          type: string
          description: "the same in every language, such as disk.full"
        text:
          type: string
        fix:
          type: string
          description: how to mend it
          nullable: true
    MachineController.BackupView:
      required:
      - name
      - takenAt
      - bytes
      type: object
      properties:
        name:
          type: string
        takenAt:
          type: string
          format: date-time
        bytes:
          type: integer
          format: int64
    MachineController.InstallationView:
      type: object
      properties:
        machine:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/MachineController.MachineView"
    MachineController.MachineView:
      required:
      - checks
      type: object
      properties:
        checks:
          type: array
          items:
            $ref: "#/components/schemas/MachineCheck"
        lastBackup:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/MachineController.BackupView"
    Me:
      required:
      - id
      - name
      - role
      - permissions
      - totp
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        email:
          type: string
          description: null for a token
          nullable: true
        role:
          $ref: "#/components/schemas/Role"
        permissions:
          type: array
          items:
            $ref: "#/components/schemas/Permission"
        totp:
          type: boolean
          description: whether signing in takes a code
        csrfToken:
          type: string
          description: to be sent as X-CSRF-Token with every request but a GET; null for a token
          nullable: true
      description: Whoever is calling.
    Memo.Kind:
      type: string
      enum:
      - payment
      - refund
      - renewal
      - invoice
      - plan-change
      - adjustment
      - transfer
      - reversal
      - charge
      - sale
      - commission
      - hand-over
      x-enum-varnames:
      - PAYMENT
      - REFUND
      - RENEWAL
      - INVOICE
      - PLAN_CHANGE
      - ADJUSTMENT
      - TRANSFER
      - REVERSAL
      - CHARGE
      - SALE
      - COMMISSION
      - HAND_OVER
    NoteBody:
      required:
      - note
      type: object
      properties:
        note:
          type: string
          description: "why, for the ledger"
    Notice.State:
      type: string
      enum:
      - pending
      - sent
      - failed
      - dropped
      - unsent
    NoticeChannelsController.ChannelBody:
      type: object
      properties:
        enabled:
          type: boolean
          description: true unless given
          nullable: true
        kinds:
          type: array
          description: the notices that it carries; all unless given
          nullable: true
          items:
            $ref: "#/components/schemas/NoticeKind"
        secret:
          nullable: true
          type: string
        cloud:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CloudApi"
        http:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/HttpGateway"
        smtp:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/SmtpServer"
        preset:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Preset"
        appSecret:
          nullable: true
          type: string
    NoticeChannelsController.ChannelTestBody:
      required:
      - to
      type: object
      properties:
        to:
          type: string
        kind:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/NoticeKind"
        language:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Language"
    NoticeChannelsController.ChannelTestResult:
      required:
      - sent
      type: object
      properties:
        sent:
          type: boolean
        problem:
          type: string
          nullable: true
    NoticeChannelsController.ChannelView:
      required:
      - id
      - enabled
      - kinds
      - hasSecret
      type: object
      properties:
        id:
          $ref: "#/components/schemas/ChannelId"
        enabled:
          type: boolean
        kinds:
          type: array
          items:
            $ref: "#/components/schemas/NoticeKind"
        hasSecret:
          type: boolean
        cloud:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CloudApi"
        http:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/HttpGateway"
        smtp:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/SmtpServer"
        preset:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Preset"
        webhook:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/NoticeChannelsController.StatusWebhook"
    NoticeChannelsController.StatusWebhook:
      required:
      - url
      - verifyToken
      type: object
      properties:
        url:
          type: string
        verifyToken:
          type: string
      description: What to enter at Meta.
    NoticeKind:
      type: string
      enum:
      - reminder
      - isolation
      - receipt
      - invoice
      - verification
      - code
      - broadcast
    NoticeTemplatesController.NoticeTemplateView:
      required:
      - kind
      - language
      - subject
      - text
      - edited
      - placeholders
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/NoticeKind"
        language:
          $ref: "#/components/schemas/Language"
        subject:
          type: string
        text:
          type: string
        edited:
          type: boolean
        placeholders:
          type: array
          items:
            type: string
    NoticeTemplatesController.NoticeWords:
      required:
      - subject
      - text
      type: object
      properties:
        subject:
          type: string
          description: for email
        text:
          type: string
    NoticesController.NoticeView:
      required:
      - id
      - kind
      - state
      - to
      - language
      - tries
      - createdAt
      - subject
      - text
      type: object
      properties:
        id:
          type: string
        kind:
          $ref: "#/components/schemas/NoticeKind"
        state:
          $ref: "#/components/schemas/Notice.State"
        channel:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/ChannelId"
        to:
          type: string
        customer:
          type: string
          nullable: true
        language:
          $ref: "#/components/schemas/Language"
        tries:
          type: integer
          format: int32
        problem:
          type: string
          nullable: true
        createdAt:
          type: string
          format: date-time
        nextTryAt:
          type: string
          format: date-time
          nullable: true
        subject:
          type: string
        text:
          type: string
          description: "with its link or code masked, unless it is unsent and this is local mode"
    OnExpiry:
      type: string
      enum:
      - isolate
      - reject
    OpenJson:
      required:
      - parts
      - secrets
      type: object
      properties:
        parts:
          type: array
          items:
            type: string
        secrets:
          type: array
          items:
            $ref: "#/components/schemas/OpenJson.OpenSecret"
    OpenJson.OpenSecret:
      required:
      - place
      - text
      type: object
      properties:
        place:
          type: string
        text:
          type: string
    Operator:
      required:
      - language
      - reminderDays
      type: object
      properties:
        name:
          type: string
          nullable: true
        country:
          type: string
          nullable: true
        language:
          $ref: "#/components/schemas/Language"
        reminderDays:
          type: integer
          format: int32
        address:
          type: string
          nullable: true
    OperatorPatch:
      type: object
      properties:
        name:
          type: string
          nullable: true
        country:
          type: string
          nullable: true
        language:
          $ref: "#/components/schemas/Language"
        reminderDays:
          type: integer
          format: int32
        address:
          type: string
          nullable: true
    Order.Status:
      type: string
      enum:
      - pending
      - paid
      - underpaid
      - failed
      - cancelled
      - expired
    OrderGatewaysController.OrderGateway:
      required:
      - id
      - name
      - promptsPhone
      - hasChannels
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        promptsPhone:
          type: boolean
          description: "an order needs a phone number, and has no payUrl"
        hasChannels:
          type: boolean
          description: an order needs one of its channels
    OrderView:
      required:
      - id
      - reference
      - gateway
      - amount
      - currency
      - status
      - createdAt
      type: object
      properties:
        id:
          type: string
        reference:
          type: string
          description: what the provider is told
        gateway:
          type: string
        amount:
          type: string
        currency:
          type: string
        login:
          nullable: true
          type: string
        customer:
          type: string
          nullable: true
        plan:
          type: string
          nullable: true
        status:
          $ref: "#/components/schemas/Order.Status"
        failure:
          type: string
          nullable: true
        payUrl:
          type: string
          description: null for a provider that prompts the payer's phone
          nullable: true
        code:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/PayCode"
        payment:
          type: string
          description: the id of the payment that settled it
          nullable: true
        createdAt:
          type: string
          format: date-time
    OrdersController.OrderBody:
      required:
      - gateway
      type: object
      properties:
        login:
          nullable: true
          type: string
        customer:
          type: string
          nullable: true
        amount:
          nullable: true
          type: string
        plan:
          type: string
          description: to buy instead of the connection's own
          nullable: true
        gateway:
          type: string
        phone:
          type: string
          description: "for M-Pesa, if not the customer's own"
          nullable: true
        channel:
          type: string
          description: for a gateway that has channels
          nullable: true
    Outcomes:
      required:
      - waiting
      - sent
      - failed
      type: object
      properties:
        waiting:
          type: integer
          format: int32
        sent:
          type: integer
          format: int32
        failed:
          type: integer
          format: int32
    Owing.Kind:
      type: string
      enum:
      - prepaid
      - postpaid
      - debt
    OwingView:
      required:
      - amount
      - dueAt
      - overdue
      - kind
      - unpriced
      type: object
      properties:
        login:
          nullable: true
          type: string
        customer:
          type: string
          nullable: true
        name:
          type: string
          nullable: true
        phone:
          type: string
          nullable: true
        amount:
          type: string
        dueAt:
          type: string
          description: "the end of the paid time, or of an invoice's due date; for a debt alone, when the balance last changed"
          format: date-time
        overdue:
          type: boolean
        kind:
          $ref: "#/components/schemas/Owing.Kind"
        unpriced:
          type: boolean
          description: "whether its plan has no price yet, so that the amount lacks it"
        access:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Access.Level"
        promisedUntil:
          type: string
          format: date-time
          nullable: true
        area:
          type: string
          nullable: true
        address:
          type: string
          nullable: true
        location:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Location"
        internationalPhone:
          type: string
          nullable: true
        reminder:
          type: string
          description: "with the pay link, in the customer's language; only for those who may take payments"
          nullable: true
    OwnConnectionsController.OwnAutoRenewBody:
      required:
      - autoRenew
      type: object
      properties:
        autoRenew:
          type: boolean
    OwnConnectionsController.OwnConnection:
      required:
      - login
      - plan
      - active
      - online
      - usedBytes
      - postpaid
      - autoRenew
      - due
      type: object
      properties:
        login:
          type: string
        plan:
          type: string
        active:
          type: boolean
        reason:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Reason"
        online:
          type: boolean
        expiresAt:
          type: string
          format: date-time
          nullable: true
        usedBytes:
          type: integer
          format: int64
        dataLimitBytes:
          type: integer
          format: int64
          nullable: true
        secondsLeft:
          type: integer
          format: int64
          nullable: true
        postpaid:
          type: boolean
        autoRenew:
          type: boolean
        due:
          type: string
        fromBalance:
          nullable: true
          type: string
        bill:
          type: string
          description: "a link to it, where it offers a transfer or a promise"
          nullable: true
    OwnConnectionsController.OwnPasswordBody:
      required:
      - password
      type: object
      properties:
        password:
          type: string
    OwnConnectionsController.OwnVoucherBody:
      required:
      - code
      type: object
      properties:
        code:
          type: string
    OwnDocumentsController.OwnInvoice:
      required:
      - id
      - dueDate
      - amount
      - status
      - owed
      type: object
      properties:
        id:
          type: string
        dueDate:
          type: string
          format: date
        amount:
          type: string
        status:
          $ref: "#/components/schemas/InvoiceStatus"
        owed:
          type: string
    OwnDocumentsController.OwnReceipt:
      required:
      - id
      - receivedAt
      - amount
      type: object
      properties:
        id:
          type: string
        receivedAt:
          type: string
          format: date-time
        amount:
          type: string
    Page_AgentView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AgentView"
        next:
          type: string
          nullable: true
    Page_AlertsController.AlertTestResult_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AlertsController.AlertTestResult"
        next:
          type: string
          nullable: true
    Page_AlertsController.TelegramChat_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AlertsController.TelegramChat"
        next:
          type: string
          nullable: true
    Page_Area_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Area"
        next:
          type: string
          nullable: true
    Page_Attempt_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Attempt"
        next:
          type: string
          nullable: true
    Page_AuditController.AuditView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditController.AuditView"
        next:
          type: string
          nullable: true
    Page_BlockView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/BlockView"
        next:
          type: string
          nullable: true
    Page_BroadcastsController.BroadcastView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/BroadcastsController.BroadcastView"
        next:
          type: string
          nullable: true
    Page_CashController.HoldingView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CashController.HoldingView"
        next:
          type: string
          nullable: true
    Page_ConnectionView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ConnectionView"
        next:
          type: string
          nullable: true
    Page_CustomerView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CustomerView"
        next:
          type: string
          nullable: true
    Page_Drift_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Drift"
        next:
          type: string
          nullable: true
    Page_EntryView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/EntryView"
        next:
          type: string
          nullable: true
    Page_FailedCommandsController.FailedCommandView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/FailedCommandsController.FailedCommandView"
        next:
          type: string
          nullable: true
    Page_GatewayView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/GatewayView"
        next:
          type: string
          nullable: true
    Page_HealthView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HealthView"
        next:
          type: string
          nullable: true
    Page_HeldLines.HeldLine_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HeldLines.HeldLine"
        next:
          type: string
          nullable: true
    Page_ImportRowView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ImportRowView"
        next:
          type: string
          nullable: true
    Page_ImportView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ImportView"
        next:
          type: string
          nullable: true
    Page_InvoiceView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/InvoiceView"
        next:
          type: string
          nullable: true
    Page_JobsController.JobView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/JobsController.JobView"
        next:
          type: string
          nullable: true
    Page_LiveSessionsController.LiveSessionView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/LiveSessionsController.LiveSessionView"
        next:
          type: string
          nullable: true
    Page_NoticeChannelsController.ChannelView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/NoticeChannelsController.ChannelView"
        next:
          type: string
          nullable: true
    Page_NoticeTemplatesController.NoticeTemplateView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/NoticeTemplatesController.NoticeTemplateView"
        next:
          type: string
          nullable: true
    Page_NoticesController.NoticeView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/NoticesController.NoticeView"
        next:
          type: string
          nullable: true
    Page_OrderGatewaysController.OrderGateway_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/OrderGatewaysController.OrderGateway"
        next:
          type: string
          nullable: true
    Page_OrderView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/OrderView"
        next:
          type: string
          nullable: true
    Page_OwnConnectionsController.OwnConnection_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/OwnConnectionsController.OwnConnection"
        next:
          type: string
          nullable: true
    Page_OwnDocumentsController.OwnInvoice_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/OwnDocumentsController.OwnInvoice"
        next:
          type: string
          nullable: true
    Page_OwnDocumentsController.OwnReceipt_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/OwnDocumentsController.OwnReceipt"
        next:
          type: string
          nullable: true
    Page_PayChannel_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PayChannel"
        next:
          type: string
          nullable: true
    Page_PaymentView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PaymentView"
        next:
          type: string
          nullable: true
    Page_PlanBody_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PlanBody"
        next:
          type: string
          nullable: true
    Page_RouterView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RouterView"
        next:
          type: string
          nullable: true
    Page_RoutersController.UnregisteredRouter_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RoutersController.UnregisteredRouter"
        next:
          type: string
          nullable: true
    Page_SalesReports.SalesTotal_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SalesReports.SalesTotal"
        next:
          type: string
          nullable: true
    Page_SessionView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SessionView"
        next:
          type: string
          nullable: true
    Page_SitesController.SiteView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SitesController.SiteView"
        next:
          type: string
          nullable: true
    Page_SlipsController.SlipView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SlipsController.SlipView"
        next:
          type: string
          nullable: true
    Page_StaffController.MemberView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/StaffController.MemberView"
        next:
          type: string
          nullable: true
    Page_SuggestionsController.Suggestion_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SuggestionsController.Suggestion"
        next:
          type: string
          nullable: true
    Page_TokensController.TokenView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TokensController.TokenView"
        next:
          type: string
          nullable: true
    Page_VoucherBatchView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/VoucherBatchView"
        next:
          type: string
          nullable: true
    Page_VoucherView_:
      required:
      - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/VoucherView"
        next:
          type: string
          nullable: true
    PasswordsController.PasswordView:
      required:
      - password
      type: object
      properties:
        password:
          type: string
    PayChannel:
      required:
      - code
      - name
      - payerFee
      - needsPhone
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        minimum:
          type: string
          nullable: true
        maximum:
          type: string
          nullable: true
        payerFee:
          type: boolean
        needsPhone:
          type: boolean
    PayCode:
      required:
      - channel
      - total
      type: object
      properties:
        channel:
          type: string
        number:
          type: string
          nullable: true
        qr:
          type: string
          nullable: true
        total:
          type: string
        expiresAt:
          type: string
          format: date-time
          nullable: true
    Payment.Status:
      type: string
      enum:
      - unassigned
      - credited
      - reversed
      - duplicate
    PaymentView:
      required:
      - id
      - method
      - amount
      - currency
      - refunded
      - receivedAt
      - status
      type: object
      properties:
        id:
          type: string
        method:
          type: string
          description: "cash, bank or a provider"
        amount:
          type: string
        currency:
          type: string
        refunded:
          type: string
        receivedAt:
          type: string
          format: date-time
        status:
          $ref: "#/components/schemas/Payment.Status"
        customer:
          type: string
          nullable: true
        login:
          nullable: true
          type: string
        plan:
          type: string
          nullable: true
        reference:
          type: string
          nullable: true
        order:
          type: string
          nullable: true
        note:
          type: string
          nullable: true
        flag:
          type: string
          description: why staff should look at it
          nullable: true
        account:
          type: string
          description: what its payer typed at a paybill
          nullable: true
        heldBy:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Holder"
    PaymentsController.AssignmentBody:
      type: object
      properties:
        login:
          nullable: true
          type: string
        customer:
          type: string
          nullable: true
        amount:
          nullable: true
          type: string
        remember:
          type: boolean
          description: whether later payments with the same account text go there too
          nullable: true
    PaymentsController.PaymentBody:
      required:
      - amount
      type: object
      properties:
        login:
          nullable: true
          type: string
        customer:
          type: string
          description: tops up this customer's balance instead
          nullable: true
        amount:
          type: string
        method:
          type: string
          description: "cash (the default), bank, or a provider that failed to report the payment with this reference"
          nullable: true
        reference:
          type: string
          nullable: true
        note:
          type: string
          nullable: true
        plan:
          type: string
          description: to buy instead of the connection's own
          nullable: true
        periods:
          type: integer
          description: "the most that it buys, with the balance: 1 to 24, and 1 if not given"
          format: int32
          nullable: true
    PaymentsController.RefundBody:
      required:
      - note
      type: object
      properties:
        amount:
          nullable: true
          type: string
        note:
          type: string
    Permission:
      type: string
      enum:
      - public
      - subscriber
      - site
      - self
      - resell
      - find
      - collect
      - view
      - serve
      - sell
      - operate
      - manage
      - own
    PlanBody:
      required:
      - name
      - service
      - price
      - period
      - downloadKbps
      - uploadKbps
      type: object
      properties:
        id:
          type: string
          description: given by the URL
          nullable: true
        name:
          type: string
        service:
          $ref: "#/components/schemas/Service"
        price:
          type: string
        period:
          type: string
        downloadKbps:
          type: integer
          format: int64
        uploadKbps:
          type: integer
          format: int64
        burst:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/RateLimit.Burst"
        dataLimitBytes:
          type: integer
          format: int64
          nullable: true
        timeLimitSeconds:
          type: integer
          format: int64
          nullable: true
        fairUse:
          nullable: true
          type: string
        sessionLimit:
          type: integer
          format: int32
          nullable: true
        pool:
          type: string
          nullable: true
        ipv6Pool:
          type: string
          nullable: true
        idleTimeoutSeconds:
          type: integer
          format: int32
          nullable: true
        onExpiry:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/OnExpiry"
        alsoServices:
          type: array
          description: "what else the login may be used for; left out, the plan keeps what it has"
          nullable: true
          items:
            $ref: "#/components/schemas/Service"
        routers:
          type: array
          description: "the ids of the routers at which it works, or none for all; left out, the plan keeps what it has"
          nullable: true
          items:
            type: string
        unpriced:
          type: boolean
          description: "imported without a price, and not for sale; it stays so until it gets a price or this is set to false"
          nullable: true
        addressRanges:
          type: array
          description: "up to 10, such as 10.20.0.2-10.20.0.254, from which each new connection gets a static IP; left out, the plan keeps what it has"
          nullable: true
          items:
            type: string
    PlanChangesController.PlanChangeBody:
      required:
      - plan
      type: object
      properties:
        plan:
          type: string
    PlanChangesController.PlanChangeView:
      required:
      - plan
      - charge
      type: object
      properties:
        plan:
          type: string
        charge:
          type: string
    PortalSettings:
      required:
      - colour
      - macLogin
      - hiddenPlans
      - verifyDays
      type: object
      properties:
        logo:
          type: string
          nullable: true
        colour:
          type: string
        isolationMessage:
          type: string
          nullable: true
        supportPhone:
          type: string
          nullable: true
        redirectUrl:
          type: string
          nullable: true
        afterLoginUrl:
          type: string
          nullable: true
        trialPlan:
          type: string
          nullable: true
        macLogin:
          type: boolean
        hiddenPlans:
          type: array
          items:
            type: string
        verifyDays:
          type: integer
          format: int32
    PortalSettingsPatch:
      type: object
      properties:
        logo:
          type: string
          nullable: true
        colour:
          type: string
        isolationMessage:
          type: string
          nullable: true
        supportPhone:
          type: string
          nullable: true
        redirectUrl:
          type: string
          nullable: true
        afterLoginUrl:
          type: string
          nullable: true
        trialPlan:
          type: string
          nullable: true
        macLogin:
          type: boolean
        hiddenPlans:
          type: array
          items:
            type: string
        verifyDays:
          type: integer
          format: int32
    PostpaidController.PostpaidBody:
      required:
      - billingDay
      type: object
      properties:
        billingDay:
          type: integer
          description: "of the month, 1 to 31"
          format: int32
        dueDays:
          type: integer
          description: "from the billing day to the due date, 0 to 90; 7 if not given"
          format: int32
          nullable: true
    PostpaidView:
      required:
      - billingDay
      - dueDays
      - nextBillingDate
      type: object
      properties:
        billingDay:
          type: integer
          format: int32
        dueDays:
          type: integer
          format: int32
        nextBillingDate:
          type: string
          format: date
    Preset:
      required:
      - provider
      type: object
      properties:
        provider:
          $ref: "#/components/schemas/Preset.Vendor"
        server:
          type: string
          nullable: true
        username:
          type: string
          nullable: true
        senderId:
          type: string
          nullable: true
        baseUrl:
          type: string
          nullable: true
    Preset.Vendor:
      type: string
      enum:
      - fonnte
      - wablas
      - africas-talking
      x-enum-varnames:
      - FONNTE
      - WABLAS
      - AFRICAS_TALKING
    Price.Kind:
      type: string
      enum:
      - plan
      - extra
      - discount
      - charge
      - tax
    Price.Levy:
      required:
      - rate
      - amount
      type: object
      properties:
        rate:
          $ref: "#/components/schemas/Tax"
        amount:
          type: string
    Price.Part:
      required:
      - kind
      - name
      - amount
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/Price.Kind"
        name:
          type: string
        amount:
          type: string
    Problem:
      type: object
      required:
      - type
      - title
      - status
      - detail
      properties:
        type:
          type: string
        title:
          type: string
        detail:
          type: string
        field:
          type: string
        status:
          type: integer
    Progress:
      type: string
      enum:
      - waiting
      - failed
      - underpaid
      - applying
      - restricted
      - reconnecting
      - ready
      - online
      - credited
    Purpose:
      type: string
      enum:
      - pppoe
      - vpn
      - ppp
      - hotspot
      - console
    QrCode:
      required:
      - size
      - path
      type: object
      properties:
        size:
          type: integer
          format: int32
        path:
          type: string
      description: "A QR code as an SVG path of one-unit strokes, which prints sharply at any size."
    QrReadingsController.PictureBody:
      required:
      - width
      - pixels
      type: object
      properties:
        width:
          type: integer
          format: int32
        pixels:
          type: string
          description: "one byte of brightness for each, row by row, in base 64; at most 1,200 each way"
    QrReadingsController.QrReading:
      required:
      - text
      type: object
      properties:
        text:
          type: string
    RateLimit.Burst:
      required:
      - uploadKbps
      - downloadKbps
      - uploadThresholdKbps
      - downloadThresholdKbps
      - seconds
      type: object
      properties:
        uploadKbps:
          type: integer
          format: int64
        downloadKbps:
          type: integer
          format: int64
        uploadThresholdKbps:
          type: integer
          format: int64
        downloadThresholdKbps:
          type: integer
          format: int64
        seconds:
          type: integer
          format: int32
    Reason:
      type: string
      enum:
      - UNAVAILABLE
      - DEVICE_BLOCKED
      - BAD_CREDENTIALS
      - BANNED
      - SUSPENDED
      - MANUAL
      - GATE1_UNCLAIMED
      - GATE2_VERIFY
      - PLAN_EXPIRED
      - QUOTA_EXPIRED
      - SESSION_LIMIT
      - FAIR_USE
      - WRONG_SERVICE
      - WRONG_ROUTER
      - OTHER_DEVICE
    RenewalsController.RenewalBody:
      type: object
      properties:
        plan:
          type: string
          description: to buy instead of the connection's own; it starts when the paid time ends
          nullable: true
        method:
          type: string
          description: "cash (the default), bank, or balance"
          nullable: true
        reference:
          type: string
          nullable: true
        note:
          type: string
          nullable: true
        periods:
          type: integer
          description: 1 to 24; 1 if not given
          format: int32
          nullable: true
    RevenueController.RevenueTotal:
      required:
      - amount
      - payments
      type: object
      properties:
        key:
          type: string
          description: "a day, a plan's id or a method; null for the top-ups among the plans"
          nullable: true
        amount:
          type: string
        payments:
          type: integer
          format: int64
    RevenueController.RevenueView:
      required:
      - from
      - to
      - total
      - byDay
      - byPlan
      - byMethod
      type: object
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
        total:
          type: string
        byDay:
          type: array
          items:
            $ref: "#/components/schemas/RevenueController.RevenueTotal"
        byPlan:
          type: array
          items:
            $ref: "#/components/schemas/RevenueController.RevenueTotal"
        byMethod:
          type: array
          items:
            $ref: "#/components/schemas/RevenueController.RevenueTotal"
      description: "Money taken, less refunds and reversals. Days without any are left out."
    Role:
      type: string
      enum:
      - owner
      - admin
      - cashier
      - technician
      - read_only
      - collector
      - agent
    RouterBody:
      required:
      - nasIdentifier
      type: object
      properties:
        nasIdentifier:
          type: string
        address:
          nullable: true
          type: string
        radiusSecret:
          nullable: true
          type: string
        coaPort:
          type: integer
          format: int32
          nullable: true
        kind:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/RouterKind"
        api:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/RouterBody.ApiBody"
        isolation:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/IsolationOverrides"
        hotspotHosts:
          type: array
          nullable: true
          items:
            type: string
        accounting:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/AccountingStyle"
        hub:
          type: boolean
          nullable: true
        site:
          type: string
          description: "the id of the site on whose network it is, or an empty text for none"
          nullable: true
    RouterBody.ApiBody:
      required:
      - username
      type: object
      properties:
        port:
          type: integer
          format: int32
          nullable: true
        username:
          type: string
        password:
          nullable: true
          type: string
        tls:
          type: boolean
          nullable: true
        fingerprint:
          nullable: true
          type: string
    RouterHealth.ChannelHealth:
      required:
      - failing
      type: object
      properties:
        failing:
          type: boolean
        lastSuccessAt:
          type: string
          format: date-time
          nullable: true
        lastErrorAt:
          type: string
          format: date-time
          nullable: true
        lastError:
          type: string
          nullable: true
    RouterHealth.Status:
      type: string
      enum:
      - unknown
      - ok
      - degraded
      - failing
    RouterKind:
      type: string
      enum:
      - mikrotik
      - generic
      - linux
      - accel-ppp
      x-enum-varnames:
      - MIKROTIK
      - GENERIC
      - LINUX
      - ACCEL_PPP
    RouterSetup:
      required:
      - authPort
      - acctPort
      - allowDns
      - allowPing
      - allowedHosts
      type: object
      properties:
        radiusAddress:
          type: string
          nullable: true
        authPort:
          type: integer
          format: int32
        acctPort:
          type: integer
          format: int32
        commandAddress:
          type: string
          nullable: true
        commandNetwork:
          type: string
          nullable: true
        tunnel:
          allOf:
          - $ref: "#/components/schemas/Tunnel"
          nullable: true
        allowDns:
          type: boolean
        allowPing:
          type: boolean
        allowedHosts:
          type: array
          items:
            type: string
    RouterSetupPatch:
      type: object
      properties:
        radiusAddress:
          type: string
          nullable: true
        authPort:
          type: integer
          format: int32
        acctPort:
          type: integer
          format: int32
        commandAddress:
          type: string
          nullable: true
        commandNetwork:
          type: string
          nullable: true
        tunnel:
          allOf:
          - $ref: "#/components/schemas/TunnelPatch"
          nullable: true
        allowDns:
          type: boolean
        allowPing:
          type: boolean
        allowedHosts:
          type: array
          items:
            type: string
    RouterView:
      required:
      - id
      - nasIdentifier
      - address
      - coaPort
      - kind
      - hotspotHosts
      - accounting
      - hub
      type: object
      properties:
        id:
          type: string
        nasIdentifier:
          type: string
        address:
          type: string
        coaPort:
          type: integer
          format: int32
        kind:
          $ref: "#/components/schemas/RouterKind"
        api:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/RouterView.ApiView"
        isolation:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/IsolationOverrides"
        hotspotHosts:
          type: array
          items:
            type: string
        accounting:
          $ref: "#/components/schemas/AccountingStyle"
        hub:
          type: boolean
        hubKey:
          nullable: true
          type: string
        site:
          type: string
          nullable: true
      description: A router without its secrets.
    RouterView.ApiView:
      required:
      - port
      - username
      - tls
      type: object
      properties:
        port:
          type: integer
          format: int32
        username:
          type: string
        tls:
          type: boolean
        fingerprint:
          nullable: true
          type: string
    RoutersController.UnregisteredRouter:
      required:
      - nas
      - seenAt
      type: object
      properties:
        nas:
          type: string
          description: "its NAS-Identifier and NAS-IP-Address, joined by @"
        seenAt:
          type: string
          format: date-time
    Row:
      type: string
      enum:
      - store
      - device
      - credentials
      - standing
      - restriction
      - claim
      - verification
      - paid_time
      - allowance
      - otherwise
      - seats
      - entitlement
      - binding
    Row.Outcome:
      type: string
      enum:
      - passed
      - matched
      - not_reached
    SalesReports.SalesTotal:
      required:
      - count
      - amount
      - commission
      type: object
      properties:
        key:
          type: string
          description: "a day or an id; null among agents for the operator's own sales, and among routers for top-ups"
          nullable: true
        name:
          type: string
          description: "of the plan or the agent, or a batch's label"
          nullable: true
        count:
          type: integer
          format: int64
        amount:
          type: string
        commission:
          type: string
    Scope:
      type: string
      enum:
      - admin
      - radius
    SearchController.SearchResults:
      required:
      - connections
      - customers
      type: object
      properties:
        connections:
          type: array
          items:
            $ref: "#/components/schemas/ConnectionView"
        customers:
          type: array
          items:
            $ref: "#/components/schemas/CustomerView"
    Service:
      type: string
      enum:
      - pppoe
      - hotspot
      - vpn
    SessionController.CodeBody:
      required:
      - code
      type: object
      properties:
        code:
          type: string
    SessionController.NewPasswordBody:
      required:
      - current
      - password
      type: object
      properties:
        current:
          type: string
        password:
          type: string
    SessionController.PasswordBody:
      required:
      - password
      type: object
      properties:
        password:
          type: string
    SessionController.Region:
      required:
      - timeZone
      - currency
      type: object
      properties:
        timeZone:
          type: string
        currency:
          type: string
    SessionController.SessionState:
      required:
      - hasOwner
      type: object
      properties:
        me:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Me"
        hasOwner:
          type: boolean
    SessionController.SignInBody:
      required:
      - email
      - password
      type: object
      properties:
        email:
          type: string
        password:
          type: string
        code:
          type: string
          description: "from an authenticator app, for those who have set one up"
          nullable: true
    SessionController.TotpSeed:
      required:
      - secret
      - uri
      type: object
      properties:
        secret:
          type: string
        uri:
          type: string
          description: to be shown as a QR code
    SessionView:
      required:
      - id
      - acctSessionId
      - router
      - isolated
      - startedAt
      - heardAt
      - seconds
      - uploadBytes
      - downloadBytes
      type: object
      properties:
        id:
          type: string
        acctSessionId:
          type: string
        router:
          type: string
          description: "the router's id, or what an unregistered one calls itself after a question mark"
        mac:
          nullable: true
          type: string
        address:
          nullable: true
          type: string
        isolated:
          type: boolean
          description: whether it was accepted into the walled garden
        startedAt:
          type: string
          format: date-time
        heardAt:
          type: string
          format: date-time
        stoppedAt:
          type: string
          format: date-time
          nullable: true
        cause:
          type: string
          nullable: true
        seconds:
          type: integer
          format: int64
        uploadBytes:
          type: integer
          format: int64
        downloadBytes:
          type: integer
          format: int64
    Settings:
      required:
      - timeZone
      - currency
      - graceDays
      - interimIntervalSeconds
      - staleSessionSeconds
      - isolation
      - operator
      - routerSetup
      - blocks
      - portal
      - logins
      - groupRanges
      - billing
      type: object
      properties:
        timeZone:
          type: string
        currency:
          type: string
        graceDays:
          type: integer
          format: int32
        interimIntervalSeconds:
          type: integer
          format: int32
        staleSessionSeconds:
          type: integer
          format: int32
        publicUrl:
          type: string
          nullable: true
        isolation:
          $ref: "#/components/schemas/Isolation"
        operator:
          $ref: "#/components/schemas/Operator"
        routerSetup:
          $ref: "#/components/schemas/RouterSetup"
        blocks:
          $ref: "#/components/schemas/BlockRules"
        portal:
          $ref: "#/components/schemas/PortalSettings"
        logins:
          $ref: "#/components/schemas/LoginRules"
        groupRanges:
          type: array
          items:
            $ref: "#/components/schemas/GroupRange"
        billing:
          $ref: "#/components/schemas/BillingRules"
    SettingsPatch:
      type: object
      properties:
        timeZone:
          type: string
        currency:
          type: string
        graceDays:
          type: integer
          format: int32
        interimIntervalSeconds:
          type: integer
          format: int32
        staleSessionSeconds:
          type: integer
          format: int32
        publicUrl:
          type: string
          nullable: true
        isolation:
          $ref: "#/components/schemas/IsolationPatch"
        operator:
          $ref: "#/components/schemas/OperatorPatch"
        routerSetup:
          $ref: "#/components/schemas/RouterSetupPatch"
        blocks:
          $ref: "#/components/schemas/BlockRulesPatch"
        portal:
          $ref: "#/components/schemas/PortalSettingsPatch"
        logins:
          $ref: "#/components/schemas/LoginRulesPatch"
        groupRanges:
          type: array
          items:
            $ref: "#/components/schemas/GroupRange"
        billing:
          $ref: "#/components/schemas/BillingRulesPatch"
    ShopController.ShopBatchBody:
      required:
      - plan
      - count
      type: object
      properties:
        plan:
          type: string
        count:
          type: integer
          format: int32
    ShopController.ShopOffer:
      required:
      - plan
      - name
      - price
      - cost
      type: object
      properties:
        plan:
          type: string
        name:
          type: string
        price:
          type: string
        cost:
          type: string
    ShopController.ShopView:
      required:
      - agent
      - offers
      type: object
      properties:
        agent:
          $ref: "#/components/schemas/AgentView"
        offers:
          type: array
          description: what it can make from its deposit
          items:
            $ref: "#/components/schemas/ShopController.ShopOffer"
    SignInController.PortalJoinBody:
      required:
      - token
      - password
      type: object
      properties:
        token:
          type: string
        password:
          type: string
    SignInController.PortalSignInBody:
      required:
      - login
      - password
      type: object
      properties:
        login:
          type: string
          description: or a customer number
        password:
          type: string
    SignInController.PortalSignUpBody:
      required:
      - login
      - code
      - name
      - password
      type: object
      properties:
        login:
          type: string
        code:
          type: string
        name:
          type: string
        email:
          type: string
          nullable: true
        phone:
          type: string
          nullable: true
        language:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Language"
        password:
          type: string
    SignInController.PortalTokenBody:
      required:
      - token
      type: object
      properties:
        token:
          type: string
    SiteCallsController.SitePairingRequest:
      required:
      - token
      - agent
      type: object
      properties:
        token:
          type: string
        agent:
          type: boolean
          description: whether the caller is lango nas
    SiteCallsController.SiteToken:
      required:
      - token
      type: object
      properties:
        token:
          type: string
    SitesController.PairingView:
      required:
      - command
      - expiresAt
      type: object
      properties:
        command:
          type: string
          description: for the site's machine. It works once.
        expiresAt:
          type: string
          format: date-time
    SitesController.SiteBody:
      required:
      - name
      type: object
      properties:
        name:
          type: string
        hubHost:
          type: string
          description: "its public name or address, if it is to run the hub"
          nullable: true
    SitesController.SiteStatus:
      type: string
      enum:
      - unpaired
      - starting
      - calling
      - silent
    SitesController.SiteView:
      required:
      - id
      - name
      - status
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        hubHost:
          type: string
          nullable: true
        nas:
          type: string
          description: "if this is the agent of a Linux router, that router"
          nullable: true
        status:
          $ref: "#/components/schemas/SitesController.SiteStatus"
        lastCallAt:
          type: string
          format: date-time
          nullable: true
        address:
          nullable: true
          type: string
    SlipsController.ApprovalBody:
      type: object
      properties:
        amount:
          nullable: true
          type: string
    SlipsController.SlipView:
      required:
      - id
      - login
      - amount
      - hasPhoto
      - sentAt
      type: object
      properties:
        id:
          type: string
        login:
          type: string
        amount:
          type: string
        reference:
          type: string
          nullable: true
        hasPhoto:
          type: boolean
        sentAt:
          type: string
          format: date-time
    SmtpServer:
      required:
      - host
      - port
      - security
      - from
      type: object
      properties:
        host:
          type: string
        port:
          type: integer
          format: int32
        security:
          $ref: "#/components/schemas/SmtpServer.Security"
        username:
          type: string
          nullable: true
        from:
          type: string
    SmtpServer.Security:
      type: string
      enum:
      - starttls
      - tls
      - none
    Source:
      type: string
      enum:
      - routeros
      - mikhmon
      - salfanet
      - phpnuxbill-csv
      - phpnuxbill-dump
      - spreadsheet
      - user-manager
      - freeradius
      x-enum-varnames:
      - ROUTEROS
      - MIKHMON
      - SALFANET
      - PHPNUXBILL_CSV
      - PHPNUXBILL_DUMP
      - SPREADSHEET
      - USER_MANAGER
      - FREERADIUS
    StaffController.AgentInvitationBody:
      required:
      - email
      type: object
      properties:
        email:
          type: string
    StaffController.InvitationBody:
      required:
      - email
      - name
      - role
      type: object
      properties:
        email:
          type: string
        name:
          type: string
        role:
          $ref: "#/components/schemas/Role"
    StaffController.InvitationView:
      required:
      - member
      - link
      type: object
      properties:
        member:
          $ref: "#/components/schemas/StaffController.MemberView"
        link:
          $ref: "#/components/schemas/StaffController.LinkView"
    StaffController.LinkView:
      required:
      - url
      - token
      - expiresAt
      type: object
      properties:
        url:
          type: string
        token:
          type: string
        expiresAt:
          type: string
          format: date-time
      description: Shown once. Whoever has it can sign in as that person.
    StaffController.MemberBodyPatch:
      type: object
      properties:
        name:
          type: string
        role:
          $ref: "#/components/schemas/Role"
    StaffController.MemberView:
      required:
      - id
      - email
      - name
      - role
      - totp
      - joined
      - createdAt
      type: object
      properties:
        id:
          type: string
        email:
          type: string
        name:
          type: string
        role:
          $ref: "#/components/schemas/Role"
        totp:
          type: boolean
        joined:
          type: boolean
          description: false until they have used their invitation
        createdAt:
          type: string
          format: date-time
    Standing:
      type: string
      enum:
      - active
      - suspended
      - banned
    Statement:
      required:
      - sold
      - commission
      - paid
      - owed
      type: object
      properties:
        sold:
          type: string
        commission:
          type: string
        paid:
          type: string
        owed:
          type: string
    StockCount:
      required:
      - unused
      - inUse
      - finished
      - voided
      type: object
      properties:
        unused:
          type: integer
          format: int64
        inUse:
          type: integer
          format: int64
        finished:
          type: integer
          format: int64
        voided:
          type: integer
          format: int64
    SubscribersController.SubscriberBody:
      required:
      - customer
      - connection
      type: object
      properties:
        customer:
          $ref: "#/components/schemas/CustomerBody"
        connection:
          $ref: "#/components/schemas/ConnectionBody"
    SuggestionsController.Suggestion:
      type: object
      properties:
        login:
          nullable: true
          type: string
        customer:
          type: string
          nullable: true
        name:
          type: string
          nullable: true
    Tally:
      required:
      - done
      - failed
      type: object
      properties:
        done:
          type: integer
          format: int32
        failed:
          type: integer
          format: int32
    Tariff:
      required:
      - extras
      type: object
      properties:
        extras:
          type: array
          items:
            $ref: "#/components/schemas/Tariff.Extra"
        discount:
          type: string
          nullable: true
        discountPercent:
          type: number
          nullable: true
    Tariff.Extra:
      required:
      - name
      - amount
      type: object
      properties:
        name:
          type: string
        amount:
          type: string
    Tax:
      required:
      - name
      - percent
      - included
      type: object
      properties:
        name:
          type: string
        percent:
          type: number
        included:
          type: boolean
        number:
          type: string
          nullable: true
    TaxPatch:
      type: object
      properties:
        name:
          type: string
        percent:
          type: number
        included:
          type: boolean
        number:
          type: string
          nullable: true
    TillController.PortalOrderBody:
      required:
      - gateway
      type: object
      properties:
        gateway:
          type: string
        phone:
          type: string
          nullable: true
        plan:
          type: string
          nullable: true
        account:
          type: string
          nullable: true
        link:
          type: string
          nullable: true
        login:
          type: string
          nullable: true
        topUp:
          nullable: true
          type: string
        channel:
          type: string
          nullable: true
      description: "For one of: a hotspot `plan`; a bill, by `account` or `link`; or, signed in, one's own `login` or a `topUp`."
    TillController.PortalOrderView:
      required:
      - id
      - progress
      - amount
      - hotspot
      type: object
      properties:
        id:
          type: string
        progress:
          $ref: "#/components/schemas/Progress"
        amount:
          type: string
        payUrl:
          type: string
          nullable: true
        code:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/TillController.PortalPayCode"
        hotspot:
          type: boolean
      description: It says nothing about whose the order is.
    TillController.PortalPayCode:
      required:
      - channel
      - total
      type: object
      properties:
        channel:
          type: string
        number:
          type: string
          nullable: true
        qr:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/QrCode"
        total:
          type: string
        expiresAt:
          type: string
          format: date-time
          nullable: true
    TokensController.TokenBody:
      required:
      - name
      - scope
      type: object
      properties:
        name:
          type: string
        scope:
          $ref: "#/components/schemas/Scope"
        role:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Role"
    TokensController.TokenView:
      required:
      - id
      - name
      - scope
      - createdAt
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        scope:
          $ref: "#/components/schemas/Scope"
        role:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Role"
        createdAt:
          type: string
          format: date-time
        value:
          type: string
          description: "shown once, when the token is made"
          nullable: true
    TrafficView:
      required:
      - day
      - uploadBytes
      - downloadBytes
      type: object
      properties:
        day:
          type: string
          format: date
        uploadBytes:
          type: integer
          format: int64
        downloadBytes:
          type: integer
          format: int64
    Tunnel:
      required:
      - router
      - routerNetwork
      - firstPeer
      - secondPeer
      type: object
      properties:
        router:
          type: string
        routerNetwork:
          type: string
        firstPeer:
          type: string
        secondPeer:
          type: string
    TunnelPatch:
      type: object
      properties:
        router:
          type: string
        routerNetwork:
          type: string
        firstPeer:
          type: string
        secondPeer:
          type: string
    UploadsController.RouterLoginBody:
      required:
      - username
      - password
      type: object
      properties:
        username:
          type: string
          description: of a user on the router whose group has the policy sensitive
        password:
          type: string
    UploadsController.UploadBody:
      required:
      - size
      type: object
      properties:
        size:
          type: integer
          description: "of the whole file, in bytes"
          format: int64
    UploadsController.UploadView:
      required:
      - id
      - partBytes
      - deletedAt
      type: object
      properties:
        id:
          type: string
        partBytes:
          type: integer
          description: the length of every part but the last
          format: int32
        deletedAt:
          type: string
          format: date-time
    Usage:
      required:
      - bytes
      - seconds
      type: object
      properties:
        bytes:
          type: integer
          format: int64
        seconds:
          type: integer
          format: int64
    UsageController.UsageByDay:
      required:
      - days
      type: object
      properties:
        days:
          type: array
          items:
            $ref: "#/components/schemas/TrafficView"
    VisitView:
      required:
      - operator
      - plans
      - gateways
      - signedIn
      - broadcasts
      - sends
      type: object
      properties:
        operator:
          $ref: "#/components/schemas/VisitView.PortalOperator"
        block:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/VisitView.PortalBlock"
        plans:
          type: array
          items:
            $ref: "#/components/schemas/VisitView.PortalPlan"
        trial:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/VisitView.PortalPlan"
        gateways:
          type: array
          items:
            $ref: "#/components/schemas/VisitView.PortalGateway"
        loginUrl:
          type: string
          description: a registered router's login page
          nullable: true
        routerRefusal:
          type: string
          description: "what the router's error means, as a refusal's code"
          nullable: true
        pass:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/VisitView.PortalPass"
        order:
          type: string
          description: one that this browser was in the middle of paying
          nullable: true
        signedIn:
          type: boolean
        broadcasts:
          type: array
          items:
            $ref: "#/components/schemas/VisitView.PortalBroadcast"
        sends:
          $ref: "#/components/schemas/VisitView.PortalSends"
      description: "All that the portal's first page needs, in one answer."
    VisitView.PortalBlock:
      required:
      - kind
      - reason
      - device
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/Block.Kind"
        reason:
          type: string
        until:
          type: string
          format: date-time
          nullable: true
        device:
          type: string
      description: "Without the login, author and notes: anyone can claim a MAC."
    VisitView.PortalBroadcast:
      required:
      - text
      - at
      type: object
      properties:
        text:
          type: string
        at:
          type: string
          format: date-time
        area:
          type: string
          description: "the one that it is for, if it is for one"
          nullable: true
    VisitView.PortalGateway:
      required:
      - id
      - name
      - promptsPhone
      - hasChannels
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        promptsPhone:
          type: boolean
        hasChannels:
          type: boolean
    VisitView.PortalOperator:
      required:
      - colour
      - language
      - currency
      - timeZone
      - macLogin
      type: object
      properties:
        name:
          type: string
          nullable: true
        logo:
          type: string
          nullable: true
        colour:
          type: string
        language:
          type: string
        currency:
          type: string
        timeZone:
          type: string
        supportPhone:
          type: string
          nullable: true
        isolationMessage:
          type: string
          nullable: true
        redirectUrl:
          type: string
          nullable: true
        address:
          type: string
          nullable: true
        macLogin:
          type: boolean
    VisitView.PortalPass:
      required:
      - active
      type: object
      properties:
        active:
          type: boolean
        reason:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Reason"
        code:
          type: string
          description: only one that this browser bought
          nullable: true
        expiresAt:
          type: string
          format: date-time
          nullable: true
        bytesLeft:
          type: integer
          format: int64
          nullable: true
        secondsLeft:
          type: integer
          format: int64
          nullable: true
        added:
          type: array
          description: the devices that were put on it; null if it is no voucher that can take any
          nullable: true
          items:
            type: string
    VisitView.PortalPlan:
      required:
      - id
      - name
      - price
      - period
      - downloadKbps
      - devices
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        price:
          type: string
        period:
          type: string
        downloadKbps:
          type: integer
          format: int64
        dataLimitBytes:
          type: integer
          format: int64
          nullable: true
        timeLimitSeconds:
          type: integer
          format: int64
          nullable: true
        devices:
          type: integer
          format: int32
    VisitView.PortalSends:
      required:
      - code
      - verification
      type: object
      properties:
        code:
          type: boolean
        verification:
          type: boolean
    Voucher:
      required:
      - batch
      - free
      - revoked
      - bindToDevice
      - added
      type: object
      properties:
        batch:
          type: string
        useBy:
          type: string
          format: date-time
          nullable: true
        usedAt:
          type: string
          format: date-time
          nullable: true
        free:
          type: boolean
        device:
          type: string
          nullable: true
        revoked:
          type: boolean
        topUp:
          type: string
          nullable: true
        bindToDevice:
          type: boolean
        boundTo:
          type: string
          nullable: true
        added:
          type: array
          items:
            type: string
    Voucher.State:
      type: string
      enum:
      - unused
      - used
      - spent
      - expired
      - revoked
    VoucherBatchView:
      required:
      - id
      - plan
      - count
      - createdAt
      - planName
      - price
      - code
      - bindToDevice
      - stock
      type: object
      properties:
        id:
          type: string
        plan:
          type: string
        count:
          type: integer
          format: int32
        useBy:
          type: string
          format: date-time
          nullable: true
        createdAt:
          type: string
          format: date-time
        codes:
          type: array
          description: left out of lists
          nullable: true
          items:
            type: string
        label:
          type: string
          nullable: true
        planName:
          type: string
        price:
          type: string
        agent:
          type: string
          nullable: true
        code:
          $ref: "#/components/schemas/CodeFormat"
        bindToDevice:
          type: boolean
        stock:
          $ref: "#/components/schemas/StockCount"
    VoucherBatchesController.CodeFormatBody:
      type: object
      properties:
        length:
          type: integer
          description: without the prefix; 10 if not given
          format: int32
          nullable: true
        alphabet:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/CodeFormat.Alphabet"
        prefix:
          type: string
          nullable: true
    VoucherBatchesController.VoucherBatchBody:
      required:
      - plan
      - count
      type: object
      properties:
        plan:
          type: string
        count:
          type: integer
          format: int32
        useBy:
          type: string
          description: a voucher that is not started by then is void
          format: date-time
          nullable: true
        label:
          type: string
          nullable: true
        agent:
          type: string
          description: who sells it; one who keeps a deposit pays for it at once
          nullable: true
        code:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/VoucherBatchesController.CodeFormatBody"
        bindToDevice:
          type: boolean
          description: keeps each code on the device that first uses it
          nullable: true
    VoucherSalesController.VoucherSalesView:
      required:
      - from
      - to
      - count
      - total
      - commission
      - byDay
      - byPlan
      - byBatch
      - byAgent
      - byRouter
      - catchingUp
      type: object
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
        count:
          type: integer
          format: int64
        total:
          type: string
        commission:
          type: string
        byDay:
          type: array
          items:
            $ref: "#/components/schemas/SalesReports.SalesTotal"
        byPlan:
          type: array
          items:
            $ref: "#/components/schemas/SalesReports.SalesTotal"
        byBatch:
          type: array
          items:
            $ref: "#/components/schemas/SalesReports.SalesTotal"
        byAgent:
          type: array
          items:
            $ref: "#/components/schemas/SalesReports.SalesTotal"
        byRouter:
          type: array
          items:
            $ref: "#/components/schemas/SalesReports.SalesTotal"
        catchingUp:
          type: boolean
          description: whether those that were used under an earlier version are still being counted
      description: "Vouchers by the day of their first use, at the price that they were issued with. Days without any are left out."
    VoucherSalesController.VoucherSummary:
      required:
      - today
      - month
      - stock
      type: object
      properties:
        today:
          $ref: "#/components/schemas/SalesReports.SalesTotal"
        month:
          $ref: "#/components/schemas/SalesReports.SalesTotal"
        stock:
          $ref: "#/components/schemas/StockCount"
    VoucherView:
      required:
      - code
      - state
      - printed
      type: object
      properties:
        code:
          type: string
        state:
          $ref: "#/components/schemas/Voucher.State"
        usedAt:
          type: string
          format: date-time
          nullable: true
        printed:
          type: string
          description: with the dashes that keep a spreadsheet from dropping leading zeros
    VouchersController.RevocationBody:
      type: object
      properties:
        codes:
          type: array
          description: "without them, every unused code of the batch"
          nullable: true
          items:
            type: string
    VouchersController.VoucherTopUpBody:
      required:
      - code
      type: object
      properties:
        code:
          type: string
    WhyView:
      required:
      - login
      - access
      - summary
      - rows
      - accepted
      - reply
      - attempts
      - sessions
      - commands
      type: object
      properties:
        login:
          type: string
        access:
          $ref: "#/components/schemas/Access.Level"
        reason:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/Reason"
        summary:
          type: string
        rows:
          type: array
          items:
            $ref: "#/components/schemas/WhyView.RowView"
        device:
          nullable: true
          type: string
        router:
          type: string
          description: the router that the answer is for; null for the global settings
          nullable: true
        accepted:
          type: boolean
          description: whether RADIUS would answer Access-Accept
        reply:
          type: array
          description: in order; the seat in Class is new with every login
          items:
            $ref: "#/components/schemas/WhyView.ReplyAttribute"
        attempts:
          type: array
          items:
            $ref: "#/components/schemas/Attempt"
        sessions:
          type: array
          items:
            $ref: "#/components/schemas/SessionView"
        commands:
          type: array
          items:
            $ref: "#/components/schemas/WhyView.CommandView"
        fix:
          nullable: true
          allOf:
          - $ref: "#/components/schemas/WhyView.FixView"
    WhyView.CommandKind:
      type: string
      enum:
      - disconnect
      - change_speed
    WhyView.CommandState:
      type: string
      enum:
      - pending
      - failed
    WhyView.CommandView:
      required:
      - router
      - kind
      - state
      type: object
      properties:
        router:
          type: string
        session:
          type: string
          nullable: true
        kind:
          $ref: "#/components/schemas/WhyView.CommandKind"
        state:
          $ref: "#/components/schemas/WhyView.CommandState"
        error:
          type: string
          nullable: true
    WhyView.FixView:
      required:
      - action
      - text
      type: object
      properties:
        action:
          $ref: "#/components/schemas/Fix"
        text:
          type: string
    WhyView.ReplyAttribute:
      required:
      - name
      - value
      type: object
      properties:
        name:
          type: string
        value:
          type: string
    WhyView.RowView:
      required:
      - number
      - condition
      - text
      - reasons
      - outcome
      type: object
      properties:
        number:
          type: integer
          format: int32
        condition:
          $ref: "#/components/schemas/Row"
        text:
          type: string
        reasons:
          type: array
          items:
            $ref: "#/components/schemas/Reason"
        outcome:
          $ref: "#/components/schemas/Row.Outcome"
  securitySchemes:
    session:
      type: apiKey
      name: lango_staff
      in: cookie
    token:
      type: http
      scheme: bearer
  responses:
    Problem:
      description: An RFC 9457 problem. Its field names the part of the request that is at fault.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  parameters:
    Format:
      name: format
      in: query
      description: "With csv, the answer is text/csv and the next cursor is in the Next-Cursor header."
      schema:
        type: string
        enum:
        - json
        - csv
