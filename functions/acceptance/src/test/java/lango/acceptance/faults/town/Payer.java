package lango.acceptance.faults.town;

import java.net.URI;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lango.acceptance.faults.records.PaymentRecord;
import lango.acceptance.faults.rig.Rig;
import lango.acceptance.faults.schedule.Counts;
import lango.acceptance.harness.Http;

/** The three ways in which the town pays, each as persistent as its real counterpart. */
final class Payer implements AutoCloseable {
    private static final String SHORT_CODE = "174379";
    private static final int TRIES = 3;

    private final Http api;
    private final PaymentRecord record;
    private final Counts<Deed> deeds;
    private final PaystackStandIn paystack = new PaystackStandIn();
    private final AtomicInteger references = new AtomicInteger();
    private final Http paybillWebhook;
    private final Http paystackWebhook;

    Payer(Rig rig, PaymentRecord record, Counts<Deed> deeds) {
        this.api = rig.api();
        this.record = record;
        this.deeds = deeds;
        // M-Pesa is never called. It gets the same address so that no call could leave this machine.
        String standIn = paystack.url().toString();
        paystackWebhook = setUp(rig, "paystack", Map.of("secretKey", PaystackStandIn.KEY, "baseUrl", standIn));
        paybillWebhook = setUp(
                rig,
                "mpesa",
                Map.of(
                        "consumerKey",
                        "key",
                        "consumerSecret",
                        "secret",
                        "passkey",
                        "key",
                        "shortCode",
                        SHORT_CODE,
                        "baseUrl",
                        standIn));
    }

    private Http setUp(Rig rig, String provider, Map<String, String> gateway) {
        URI webhook = URI.create(
                api.put("/gateways/" + provider, gateway).ok().get("webhookUrl").asText());
        return new Http(rig.url() + webhook.getPath());
    }

    /** Pays for one period. */
    void pay(String login, Random random) {
        switch (random.nextInt(3)) {
            case 0 -> byPaybill(login);
            case 1 -> atACheckout(login);
            default -> inCash(login);
        }
    }

    /** Safaricom sends its confirmation once, whatever the answer. */
    private void byPaybill(String login) {
        String receipt = "PAYBILL-" + references.incrementAndGet();
        record.made(receipt, login, Offer.PRICE);
        Map<String, String> confirmation = Map.of(
                "TransID", receipt,
                "TransAmount", Long.toString(Offer.PRICE),
                "BusinessShortCode", SHORT_CODE,
                "BillRefNumber", login);
        if (succeeded(paybillWebhook.post("", confirmation))) {
            promise(receipt, Deed.PAID_BY_PAYBILL);
        }
    }

    /** Lango polls for its orders, so this is owed even if no webhook is ever acknowledged. */
    private void atACheckout(String login) {
        Http.Response order = api.post("/orders", Map.of("login", login, "gateway", "paystack"));
        if (succeeded(order)) {
            String reference = order.json().get("reference").asText();
            record.made(reference, login, Offer.PRICE);
            String webhook = paystack.collect(reference);
            promise(reference, Deed.PAID_AT_A_CHECKOUT);
            persist(() -> paystackWebhook
                    .with("x-paystack-signature", PaystackStandIn.signatureOf(webhook))
                    .post("", webhook));
        }
    }

    /** A clerk presses the button again when it fails. */
    private void inCash(String login) {
        String slip = "CASH-" + references.incrementAndGet();
        record.made(slip, login, Offer.PRICE);
        if (persist(() -> api.with("Idempotency-Key", slip)
                .post("/payments", Map.of("login", login, "amount", Long.toString(Offer.PRICE), "reference", slip)))) {
            promise(slip, Deed.PAID_IN_CASH);
        }
    }

    private void promise(String reference, Deed deed) {
        record.promised(reference);
        deeds.add(deed);
    }

    private static boolean persist(Supplier<Http.Response> request) {
        return Stream.generate(request).limit(TRIES).anyMatch(Payer::succeeded);
    }

    private static boolean succeeded(Http.Response response) {
        return response.status() / 100 == 2;
    }

    @Override
    public void close() {
        paystack.close();
    }
}
