package lango.aws.clients;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.env.Environment;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.apache5.Apache5HttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/** Clients for AWS, or for a stand-in where {@code lango.endpoints.SERVICE} names one. */
@Factory
public final class AwsClients {
    /** In local mode one process serves a whole redial storm. */
    private static final int MAX_CONNECTIONS = 256;

    /** Not the JDK's URL connection, which waits a millisecond to test a connection before each POST. */
    private final SdkHttpClient http = Apache5HttpClient.builder()
            .connectionTimeout(Duration.ofSeconds(1))
            .socketTimeout(Duration.ofSeconds(25))
            .maxConnections(MAX_CONNECTIONS)
            .build();

    private final Environment environment;
    private final List<ExecutionInterceptor> interceptors;

    public AwsClients(Environment environment, List<ExecutionInterceptor> interceptors) {
        this.environment = environment;
        this.interceptors = interceptors;
    }

    @Singleton
    DynamoDbClient dynamoDb() {
        return build("dynamodb", DynamoDbClient.builder());
    }

    @Singleton
    SqsClient sqs() {
        return build("sqs", SqsClient.builder());
    }

    @Singleton
    EventBridgeClient eventBridge() {
        return build("eventbridge", EventBridgeClient.builder());
    }

    @Singleton
    SecretsManagerClient secretsManager() {
        return build("secretsmanager", SecretsManagerClient.builder());
    }

    @PreDestroy
    void close() {
        http.close();
    }

    private <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> C build(String service, B builder) {
        builder.httpClient(http).overrideConfiguration(client -> client.executionInterceptors(interceptors));
        // With these given, the SDK never goes looking for instance metadata.
        environment
                .getProperty("lango.endpoints." + service, URI.class)
                .ifPresent(endpoint -> builder.endpointOverride(endpoint)
                        .region(Region.US_EAST_1)
                        .credentialsProvider(
                                StaticCredentialsProvider.create(AwsBasicCredentials.create("local", "local"))));
        return builder.build();
    }
}
