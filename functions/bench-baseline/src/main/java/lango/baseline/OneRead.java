package lango.baseline;

import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Map;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** All that the baseline does. */
@Singleton
public final class OneRead {
    private final DynamoDbClient client;
    private final String table;

    OneRead(@Value("${lango.endpoints.dynamodb}") URI endpoint, @Value("${lango.table}") String table) {
        this.table = table;
        this.client = DynamoDbClient.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder())
                .endpointOverride(endpoint)
                .region(Region.US_EAST_1)
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create("local", "local")))
                .build();
    }

    String answer() {
        Map<String, AttributeValue> key =
                Map.of("pk", AttributeValue.fromS("settings"), "sk", AttributeValue.fromS("-"));
        return client.getItem(get -> get.tableName(table).key(key)).hasItem() ? "found" : "missing";
    }
}
