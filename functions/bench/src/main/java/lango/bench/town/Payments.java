package lango.bench.town;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import lango.bench.load.Subscriber;
import lango.bench.wire.JsonStandIn;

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
                .header("x-paystack-signature", signatureOf(event))
                .POST(HttpRequest.BodyPublishers.ofString(event)));
    }

    private static String signatureOf(String event) {
        try {
            Mac hmac = Mac.getInstance("HmacSHA512");
            hmac.init(new SecretKeySpec(KEY.getBytes(UTF_8), "HmacSHA512"));
            return HexFormat.of().formatHex(hmac.doFinal(event.getBytes(UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JVM has HMAC-SHA512", impossible);
        }
    }

    @Override
    public void close() {
        paystack.close();
    }
}
