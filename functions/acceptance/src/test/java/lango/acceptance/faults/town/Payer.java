package lango.acceptance.faults.town;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lango.acceptance.faults.records.PaymentRecord;
import lango.acceptance.faults.rig.Rig;
import lango.acceptance.faults.schedule.Counts;
import lango.acceptance.harness.Http;
import lango.core.net.Ipv4Address;

/** The ways in which the town pays, each as persistent as its real counterpart. */
final class Payer implements AutoCloseable {
    private static final String SHORT_CODE = "174379";
    private static final int TRIES = 3;

    private final Http api;
    private final PaymentRecord record;
    private final Counts<Deed> deeds;
    private final PaystackStandIn paystack = new PaystackStandIn();
    private final AtomicInteger references = new AtomicInteger();
    private final AtomicInteger turns = new AtomicInteger();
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

    /** Pays for at least one period. The ways take turns, so that a short run has them all. */
    void pay(String login) {
        switch (turns.getAndIncrement() % 6) {
            case 0 -> byPaybill(login, login, 1, Deed.PAID_BY_PAYBILL);
            case 1 -> atACheckout(login);
            case 2 -> inCash(login, Offer.PRICE, 1, Deed.PAID_IN_CASH);
            case 3 -> byPaybill(login, login.replaceFirst("-(\\d+)$", " $1"), 2, Deed.PAID_AHEAD_LOOSELY);
            case 4 -> bySlip(login);
            default -> withACharge(login);
        }
    }

    /** Safaricom sends its confirmation once, whatever the answer. */
    private void byPaybill(String login, String account, int periods, Deed deed) {
        String receipt = "PAYBILL-" + references.incrementAndGet();
        record.made(receipt, login, periods * Offer.PRICE);
        Map<String, String> confirmation = Map.of(
                "TransID", receipt,
                "TransAmount", Long.toString(periods * Offer.PRICE),
                "BusinessShortCode", SHORT_CODE,
                "BillRefNumber", account);
        if (succeeded(paybillWebhook.post("", confirmation))) {
            promise(receipt, deed);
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
    private void inCash(String login, long amount, int periods, Deed deed) {
        String slip = "CASH-" + references.incrementAndGet();
        record.made(slip, login, amount);
        Map<String, Object> payment =
                Map.of("login", login, "amount", Long.toString(amount), "periods", periods, "reference", slip);
        if (persist(() -> api.with("Idempotency-Key", slip).post("/payments", payment))) {
            promise(slip, deed);
        }
    }

    private void withACharge(String login) {
        String name = "CHARGE-" + references.incrementAndGet();
        Map<String, String> charge = Map.of("name", name, "amount", Long.toString(Offer.PRICE));
        if (persist(() -> api.with("Idempotency-Key", name).post("/connections/" + login + "/charges", charge))) {
            inCash(login, 3 * Offer.PRICE, 2, Deed.PAID_A_CHARGE_AND_TWO_PERIODS);
        }
    }

    /** Staff approve whatever waits, so a slip whose answer was lost is approved with the next. */
    private void bySlip(String login) {
        int number = references.incrementAndGet();
        String reference = "SLIP-" + number;
        record.made(reference, login, Offer.PRICE);
        persist(() -> api.with("Idempotency-Key", reference)
                .with("X-Forwarded-For", Ipv4Address.of(0x0A15_0000L + number).text())
                .post("/portal/slips", Map.of("account", login, "reference", reference)));
        Http.Response waiting = api.get("/slips");
        if (succeeded(waiting)) {
            for (JsonNode slip : waiting.json().get("items")) {
                String route = "/slips/" + slip.get("id").asText() + "/approval";
                if (persist(() -> api.post(route, Map.of("amount", Long.toString(Offer.PRICE))))) {
                    promise(slip.get("reference").asText(), Deed.PAID_BY_SLIP);
                }
            }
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
