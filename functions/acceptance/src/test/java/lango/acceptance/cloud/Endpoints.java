package lango.acceptance.cloud;

import java.net.URI;
import lango.acceptance.harness.DeployedFunction;
import lango.acceptance.harness.StandInClients;
import lango.local.cloud.Provisioning;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/** Clients for stand-ins of the four services. */
record Endpoints(DynamoDbClient dynamoDb, SqsClient sqs, EventBridgeClient events, SecretsManagerClient secrets) {

    /** With the template's table created. */
    static Endpoints at(URI dynamoDb, URI sqs, URI events, URI secrets) {
        Endpoints endpoints = new Endpoints(
                StandInClients.of(DynamoDbClient.builder(), dynamoDb),
                StandInClients.of(SqsClient.builder(), sqs),
                StandInClients.of(EventBridgeClient.builder(), events),
                StandInClients.of(SecretsManagerClient.builder(), secrets));
        new Provisioning(DeployedFunction.TEMPLATE).createTable(endpoints.dynamoDb());
        return endpoints;
    }
}
