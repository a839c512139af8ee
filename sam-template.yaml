AWSTemplateFormatVersion: "2010-09-09"
# The first puts in the parameters' values. Without it SAM would publish no new version when one changes.
Transform: [AWS::LanguageExtensions, AWS::Serverless-2016-10-31]
Description: Lango, access control and billing for small internet providers

# `lango dev` reads the table, the queues and the schedules from this file, so they have no second definition.
# The sections: data, functions, HTTP API, CloudFront, router-control's network, monitoring.

Parameters:
  AlarmEmail:
    Type: String
    Default: ""
    AllowedPattern: ^(\S+@\S+)?$
    Description: Where alarms are sent
  DomainName:
    Type: String
    Default: ""
    AllowedPattern: ^[a-z0-9.-]*$
    Description: Your own host name, such as pay.isp.example
  CertificateArn:
    Type: String
    Default: ""
    AllowedPattern: ^(arn:aws:acm:us-east-1:.+)?$
    Description: The certificate for DomainName, which must be in us-east-1
  VpcId:
    Type: String
    Default: ""
    Description: The VPC from which routers are reached. Without one, they are reached through lango site
  SubnetIds:
    Type: CommaDelimitedList
    Default: ""
    Description: Subnets of that VPC, each in a zone of its own
  RouteTableIds:
    Type: CommaDelimitedList
    Default: ""
    Description: The route tables of those subnets
  MakeEndpoints:
    Type: String
    Default: "true"
    AllowedValues: ["true", "false"]
    Description: False if those subnets already reach DynamoDB, SQS, EventBridge and Secrets Manager
  RadiusConcurrency:
    Type: Number
    Default: 200
    MinValue: 0
    Description: Lambda instances that are kept for RADIUS alone, or 0 if the account's quota has no room for that
  QueueConcurrency:
    Type: Number
    Default: 32
    MinValue: 2
    MaxValue: 1000
    Description: The most Lambda instances that router commands may use, and likewise events
  BlocksPerHour:
    Type: Number
    Default: 50
    MinValue: 1
    Description: So many new blocks raise an alarm
  RefusalsPerHour:
    Type: Number
    Default: 2000
    MinValue: 1
    Description: So many refused attempts raise an alarm
  LogDays:
    Type: Number
    Default: 30
    AllowedValues: [7, 14, 30, 60, 90, 180, 365]
    Description: How long logs are kept
  RestoredSuffix:
    Type: String
    Default: ""
    AllowedPattern: ^[a-z0-9-]*$
    Description: After point-in-time recovery, what the restored table's name adds to that of the stack's own
  Restart:
    Type: String
    Default: "1"
    Description: Any new value starts every function afresh, so that it reads the keys again

Rules:
  DomainNeedsCertificate:
    RuleCondition: !Not [!Equals [!Ref DomainName, ""]]
    Assertions:
      - Assert: !Not [!Equals [!Ref CertificateArn, ""]]
        AssertDescription: DomainName needs CertificateArn

Conditions:
  HasEmail: !Not [!Equals [!Ref AlarmEmail, ""]]
  HasDomain: !Not [!Equals [!Ref DomainName, ""]]
  HasVpc: !Not [!Equals [!Ref VpcId, ""]]
  MakesEndpoints: !And [!Condition HasVpc, !Equals [!Ref MakeEndpoints, "true"]]
  ReservesForRadius: !Not [!Equals [!Ref RadiusConcurrency, "0"]]

Mappings:
  CloudFront:
    Policies:
      CachingOptimized: 658327ea-f89d-4fab-a63d-7e88639e58f6
      CachingDisabled: 4135ea2d-6df8-44a3-9df3-4b5a84be39ad
      AllViewerExceptHostHeader: b689b0a8-53d0-40ab-baf2-68738e2966ac

Globals:
  Function:
    Runtime: java25
    Architectures: [arm64]
    MemorySize: 1024
    LoggingConfig: {LogGroup: !Ref Logs}
    Environment:
      Variables:
        LANGO_STACK: !Ref AWS::StackName
        LANGO_RESTART: !Ref Restart
        LANGO_URL: !If [HasDomain, !Sub "https://${DomainName}", !Sub "https://${Distribution.DomainName}"]
        LANGO_TABLE: !Sub ${Table}${RestoredSuffix}
        LANGO_BUS: !Ref Bus
        LANGO_QUEUES_ROUTER_COMMANDS: !Ref RouterCommands
        LANGO_QUEUES_ROUTER_COMMANDS_DEAD_LETTERS: !Ref RouterCommandsDeadLetters
        LANGO_QUEUES_HELD_WEBHOOKS: !Ref HeldWebhooks
        LANGO_SECRETS_KEYS: !Ref Keys

Resources:
  # ---- Data

  # Not RetainExceptOnCreate, here or for the keys: AWS::LanguageExtensions refuses it, and a rollback could not delete
  # a protected table. `lango deploy` names what a failed first deployment leaves.
  Table:
    Type: AWS::DynamoDB::Table
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      BillingMode: PAY_PER_REQUEST
      DeletionProtectionEnabled: true
      PointInTimeRecoverySpecification: {PointInTimeRecoveryEnabled: true}
      AttributeDefinitions:
        - {AttributeName: pk, AttributeType: S}
        - {AttributeName: sk, AttributeType: S}
        - {AttributeName: listPk, AttributeType: S}
        - {AttributeName: listSk, AttributeType: S}
        - {AttributeName: lookupPk, AttributeType: S}
        - {AttributeName: lookupSk, AttributeType: S}
        - {AttributeName: duePk, AttributeType: S}
        - {AttributeName: dueSk, AttributeType: S}
      KeySchema:
        - {AttributeName: pk, KeyType: HASH}
        - {AttributeName: sk, KeyType: RANGE}
      # Keys only, so that a write which moves no item in an index writes nothing to it.
      GlobalSecondaryIndexes:
        - IndexName: list
          KeySchema:
            - {AttributeName: listPk, KeyType: HASH}
            - {AttributeName: listSk, KeyType: RANGE}
          Projection: {ProjectionType: KEYS_ONLY}
        - IndexName: lookup
          KeySchema:
            - {AttributeName: lookupPk, KeyType: HASH}
            - {AttributeName: lookupSk, KeyType: RANGE}
          Projection: {ProjectionType: KEYS_ONLY}
        - IndexName: due
          KeySchema:
            - {AttributeName: duePk, KeyType: HASH}
            - {AttributeName: dueSk, KeyType: RANGE}
          Projection: {ProjectionType: KEYS_ONLY}
      TimeToLiveSpecification: {AttributeName: ttl, Enabled: true}

  RouterCommandsDeadLetters:
    Type: AWS::SQS::Queue
    Properties:
      MessageRetentionPeriod: 1209600

  RouterCommands:
    Type: AWS::SQS::Queue
    Properties:
      VisibilityTimeout: 180
      RedrivePolicy:
        deadLetterTargetArn: !GetAtt RouterCommandsDeadLetters.Arn
        maxReceiveCount: 5

  # Paybill confirmations that came while the table was unavailable.
  HeldWebhooks:
    Type: AWS::SQS::Queue
    Properties:
      VisibilityTimeout: 55
      MessageRetentionPeriod: 1209600

  Bus:
    Type: AWS::Events::EventBus
    Properties:
      Name: !Ref AWS::StackName

  UndeliveredEvents:
    Type: AWS::SQS::Queue
    Properties:
      MessageRetentionPeriod: 1209600

  # Events reach jobs through a queue because its trigger can be capped. Straight from the bus, the notices of one
  # midnight's expiries would start as many instances as the account has.
  BusEvents:
    Type: AWS::SQS::Queue
    Properties:
      VisibilityTimeout: 120
      RedrivePolicy:
        deadLetterTargetArn: !GetAtt UndeliveredEvents.Arn
        maxReceiveCount: 10

  BusRule:
    Type: AWS::Events::Rule
    Properties:
      EventBusName: !Ref Bus
      EventPattern: {source: [lango]}
      Targets: [{Id: queue, Arn: !GetAtt BusEvents.Arn}]

  BusEventsPolicy:
    Type: AWS::SQS::QueuePolicy
    Properties:
      Queues: [!Ref BusEvents]
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: {Service: events.amazonaws.com}
            Action: sqs:SendMessage
            Resource: !GetAtt BusEvents.Arn
            Condition: {ArnEquals: {"aws:SourceArn": !GetAtt BusRule.Arn}}

  Keys:
    Type: AWS::SecretsManager::Secret
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      Description: The keys, by version, that stored passwords are encrypted under
      GenerateSecretString:
        SecretStringTemplate: "{}"
        GenerateStringKey: "1"
        PasswordLength: 64
        ExcludePunctuation: true

  RootToken:
    Type: AWS::SecretsManager::Secret
    Properties:
      Description: The admin token with which the first others are made
      GenerateSecretString:
        PasswordLength: 48
        ExcludePunctuation: true

  OriginSecret:
    Type: AWS::SecretsManager::Secret
    Properties:
      Description: What shows that a request came through CloudFront
      GenerateSecretString:
        PasswordLength: 48
        ExcludePunctuation: true

  # ---- Functions. Each carries out the tasks that it writes, so each may queue a command and publish an event.
  # Lambda drops a snapshot that is idle, or recycles it, and the next call fails. KeepActive is there to be that call.

  RadiusFunction:
    Type: AWS::Serverless::Function
    Properties:
      CodeUri: functions/radius/target/function.jar
      Handler: lango.radius.RadiusHandler
      Timeout: 10
      ReservedConcurrentExecutions: !If [ReservesForRadius, !Ref RadiusConcurrency, !Ref "AWS::NoValue"]
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      Policies:
        - Statement:
            - Effect: Allow
              Action: ["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:PutItem", "dynamodb:DeleteItem", "dynamodb:Query"]
              Resource: !Sub ${Table.Arn}${RestoredSuffix}
            - Effect: Allow
              Action: dynamodb:Query
              Resource:
                - !Sub ${Table.Arn}${RestoredSuffix}/index/list
                - !Sub ${Table.Arn}${RestoredSuffix}/index/lookup
            - {Effect: Allow, Action: "sqs:SendMessage", Resource: !GetAtt RouterCommands.Arn}
            - {Effect: Allow, Action: "events:PutEvents", Resource: !GetAtt Bus.Arn}
            - {Effect: Allow, Action: "secretsmanager:GetSecretValue", Resource: !Ref Keys}
      Events:
        KeepActive:
          Type: Schedule
          Properties:
            Schedule: rate(5 minutes)
            Input: '{"rawPath": "/keep-active", "requestContext": {"http": {"method": "GET", "sourceIp": "127.0.0.1"}}}'

  # Free, where API Gateway would be a third of the bill. The function checks the RADIUS token itself.
  RadiusOwnUrl:
    Type: AWS::Lambda::Url
    Properties: {TargetFunctionArn: !Sub "${RadiusFunction.Alias}", AuthType: NONE}
  RadiusOwnUrlPermission:
    Type: AWS::Lambda::Permission
    Properties: {Action: "lambda:InvokeFunctionUrl", FunctionName: !Sub "${RadiusFunction.Alias}", Principal: "*", FunctionUrlAuthType: NONE}
  RadiusOwnUrlInvokePermission:
    Type: AWS::Lambda::Permission
    Properties: {Action: "lambda:InvokeFunction", FunctionName: !Sub "${RadiusFunction.Alias}", Principal: "*", InvokedViaFunctionUrl: true}

  ApiFunction:
    Type: AWS::Serverless::Function
    Properties:
      CodeUri: functions/api/target/function.jar
      Handler: lango.api.ApiHandler
      Timeout: 29
      MemorySize: 2048
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      Environment:
        Variables:
          LANGO_SECRETS_ROOT_TOKEN: !Ref RootToken
          LANGO_RADIUS_URL: !GetAtt RadiusOwnUrl.FunctionUrl
          LANGO_ORIGIN_SECRET: !Sub "{{resolve:secretsmanager:${OriginSecret}}}"
      # It also exports the table, and runs any job when staff ask.
      Policies:
        - Statement:
            - Effect: Allow
              Action: ["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:PutItem", "dynamodb:DeleteItem", "dynamodb:Query", "dynamodb:Scan"]
              Resource: !Sub ${Table.Arn}${RestoredSuffix}
            - Effect: Allow
              Action: dynamodb:Query
              Resource:
                - !Sub ${Table.Arn}${RestoredSuffix}/index/list
                - !Sub ${Table.Arn}${RestoredSuffix}/index/lookup
                - !Sub ${Table.Arn}${RestoredSuffix}/index/due
            - {Effect: Allow, Action: "sqs:SendMessage", Resource: !GetAtt RouterCommands.Arn}
            - {Effect: Allow, Action: ["sqs:ReceiveMessage", "sqs:DeleteMessage"], Resource: !GetAtt RouterCommandsDeadLetters.Arn}
            - {Effect: Allow, Action: ["sqs:ReceiveMessage", "sqs:DeleteMessage"], Resource: !GetAtt HeldWebhooks.Arn}
            - {Effect: Allow, Action: "events:PutEvents", Resource: !GetAtt Bus.Arn}
            # A site's doorbell. The site receives from it by a URL that this function signs.
            - Effect: Allow
              Action: ["sqs:CreateQueue", "sqs:DeleteQueue", "sqs:SendMessage", "sqs:ReceiveMessage"]
              Resource: !Sub "arn:${AWS::Partition}:sqs:${AWS::Region}:${AWS::AccountId}:${AWS::StackName}-site-*"
            - {Effect: Allow, Action: "secretsmanager:GetSecretValue", Resource: [!Ref Keys, !Ref RootToken]}
      Events:
        KeepActive:
          Type: Schedule
          Properties:
            Schedule: rate(5 minutes)
            Input: '{"rawPath": "/keep-active", "requestContext": {"http": {"method": "GET", "sourceIp": "127.0.0.1"}}}'

  WebhooksFunction:
    Type: AWS::Serverless::Function
    Properties:
      CodeUri: functions/webhooks/target/function.jar
      Handler: lango.webhooks.WebhooksHandler
      Timeout: 29
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      Policies:
        - Statement:
            - Effect: Allow
              Action: ["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:PutItem", "dynamodb:DeleteItem", "dynamodb:Query"]
              Resource: !Sub ${Table.Arn}${RestoredSuffix}
            - Effect: Allow
              Action: dynamodb:Query
              Resource:
                - !Sub ${Table.Arn}${RestoredSuffix}/index/list
                - !Sub ${Table.Arn}${RestoredSuffix}/index/lookup
            - {Effect: Allow, Action: "sqs:SendMessage", Resource: !GetAtt RouterCommands.Arn}
            - {Effect: Allow, Action: "sqs:SendMessage", Resource: !GetAtt HeldWebhooks.Arn}
            - {Effect: Allow, Action: "events:PutEvents", Resource: !GetAtt Bus.Arn}
            - {Effect: Allow, Action: "secretsmanager:GetSecretValue", Resource: !Ref Keys}
      Events:
        KeepActive:
          Type: Schedule
          Properties:
            Schedule: rate(1 minute)
            Input: '{"rawPath": "/keep-active", "requestContext": {"http": {"method": "GET", "sourceIp": "127.0.0.1"}}}'

  # Nobody waits for it, and its schedules keep it warm.
  JobsFunction:
    Type: AWS::Serverless::Function
    Properties:
      CodeUri: functions/jobs/target/function.jar
      Handler: lango.jobs.JobsHandler
      Timeout: 60
      DeadLetterQueue: {Type: SQS, TargetArn: !GetAtt UndeliveredEvents.Arn}
      Policies:
        - Statement:
            - Effect: Allow
              Action: ["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:PutItem", "dynamodb:DeleteItem", "dynamodb:Query", "dynamodb:Scan"]
              Resource: !Sub ${Table.Arn}${RestoredSuffix}
            - Effect: Allow
              Action: dynamodb:Query
              Resource:
                - !Sub ${Table.Arn}${RestoredSuffix}/index/list
                - !Sub ${Table.Arn}${RestoredSuffix}/index/lookup
                - !Sub ${Table.Arn}${RestoredSuffix}/index/due
            - {Effect: Allow, Action: "sqs:SendMessage", Resource: !GetAtt RouterCommands.Arn}
            - {Effect: Allow, Action: ["sqs:ReceiveMessage", "sqs:DeleteMessage"], Resource: !GetAtt RouterCommandsDeadLetters.Arn}
            - {Effect: Allow, Action: ["sqs:ReceiveMessage", "sqs:DeleteMessage"], Resource: !GetAtt HeldWebhooks.Arn}
            - {Effect: Allow, Action: ["sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:GetQueueAttributes"], Resource: !GetAtt BusEvents.Arn}
            - {Effect: Allow, Action: "events:PutEvents", Resource: !GetAtt Bus.Arn}
            - {Effect: Allow, Action: "secretsmanager:GetSecretValue", Resource: !Ref Keys}
      Events:
        Sweep:
          Type: Schedule
          Properties: {Schedule: rate(1 minute), Input: '{"job": "sweep"}'}
        Notices:
          Type: Schedule
          Properties: {Schedule: rate(1 minute), Input: '{"job": "notices"}'}
        Broadcasts:
          Type: Schedule
          Properties: {Schedule: rate(1 minute), Input: '{"job": "broadcasts"}'}
        Alerts:
          Type: Schedule
          Properties: {Schedule: rate(1 minute), Input: '{"job": "alerts"}'}
        Imports:
          Type: Schedule
          Properties: {Schedule: rate(1 minute), Input: '{"job": "imports"}'}
        CountAttempts:
          Type: Schedule
          Properties: {Schedule: rate(5 minutes), Input: '{"job": "count-attempts"}'}
        CleanUpBlocks:
          Type: Schedule
          Properties: {Schedule: rate(1 day), Input: '{"job": "clean-up-blocks"}'}
        PollOrders:
          Type: Schedule
          Properties: {Schedule: rate(1 minute), Input: '{"job": "poll-orders"}'}
        Backfill:
          Type: Schedule
          Properties: {Schedule: rate(5 minutes), Input: '{"job": "backfill"}'}
        Janitor:
          Type: Schedule
          Properties: {Schedule: rate(5 minutes), Input: '{"job": "janitor"}'}
        Reconciler:
          Type: Schedule
          Properties: {Schedule: rate(5 minutes), Input: '{"job": "reconciler"}'}
        DeadLetters:
          Type: Schedule
          Properties: {Schedule: rate(1 minute), Input: '{"job": "dead-letters"}'}

  # One at a time, so that an event which fails brings back no other.
  BusEventsTrigger:
    Type: AWS::Lambda::EventSourceMapping
    Properties:
      EventSourceArn: !GetAtt BusEvents.Arn
      FunctionName: !Ref JobsFunction
      BatchSize: 1
      ScalingConfig: {MaximumConcurrency: !Ref QueueConcurrency}

  RouterControlFunction:
    Type: AWS::Serverless::Function
    Properties:
      CodeUri: functions/router-control/target/function.jar
      Handler: lango.routercontrol.RouterControlHandler
      Timeout: 30
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VpcConfig: !If
        - HasVpc
        - {SubnetIds: !Ref SubnetIds, SecurityGroupIds: [!Ref RouterControlGroup]}
        - !Ref AWS::NoValue
      Policies:
        - Statement:
            - Effect: Allow
              Action: ["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:PutItem", "dynamodb:DeleteItem", "dynamodb:Query"]
              Resource: !Sub ${Table.Arn}${RestoredSuffix}
            - Effect: Allow
              Action: dynamodb:Query
              Resource:
                - !Sub ${Table.Arn}${RestoredSuffix}/index/list
                - !Sub ${Table.Arn}${RestoredSuffix}/index/lookup
            - Effect: Allow
              Action: ["sqs:SendMessage", "sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:ChangeMessageVisibility", "sqs:GetQueueAttributes"]
              Resource: !GetAtt RouterCommands.Arn
            - Effect: Allow
              Action: sqs:SendMessage
              Resource: !Sub "arn:${AWS::Partition}:sqs:${AWS::Region}:${AWS::AccountId}:${AWS::StackName}-site-*"
            - {Effect: Allow, Action: "events:PutEvents", Resource: !GetAtt Bus.Arn}
            - {Effect: Allow, Action: "secretsmanager:GetSecretValue", Resource: !Ref Keys}
      Events:
        KeepActive:
          Type: Schedule
          Properties:
            Schedule: rate(5 minutes)
            Input: '{"Records": []}'

  # Not an event of the function: for that, SAM would let it read every queue in the account.
  RouterCommandsTrigger:
    Type: AWS::Lambda::EventSourceMapping
    Properties:
      EventSourceArn: !GetAtt RouterCommands.Arn
      FunctionName: !Sub "${RouterControlFunction.Alias}"
      FunctionResponseTypes: [ReportBatchItemFailures]
      ScalingConfig: {MaximumConcurrency: !Ref QueueConcurrency}

  # ---- The HTTP API. SAM's own type would make it depend on the functions, which depend on CloudFront's host name,
  # which depends on it.

  HttpApi:
    Type: AWS::ApiGatewayV2::Api
    Properties: {Name: !Ref "AWS::StackName", ProtocolType: HTTP}

  Stage:
    Type: AWS::ApiGatewayV2::Stage
    DependsOn: [RadiusRoute, PhpNuxBillRoute, PortalRoute]
    Properties:
      ApiId: !Ref HttpApi
      StageName: $default
      AutoDeploy: true
      # Each route has an allowance of its own, so no other can use up that of RADIUS.
      DefaultRouteSettings: {ThrottlingRateLimit: 100, ThrottlingBurstLimit: 200}
      RouteSettings:
        POST /radius/{section}: {ThrottlingRateLimit: 1000, ThrottlingBurstLimit: 1000}
        POST /radius.php: {ThrottlingRateLimit: 500, ThrottlingBurstLimit: 500}
        ANY /api/v1/portal/{proxy+}: {ThrottlingRateLimit: 100, ThrottlingBurstLimit: 200}
      AccessLogSettings:
        DestinationArn: !GetAtt AccessLogs.Arn
        # No path: one can hold a voucher's code or a webhook's token. Without $context.requestId, the stage is refused.
        Format: >-
          {"time": "$context.requestTime", "gatewayRequestId": "$context.requestId",
          "requestId": "$context.integration.requestId", "route": "$context.routeKey",
          "status": "$context.status", "millis": "$context.responseLatency", "error": "$context.integrationErrorMessage"}

  RadiusIntegration:
    Type: AWS::ApiGatewayV2::Integration
    Properties: {ApiId: !Ref HttpApi, IntegrationType: AWS_PROXY, PayloadFormatVersion: "2.0", IntegrationUri: !Sub "${RadiusFunction.Alias}"}
  RadiusPermission:
    Type: AWS::Lambda::Permission
    Properties:
      Action: lambda:InvokeFunction
      FunctionName: !Sub "${RadiusFunction.Alias}"
      Principal: apigateway.amazonaws.com
      SourceArn: !Sub arn:${AWS::Partition}:execute-api:${AWS::Region}:${AWS::AccountId}:${HttpApi}/*
  RadiusRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties: {ApiId: !Ref HttpApi, RouteKey: "POST /radius/{section}", Target: !Sub "integrations/${RadiusIntegration}"}
  PhpNuxBillRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties: {ApiId: !Ref HttpApi, RouteKey: "POST /radius.php", Target: !Sub "integrations/${RadiusIntegration}"}

  ApiIntegration:
    Type: AWS::ApiGatewayV2::Integration
    Properties: {ApiId: !Ref HttpApi, IntegrationType: AWS_PROXY, PayloadFormatVersion: "2.0", IntegrationUri: !Sub "${ApiFunction.Alias}"}
  ApiPermission:
    Type: AWS::Lambda::Permission
    Properties:
      Action: lambda:InvokeFunction
      FunctionName: !Sub "${ApiFunction.Alias}"
      Principal: apigateway.amazonaws.com
      SourceArn: !Sub arn:${AWS::Partition}:execute-api:${AWS::Region}:${AWS::AccountId}:${HttpApi}/*
  ApiRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties: {ApiId: !Ref HttpApi, RouteKey: "ANY /api/{proxy+}", Target: !Sub "integrations/${ApiIntegration}"}
  PortalRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties: {ApiId: !Ref HttpApi, RouteKey: "ANY /api/v1/portal/{proxy+}", Target: !Sub "integrations/${ApiIntegration}"}

  WebhooksIntegration:
    Type: AWS::ApiGatewayV2::Integration
    Properties: {ApiId: !Ref HttpApi, IntegrationType: AWS_PROXY, PayloadFormatVersion: "2.0", IntegrationUri: !Sub "${WebhooksFunction.Alias}"}
  WebhooksPermission:
    Type: AWS::Lambda::Permission
    Properties:
      Action: lambda:InvokeFunction
      FunctionName: !Sub "${WebhooksFunction.Alias}"
      Principal: apigateway.amazonaws.com
      SourceArn: !Sub arn:${AWS::Partition}:execute-api:${AWS::Region}:${AWS::AccountId}:${HttpApi}/*
  WebhooksRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties: {ApiId: !Ref HttpApi, RouteKey: "POST /webhooks/{proxy+}", Target: !Sub "integrations/${WebhooksIntegration}"}
  WhatsAppHandshakeRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties: {ApiId: !Ref HttpApi, RouteKey: "GET /webhooks/whatsapp", Target: !Sub "integrations/${WebhooksIntegration}"}

  # ---- CloudFront: the web apps and the API on one origin

  Site:
    Type: AWS::S3::Bucket
    Properties:
      PublicAccessBlockConfiguration: {BlockPublicAcls: true, BlockPublicPolicy: true, IgnorePublicAcls: true, RestrictPublicBuckets: true}

  SitePolicy:
    Type: AWS::S3::BucketPolicy
    Properties:
      Bucket: !Ref Site
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: {Service: cloudfront.amazonaws.com}
            # Without the second, a missing file is a 403.
            Action: ["s3:GetObject", "s3:ListBucket"]
            Resource: [!GetAtt Site.Arn, !Sub "${Site.Arn}/*"]
            Condition:
              StringEquals:
                AWS:SourceArn: !Sub arn:${AWS::Partition}:cloudfront::${AWS::AccountId}:distribution/${Distribution}

  SiteAccess:
    Type: AWS::CloudFront::OriginAccessControl
    Properties:
      OriginAccessControlConfig:
        Name: !Sub ${AWS::StackName}-${AWS::Region}
        OriginAccessControlOriginType: s3
        SigningBehavior: always
        SigningProtocol: sigv4

  FindPage:
    Type: AWS::CloudFront::Function
    Properties:
      Name: !Sub ${AWS::StackName}-${AWS::Region}-pages
      AutoPublish: true
      FunctionConfig: {Runtime: cloudfront-js-2.0, Comment: Every path of an app that is no asset is one of its pages}
      FunctionCode: |
        function handler(event) {
          const request = event.request;
          if (request.uri === "/") {
            const query = Object.keys(request.querystring).map((name) => name + "=" + request.querystring[name].value);
            const location = "/portal/" + (query.length > 0 ? "?" + query.join("&") : "");
            return {statusCode: 302, headers: {location: {value: location}}};
          }
          const app = /^\/(portal|admin)(\/|$)/.exec(request.uri);
          if (app === null) {
            return {statusCode: 404};
          }
          if (!/^\/\w+\/assets\/\w[\w.-]*$/.test(request.uri)) {
            request.uri = "/" + app[1] + "/index.html";
          }
          return request;
        }

  # Every behaviour of the API's origin must have this, or a viewer's own headers would arrive beside the secret.
  VouchForViewer:
    Type: AWS::CloudFront::Function
    Properties:
      Name: !Sub ${AWS::StackName}-${AWS::Region}-viewer
      AutoPublish: true
      FunctionConfig: {Runtime: cloudfront-js-2.0, Comment: Passes on the address and the path that API Gateway would lose}
      FunctionCode: |
        function handler(event) {
          event.request.headers["x-lango-viewer"] = {value: event.viewer.ip};
          event.request.headers["x-lango-path"] = {value: event.request.uri};
          return event.request;
        }

  PortalHeaders:
    Type: AWS::CloudFront::ResponseHeadersPolicy
    Properties:
      ResponseHeadersPolicyConfig:
        Name: !Sub ${AWS::StackName}-${AWS::Region}-portal
        SecurityHeadersConfig:
          ContentSecurityPolicy:
            Override: true
            ContentSecurityPolicy: >-
              default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self';
              connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'
          ContentTypeOptions: {Override: true}
          FrameOptions: {Override: true, FrameOption: DENY}
          ReferrerPolicy: {Override: true, ReferrerPolicy: no-referrer}
          StrictTransportSecurity: {Override: true, AccessControlMaxAgeSec: 31536000}
        CustomHeadersConfig:
          Items:
            - {Override: true, Header: Cross-Origin-Opener-Policy, Value: same-origin}
            - {Override: true, Header: Permissions-Policy, Value: "camera=(), geolocation=(), microphone=()"}

  AdminHeaders:
    Type: AWS::CloudFront::ResponseHeadersPolicy
    Properties:
      ResponseHeadersPolicyConfig:
        Name: !Sub ${AWS::StackName}-${AWS::Region}-admin
        SecurityHeadersConfig:
          ContentSecurityPolicy:
            Override: true
            ContentSecurityPolicy: >-
              default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self';
              connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'
          ContentTypeOptions: {Override: true}
          FrameOptions: {Override: true, FrameOption: DENY}
          ReferrerPolicy: {Override: true, ReferrerPolicy: no-referrer}
          StrictTransportSecurity: {Override: true, AccessControlMaxAgeSec: 31536000}
        CustomHeadersConfig:
          Items:
            - {Override: true, Header: Cross-Origin-Opener-Policy, Value: same-origin}
            - {Override: true, Header: Permissions-Policy, Value: "camera=(), geolocation=(self), microphone=()"}

  Distribution:
    Type: AWS::CloudFront::Distribution
    # The linter takes the empty default for a certificate, though HasDomain keeps it out.
    Metadata: {cfn-lint: {config: {ignore_checks: [W1030]}}}
    Properties:
      DistributionConfig:
        Enabled: true
        Comment: !Ref AWS::StackName
        HttpVersion: http2
        # The routers' walled gardens are IPv4.
        IPV6Enabled: false
        Aliases: !If [HasDomain, [!Ref DomainName], !Ref "AWS::NoValue"]
        ViewerCertificate:
          CloudFrontDefaultCertificate: !If [HasDomain, !Ref "AWS::NoValue", true]
          AcmCertificateArn: !If [HasDomain, !Ref CertificateArn, !Ref "AWS::NoValue"]
          SslSupportMethod: !If [HasDomain, sni-only, !Ref "AWS::NoValue"]
          MinimumProtocolVersion: !If [HasDomain, TLSv1.2_2021, !Ref "AWS::NoValue"]
        Origins:
          - Id: site
            DomainName: !GetAtt Site.RegionalDomainName
            OriginAccessControlId: !Ref SiteAccess
            S3OriginConfig: {OriginAccessIdentity: ""}
          - Id: api
            DomainName: !Sub ${HttpApi}.execute-api.${AWS::Region}.${AWS::URLSuffix}
            CustomOriginConfig: {OriginProtocolPolicy: https-only, OriginSSLProtocols: [TLSv1.2]}
            OriginCustomHeaders:
              - {HeaderName: x-lango-origin, HeaderValue: !Sub "{{resolve:secretsmanager:${OriginSecret}}}"}
        DefaultCacheBehavior:
          TargetOriginId: site
          ViewerProtocolPolicy: redirect-to-https
          Compress: true
          CachePolicyId: !FindInMap [CloudFront, Policies, CachingOptimized]
          ResponseHeadersPolicyId: !Ref PortalHeaders
          FunctionAssociations: [{EventType: viewer-request, FunctionARN: !GetAtt FindPage.FunctionARN}]
        CacheBehaviors:
          - PathPattern: /admin*
            TargetOriginId: site
            ViewerProtocolPolicy: redirect-to-https
            Compress: true
            CachePolicyId: !FindInMap [CloudFront, Policies, CachingOptimized]
            ResponseHeadersPolicyId: !Ref AdminHeaders
            FunctionAssociations: [{EventType: viewer-request, FunctionARN: !GetAtt FindPage.FunctionARN}]
          - PathPattern: /api/*
            TargetOriginId: api
            ViewerProtocolPolicy: https-only
            AllowedMethods: [GET, HEAD, OPTIONS, PUT, PATCH, POST, DELETE]
            CachePolicyId: !FindInMap [CloudFront, Policies, CachingDisabled]
            OriginRequestPolicyId: !FindInMap [CloudFront, Policies, AllViewerExceptHostHeader]
            FunctionAssociations: [{EventType: viewer-request, FunctionARN: !GetAtt VouchForViewer.FunctionARN}]
          - PathPattern: /webhooks/*
            TargetOriginId: api
            ViewerProtocolPolicy: https-only
            AllowedMethods: [GET, HEAD, OPTIONS, PUT, PATCH, POST, DELETE]
            CachePolicyId: !FindInMap [CloudFront, Policies, CachingDisabled]
            OriginRequestPolicyId: !FindInMap [CloudFront, Policies, AllViewerExceptHostHeader]
            FunctionAssociations: [{EventType: viewer-request, FunctionARN: !GetAtt VouchForViewer.FunctionARN}]
          - PathPattern: /radius*
            TargetOriginId: api
            ViewerProtocolPolicy: https-only
            AllowedMethods: [GET, HEAD, OPTIONS, PUT, PATCH, POST, DELETE]
            CachePolicyId: !FindInMap [CloudFront, Policies, CachingDisabled]
            OriginRequestPolicyId: !FindInMap [CloudFront, Policies, AllViewerExceptHostHeader]
            FunctionAssociations: [{EventType: viewer-request, FunctionARN: !GetAtt VouchForViewer.FunctionARN}]

  # ---- router-control's network. It has no way to the internet, so each service that it calls has an endpoint.

  RouterControlGroup:
    Type: AWS::EC2::SecurityGroup
    Condition: HasVpc
    Properties:
      GroupDescription: Lango router-control, to which nothing connects
      VpcId: !Ref VpcId

  EndpointsGroup:
    Type: AWS::EC2::SecurityGroup
    Condition: MakesEndpoints
    Properties:
      GroupDescription: The endpoints that Lango router-control calls
      VpcId: !Ref VpcId
      SecurityGroupIngress: [{IpProtocol: tcp, FromPort: 443, ToPort: 443, SourceSecurityGroupId: !Ref RouterControlGroup}]

  DynamoDbEndpoint:
    Type: AWS::EC2::VPCEndpoint
    Condition: MakesEndpoints
    Properties:
      ServiceName: !Sub com.amazonaws.${AWS::Region}.dynamodb
      VpcEndpointType: Gateway
      VpcId: !Ref VpcId
      RouteTableIds: !Ref RouteTableIds

  SqsEndpoint:
    Type: AWS::EC2::VPCEndpoint
    Condition: MakesEndpoints
    Properties:
      ServiceName: !Sub com.amazonaws.${AWS::Region}.sqs
      VpcEndpointType: Interface
      PrivateDnsEnabled: true
      VpcId: !Ref VpcId
      SubnetIds: !Ref SubnetIds
      SecurityGroupIds: [!Ref EndpointsGroup]

  EventsEndpoint:
    Type: AWS::EC2::VPCEndpoint
    Condition: MakesEndpoints
    Properties:
      ServiceName: !Sub com.amazonaws.${AWS::Region}.events
      VpcEndpointType: Interface
      PrivateDnsEnabled: true
      VpcId: !Ref VpcId
      SubnetIds: !Ref SubnetIds
      SecurityGroupIds: [!Ref EndpointsGroup]

  SecretsEndpoint:
    Type: AWS::EC2::VPCEndpoint
    Condition: MakesEndpoints
    Properties:
      ServiceName: !Sub com.amazonaws.${AWS::Region}.secretsmanager
      VpcEndpointType: Interface
      PrivateDnsEnabled: true
      VpcId: !Ref VpcId
      SubnetIds: !Ref SubnetIds
      SecurityGroupIds: [!Ref EndpointsGroup]

  # ---- Monitoring. docs/install/operating.md says what to do about each alarm.

  Logs:
    Type: AWS::Logs::LogGroup
    Properties: {RetentionInDays: !Ref LogDays}

  AccessLogs:
    Type: AWS::Logs::LogGroup
    Properties: {RetentionInDays: !Ref LogDays}

  Alarms:
    Type: AWS::SNS::Topic

  AlarmSubscription:
    Type: AWS::SNS::Subscription
    Condition: HasEmail
    Properties: {TopicArn: !Ref Alarms, Protocol: email, Endpoint: !Ref AlarmEmail}

  RadiusFaultsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "The store does not answer, so logins are refused", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: RadiusFaults, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Sum, Period: 60, EvaluationPeriods: 2, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  RadiusErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "The RADIUS function crashes or times out", AlarmActions: [!Ref Alarms],
       Namespace: AWS/Lambda, MetricName: Errors, Dimensions: [{Name: FunctionName, Value: !Ref RadiusFunction}],
       Statistic: Sum, Period: 60, EvaluationPeriods: 2, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  RadiusThrottlesAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "Lambda has no room for the RADIUS function", AlarmActions: [!Ref Alarms],
       Namespace: AWS/Lambda, MetricName: Throttles, Dimensions: [{Name: FunctionName, Value: !Ref RadiusFunction}],
       Statistic: Sum, Period: 60, EvaluationPeriods: 2, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  RadiusLatencyAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "Logins are close to their time limit", AlarmActions: [!Ref Alarms],
       Namespace: AWS/Lambda, MetricName: Duration, Dimensions: [{Name: FunctionName, Value: !Ref RadiusFunction}],
       ExtendedStatistic: p95, Period: 60, EvaluationPeriods: 5, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1000, TreatMissingData: notBreaching}

  WrongRadiusTokensAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "Someone calls the RADIUS routes without a valid token", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: WrongRadiusTokens, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Sum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 20, TreatMissingData: notBreaching}

  ServerErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "Requests end in a server error", AlarmActions: [!Ref Alarms],
       Namespace: AWS/ApiGateway, MetricName: 5xx, Dimensions: [{Name: ApiId, Value: !Ref HttpApi}],
       Statistic: Sum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 5, TreatMissingData: notBreaching}

  WebhooksErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "The webhooks function crashes or times out", AlarmActions: [!Ref Alarms],
       Namespace: AWS/Lambda, MetricName: Errors, Dimensions: [{Name: FunctionName, Value: !Ref WebhooksFunction}],
       Statistic: Sum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  # Lambda's Errors leave out a call that it refused, for a throttle or an inactive snapshot, and an answer of 503.
  FailedWebhooks:
    Type: AWS::Logs::MetricFilter
    Properties:
      LogGroupName: !Ref AccessLogs
      FilterPattern: '{ ($.route = "POST /webhooks/*") && ($.status = "5*") }'
      MetricTransformations: [{MetricNamespace: !Sub "Lango/${AWS::StackName}", MetricName: FailedWebhooks, MetricValue: "1"}]

  FailedWebhooksAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "A payment provider's call ended in a server error", AlarmActions: [!Ref Alarms],
       Namespace: !Sub "Lango/${AWS::StackName}", MetricName: FailedWebhooks,
       Statistic: Sum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  # A job empties this queue each minute, so its depth says nothing.
  DeadLettersAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "A command did not reach its router after five tries", AlarmActions: [!Ref Alarms],
       Namespace: AWS/SQS, MetricName: NumberOfMessagesDeleted, Dimensions: [{Name: QueueName, Value: !GetAtt RouterCommandsDeadLetters.QueueName}],
       Statistic: Sum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  UndeliveredEventsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "A job or an event failed each of its tries", AlarmActions: [!Ref Alarms],
       Namespace: AWS/SQS, MetricName: ApproximateNumberOfMessagesVisible, Dimensions: [{Name: QueueName, Value: !GetAtt UndeliveredEvents.QueueName}],
       Statistic: Maximum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  OutboxAgeAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "A task has been unfinished for ten minutes", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: OutboxAgeSeconds, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Maximum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 600, TreatMissingData: notBreaching}

  NoSweepAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "No sweep has finished for ten minutes", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: Sweeps, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Sum, Period: 300, EvaluationPeriods: 2, ComparisonOperator: LessThanThreshold, Threshold: 1, TreatMissingData: breaching}

  ManyBlocksAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "Unusually many devices are being blocked", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: Blocks, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Sum, Period: 3600, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: !Ref BlocksPerHour, TreatMissingData: notBreaching}

  ManyRefusalsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "Unusually many attempts are being refused", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: RefusedAttempts, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Sum, Period: 3600, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: !Ref RefusalsPerHour, TreatMissingData: notBreaching}

  ExpiredOnlineAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "Subscribers whose access has ended are still online", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: ExpiredOnline, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Maximum, Period: 300, EvaluationPeriods: 3, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  SilentSitesAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      {AlarmDescription: "A site, or the agent of a Linux router, has not called for three minutes", AlarmActions: [!Ref Alarms],
       Namespace: Lango, MetricName: SilentSites, Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}],
       Statistic: Sum, Period: 300, EvaluationPeriods: 1, ComparisonOperator: GreaterThanOrEqualToThreshold, Threshold: 1, TreatMissingData: notBreaching}

  Dashboard:
    Type: AWS::CloudWatch::Dashboard
    Properties:
      DashboardName: !Sub ${AWS::StackName}-${AWS::Region}
      DashboardBody: !Sub |
        {"widgets": [
          {"type": "metric", "width": 8, "properties": {"title": "RADIUS calls", "region": "${AWS::Region}", "stat": "Sum", "metrics": [
            ["AWS/Lambda", "Invocations", "FunctionName", "${RadiusFunction}"],
            ["AWS/Lambda", "Throttles", "FunctionName", "${RadiusFunction}"],
            ["Lango", "RadiusFaults", "Stack", "${AWS::StackName}"],
            ["Lango", "WrongRadiusTokens", "Stack", "${AWS::StackName}"]]}},
          {"type": "metric", "width": 8, "properties": {"title": "Milliseconds, p95", "region": "${AWS::Region}", "stat": "p95", "metrics": [
            ["AWS/Lambda", "Duration", "FunctionName", "${RadiusFunction}"],
            ["AWS/Lambda", "Duration", "FunctionName", "${ApiFunction}"],
            ["AWS/Lambda", "Duration", "FunctionName", "${WebhooksFunction}"]]}},
          {"type": "metric", "width": 8, "properties": {"title": "Errors", "region": "${AWS::Region}", "stat": "Sum", "metrics": [
            ["AWS/Lambda", "Errors", "FunctionName", "${RadiusFunction}"],
            ["AWS/Lambda", "Errors", "FunctionName", "${ApiFunction}"],
            ["AWS/Lambda", "Errors", "FunctionName", "${WebhooksFunction}"],
            ["AWS/Lambda", "Errors", "FunctionName", "${JobsFunction}"],
            ["AWS/Lambda", "Errors", "FunctionName", "${RouterControlFunction}"],
            ["AWS/ApiGateway", "5xx", "ApiId", "${HttpApi}"]]}},
          {"type": "metric", "width": 8, "properties": {"title": "Refusals", "region": "${AWS::Region}", "stat": "Sum", "metrics": [
            ["Lango", "RefusedAttempts", "Stack", "${AWS::StackName}"],
            ["Lango", "Blocks", "Stack", "${AWS::StackName}"]]}},
          {"type": "metric", "width": 8, "properties": {"title": "Jobs and enforcement", "region": "${AWS::Region}", "stat": "Sum", "metrics": [
            ["Lango", "Sweeps", "Stack", "${AWS::StackName}"],
            ["Lango", "JobFailures", "Stack", "${AWS::StackName}"],
            ["Lango", "ExpiredOnline", "Stack", "${AWS::StackName}"],
            ["Lango", "SilentSites", "Stack", "${AWS::StackName}"],
            ["AWS/SQS", "NumberOfMessagesDeleted", "QueueName", "${RouterCommandsDeadLetters.QueueName}"]]}},
          {"type": "metric", "width": 8, "properties": {"title": "Oldest waiting work, seconds", "region": "${AWS::Region}", "stat": "Maximum", "metrics": [
            ["Lango", "OutboxAgeSeconds", "Stack", "${AWS::StackName}"],
            ["AWS/SQS", "ApproximateAgeOfOldestMessage", "QueueName", "${RouterCommands.QueueName}"]]}}
        ]}

Outputs:
  Url:
    Description: The portal, the admin, the API and the webhooks
    Value: !If [HasDomain, !Sub "https://${DomainName}", !Sub "https://${Distribution.DomainName}"]
  FreeRadiusUrl:
    Description: For FreeRADIUS. It has no charge, and depends on neither CloudFront nor API Gateway
    Value: !GetAtt RadiusOwnUrl.FunctionUrl
  RadiusUrl:
    Description: API Gateway without CloudFront, which FreeRADIUS can use too
    Value: !GetAtt HttpApi.ApiEndpoint
  CloudFrontHost:
    Description: What the CNAME of DomainName points at
    Value: !GetAtt Distribution.DomainName
  SiteBucket:
    Value: !Ref Site
  TableName:
    Value: !Sub ${Table}${RestoredSuffix}
  LogGroup:
    Value: !Ref Logs
  RootTokenSecret:
    Value: !Ref RootToken
  KeysSecret:
    Value: !Ref Keys
