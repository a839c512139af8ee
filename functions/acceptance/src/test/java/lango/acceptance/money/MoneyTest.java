package lango.acceptance.money;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.core.orders.Order;
import lango.core.store.Facts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a monthly plan of its own that costs {@link #PRICE}, and stand-ins for the providers. */
abstract class MoneyTest extends EndToEnd {
    static final long PRICE = 1500;
    static final String ONE_MONTH_ON = "2027-02-10T09:00:00Z";
    static final String TWO_MONTHS_ON = "2027-03-10T09:00:00Z";

    String plan;
    String webhookUrl;

    private StandIn provider;
    private final List<String> orders = new ArrayList<>();
    private final List<String> logins = new ArrayList<>();

    @BeforeEach
    final void startProviders() {
        if (!StandIn.SERVER.isRunning()) {
            StandIn.SERVER.start();
        }
        StandIn.SERVER.resetAll();
        plan = newPlan(Map.of("price", Long.toString(PRICE)));
    }

    /** Or the sweeps of later tests would poll, renew and invoice them. */
    @AfterEach
    final void leaveNothingDue() {
        calls.clear();
        orders.forEach(id -> bean(Facts.class)
                .edit(
                        Order.key(id),
                        draft -> draft.find()
                                .filter(order -> order.polling() != null)
                                .ifPresent(order -> draft.set(order.withPolling(null)))));
        logins.forEach(login -> api.delete("/connections/" + login));
    }

    final void use(StandIn standIn) {
        provider = standIn;
        api.patch("/settings", Map.of("currency", standIn.currency)).ok();
        Map<String, String> gateway = new HashMap<>(standIn.credentials);
        gateway.put("baseUrl", "http://127.0.0.1:" + StandIn.SERVER.port());
        webhookUrl = api.put("/gateways/" + standIn.id(), gateway)
                .ok()
                .get("webhookUrl")
                .asText();
    }

    /** A connection whose paid time ended yesterday, unless {@code fields} says otherwise. */
    final String subscriber(Map<String, Object> fields) {
        Map<String, Object> all = new HashMap<>(
                Map.of("expiresAt", now().minus(Duration.ofDays(1)).toString()));
        all.putAll(fields);
        String login = newConnection(plan, all);
        logins.add(login);
        return login;
    }

    final String expired() {
        return subscriber(Map.of());
    }

    final Sale order(String login) {
        return order(login, Map.of("login", login));
    }

    final Sale order(String login, Map<String, Object> fields) {
        String checkoutId = unique("checkout");
        provider.expectCheckout(checkoutId);
        Map<String, Object> body = new HashMap<>(Map.of("gateway", provider.id(), "phone", "0712345678"));
        if (provider == StandIn.TRIPAY) {
            body.put("channel", "QRIS");
        }
        body.putAll(fields);
        Sale sale =
                new Sale(login, api.post("/orders", body).ok().get("reference").asText(), checkoutId);
        provider.holds(sale, StandIn.State.PENDING, PRICE);
        orders.add(sale.reference());
        return sale;
    }

    final Http.Response send(StandIn.Notice notice) {
        return send(webhookUrl, notice);
    }

    static Http.Response send(String url, StandIn.Notice notice) {
        return new Http(url, notice.headers())
                .with("Content-Type", notice.headers().getOrDefault("Content-Type", "application/json"))
                .post("", notice.body());
    }

    final void deliver(StandIn.Notice notice) {
        send(notice).ok();
    }

    /** Returns the payment's id. */
    final String cash(String login, long amount) {
        return api.post("/payments", Map.of("login", login, "amount", Long.toString(amount)))
                .ok()
                .get("id")
                .asText();
    }

    final void topUp(String customer, long amount) {
        api.post("/payments", Map.of("customer", customer, "amount", Long.toString(amount)))
                .ok();
    }

    final String status(Sale sale) {
        return api.get("/orders/" + sale.reference()).ok().get("status").asText();
    }

    final JsonNode paymentOf(Sale sale) {
        return api.get("/payments/"
                        + api.get("/orders/" + sale.reference())
                                .ok()
                                .get("payment")
                                .asText())
                .ok();
    }

    final String expiry(String login) {
        return connection(login).path("expiresAt").asText();
    }

    final String access(String login) {
        return connection(login).get("access").asText();
    }

    final String balance(String login) {
        return due(login, "").get("balance").asText();
    }

    final JsonNode due(String login, String query) {
        return api.get("/connections/" + login + "/due" + query).ok();
    }

    final void adjust(String login, String amount) {
        api.post("/ledger/adjustments", Map.of("login", login, "amount", amount, "note", "Test"))
                .ok();
    }

    /** Oldest first. */
    final List<JsonNode> entries(String login) {
        List<JsonNode> entries = new ArrayList<>();
        api.get("/ledger?limit=100&login=" + login).ok().get("items").forEach(entry -> entries.add(0, entry));
        return entries;
    }

    /** Such as "payment 1500", oldest first. */
    final List<String> ledger(String login) {
        return entries(login).stream()
                .map(entry ->
                        entry.get("kind").asText() + " " + entry.get("amount").asText())
                .toList();
    }

    final void assertOneRenewal(String login) {
        assertThat(ledger(login)).containsExactly("payment 1500", "renewal -1500");
        assertThat(expiry(login)).isEqualTo(ONE_MONTH_ON);
    }

    /** What this test's plan has brought in on the day of {@link #START}. */
    final String revenueOfPlan() {
        for (JsonNode row :
                api.get("/revenue?from=2027-01-10&to=2027-01-10").ok().get("byPlan")) {
            if (row.path("key").asText().equals(plan)) {
                return row.get("amount").asText();
            }
        }
        return "0";
    }

    static void assertRefused(Http.Response response, int status, String reason) {
        assertThat(response.status()).as(response.text()).isEqualTo(status);
        assertThat(response.json().get("detail").asText()).contains(reason);
    }
}
