package lango.aws.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import io.micronaut.context.ApplicationContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lango.aws.secrets.Keyring;
import lango.core.problems.Unavailable;
import lango.core.secrets.Secret;
import lango.core.settings.SettingsStore;
import lango.core.store.Item;
import lango.core.store.ItemKey;
import lango.core.store.Table;
import lango.core.store.TaskHandler;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * What the five handlers share. Their constructors run when a version is published, before SnapStart's snapshot, so
 * what they load costs no caller anything, and a missing bean fails the deployment.
 */
public abstract class LambdaFunction {
    private final Snapshot snapshot = new Snapshot();
    protected final ApplicationContext beans;

    protected LambdaFunction(Map<String, Object> properties) {
        System.setProperty("logback.configurationFile", "lango/aws/lambda/logback.xml");
        // Beans stay lazy: core also has those that only another function can complete.
        beans = ApplicationContext.builder()
                .deduceEnvironment(false)
                .banner(false)
                .singletons(snapshot)
                .properties(properties)
                .start();
        // Without a snapshot, the first caller would wait for beans that they may never need.
        if ("snap-start".equals(System.getenv("AWS_LAMBDA_INITIALIZATION_TYPE"))) {
            make(TaskHandler.class, SqsClient.class, EventBridgeClient.class);
        }
        prime(this::reachTheStore);
    }

    /** Makes every bean of these types now. */
    protected final void make(Class<?>... types) {
        Stream.of(types).forEach(beans::getBeansOfType);
    }

    /** A service that does not answer now may well answer later, so it fails no deployment. */
    protected final void prime(Runnable rehearsal) {
        try {
            rehearsal.run();
        } catch (Unavailable fault) {
            LoggerFactory.getLogger(LambdaFunction.class).warn("Priming is incomplete: {}", fault.getMessage());
        }
    }

    /** Call first in each invocation. */
    protected final void begin(Context invocation) {
        snapshot.isTaken();
        JsonLines.belongTo(invocation.getAwsRequestId());
    }

    /** Loads the keys, and the code of a read and a write. The write's condition cannot hold. */
    private void reachTheStore() {
        beans.getBean(Keyring.class).seal(new Secret("priming"), "priming");
        beans.getBean(SettingsStore.class).current();
        beans.getBean(Table.class).put(new Item(new ItemKey("priming", "-"), "priming", null, List.of()), "never");
    }
}
