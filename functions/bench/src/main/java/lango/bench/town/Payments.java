package lango.bench.town;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Map;
import lango.bench.load.Subscriber;
import lango.bench.wire.JsonStandIn;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** Plays Paystack: it opens checkouts, and sends signed webhooks. */
public final class Payments implements AutoCloseable {
    private static final String KEY = "sk_test_benchmark";

    private final JsonStandIn paystack = new JsonStandIn(
            any -> Map.of("status", true, "data", Map.of("authorization_url", "https://checkout.example/pay")));
    private final Api api;
    private final URI webhook;

    public Payments(Town town) throws IOException {
        api = town.api();
        webhook = URI.create(api.send("PUT", "/gateways/paystack", Map.of("secretKey", KEY, "baseUrl", paystack.url()))
                .get("webhookUrl")
                .asText());
    }

    /** Returns the order's reference. */
    public String order(Subscriber who) {
        return api.send("POST", "/orders", Map.of("login", who.login().text(), "gateway", "paystack"))
                .get("reference")
                .asText();
    }

    public void confirm(String reference) {
        String event = """
                {"event": "charge.success", "data": {"reference": "%s", "status": "success", "amount": %d, "currency": "KES"}}
                """.formatted(reference, Town.PRICE * 100);
        api.send(HttpRequest.newBuilder(webhook)
                .header("x-paystack-signature", new HmacUtils(HmacAlgorithms.HMAC_SHA_512, KEY).hmacHex(event))
                .POST(HttpRequest.BodyPublishers.ofString(event)));
    }

    @Override
    public void close() {
        paystack.close();
    }
}
