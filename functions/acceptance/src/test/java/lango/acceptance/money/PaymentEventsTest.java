package lango.acceptance.money;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.Samples;
import lango.aws.http.Relay;
import lango.core.payments.Payment;
import lango.jobs.JobRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples in events/, as Lambda would deliver them. */
class PaymentEventsTest extends MoneyTest {
    /** The sample's body has spacing and letters that parsing or recoding it would change. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWebhookKeepsItsSignedBytesThroughApiGateway(boolean base64) throws IOException {
        use(StandIn.PAYSTACK);
        String sample = Samples.event("webhook-paystack")
                .replace("/webhooks/paystack/TOKEN", URI.create(webhookUrl).getPath());
        APIGatewayV2HTTPEvent event = Http.JSON.readValue(sample, APIGatewayV2HTTPEvent.class);
        if (base64) {
            event.setBody(Base64.getEncoder().encodeToString(event.getBody().getBytes(UTF_8)));
            event.setIsBase64Encoded(true);
        }

        APIGatewayV2HTTPResponse response = new Relay(stack.ports().http(), null).exchange(event);

        assertThat(response.getStatusCode()).as(response.getBody()).isEqualTo(200);
        assertThat(api.get("/payments/" + Payment.idOf("paystack", "SAMPLE234567"))
                        .ok()
                        .get("amount")
                        .asText())
                .isEqualTo("1450");
    }

    @Test
    void theScheduleFindsAPaymentWhoseWebhookWasLost() throws IOException {
        use(StandIn.PAYSTACK);
        Sale sale = order(expired());
        StandIn.PAYSTACK.holds(sale, StandIn.State.PAID, PRICE);

        bean(JobRunner.class)
                .run(Http.JSON
                        .readTree(Samples.event("schedule-poll-orders"))
                        .get("job")
                        .asText());

        assertOneRenewal(sale.login());
    }
}
