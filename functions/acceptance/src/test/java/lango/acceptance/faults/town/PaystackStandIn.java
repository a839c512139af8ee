package lango.acceptance.faults.town;

import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lango.acceptance.faults.wire.Answer;
import lango.acceptance.faults.wire.Call;
import lango.acceptance.faults.wire.Tap;
import lango.acceptance.harness.Http;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** Opens any checkout, and says which have been paid. */
final class PaystackStandIn implements AutoCloseable {
    static final String KEY = "secret-key";

    private final Set<String> paid = ConcurrentHashMap.newKeySet();
    private final Tap server = new Tap(0, this::answer);

    URI url() {
        return server.url();
    }

    /** The payer pays. Returns the webhook's body. */
    String collect(String reference) {
        paid.add(reference);
        return Http.JSON
                .valueToTree(Map.of("event", "charge.success", "data", transaction(reference)))
                .toString();
    }

    static String signatureOf(String webhook) {
        return new HmacUtils(HmacAlgorithms.HMAC_SHA_512, KEY).hmacHex(webhook);
    }

    private Answer answer(Call call) {
        String last = call.uri().getPath().replaceFirst(".*/", "");
        Map<String, ?> data =
                last.equals("initialize") ? Map.of("authorization_url", "https://pay.example/") : transaction(last);
        return Answer.json(200, Map.of("data", data));
    }

    private Map<String, ?> transaction(String reference) {
        return Map.of(
                "reference",
                reference,
                "status",
                paid.contains(reference) ? "success" : "pending",
                "amount",
                Offer.PRICE * 100,
                "currency",
                "KES");
    }

    @Override
    public void close() {
        server.close();
    }
}
