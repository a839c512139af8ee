package lango.acceptance.vouchers;

import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Crash;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.Online;
import lango.acceptance.harness.StaffBrowser;
import lango.api.http.Idempotency;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.customers.TakenNumbers;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.paybill.AccountTexts;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.problems.Unavailable;
import lango.core.secrets.Secret;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Backfill;
import lango.core.store.Key;
import lango.core.store.Outbox;
import lango.core.store.Parallel;
import lango.core.subscribers.Connections;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import lango.core.vouchers.VoucherCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sales, stock, agents and the cash that staff hold. */
class VoucherBusinessTest extends EndToEnd {
    private String plan;

    @BeforeEach
    void price() {
        plan = newPlan(Map.of("service", "hotspot", "period", "PT1H", "price", "50"));
    }

    @Test
    @AwsStory
    void aCodeIsOneSaleAtThePriceOfItsIssueAndItsAgentOwesForIt() {
        String agent = agent("consignment");
        JsonNode batch = issue(Map.of("count", 4, "agent", agent, "label", "=Kiosk"));
        api.put("/plans/" + plan, planWith(Map.of("service", "hotspot", "price", "80")))
                .ok();
        String mac = newMac();
        router.connect(code(batch, 0), "", mac);
        router.accepted(code(batch, 0), "", mac);
        api.post("/connections/" + newConnection(plan, Map.of()) + "/top-ups", Map.of("code", code(batch, 1)))
                .ok();
        revoke(batch, code(batch, 2));
        sweep();

        JsonNode sales = api.get("/voucher-sales?agent=" + agent).ok();
        assertThat(List.of(sales.get("count"), sales.get("total"), sales.at("/byRouter/0/count"))
                        .toString())
                .isEqualTo("[2, \"100\", 1]");
        assertThat(sales.get("byRouter").findValuesAsText("key")).contains(router.id());
        assertThat(api.get("/voucher-sales/rows?by=batch&format=csv&agent=" + agent)
                        .text())
                .contains("\"'=Kiosk\",\"2\",\"100\",\"10\"");
        assertThat(statement(agent)).isEqualTo("100 10 0 90");
        assertThat(stock(batch)).isEqualTo("1 1 1 1");
        assertThat(api.get("/connections/" + VoucherCode.printed(code(batch, 0)) + "/voucher")
                        .ok()
                        .toString())
                .contains(agent, router.id(), mac);
        assertThat(api.get("/revenue").ok().get("byPlan").findValuesAsText("key"))
                .doesNotContain(plan);

        advance(Duration.ofHours(1));
        sweep();
        assertThat(stock(batch)).isEqualTo("1 0 2 1");
        api.post("/agents/" + agent + "/payments", Map.of("amount", "90")).ok();
        assertThat(statement(agent)).isEqualTo("100 10 90 0");
    }

    @Test
    void aTopUpThatIsUndoneIsNoSale() {
        String login = newConnection(plan, Map.of());
        JsonNode batch = issue(Map.of("count", 1));
        AtomicBoolean deleted = new AtomicBoolean();
        calls.before(call -> {
            if (call.is("put") && call.item().key().partition().startsWith("line#") && !deleted.getAndSet(true)) {
                api.delete("/connections/" + login).ok();
            }
        });

        assertThat(api.post("/connections/" + login + "/top-ups", Map.of("code", code(batch, 0)))
                        .status())
                .isEqualTo(409);
        sweep();

        assertThat(soldOfPlan()).isZero();
        assertThat(stock(batch)).isEqualTo("1 0 0 0");
    }

    @Test
    void whatAnEarlierVersionSoldIsCountedOnceButNotWhatWasImportedAsUsed() {
        Plan sold = bean(Plans.class).get(plan);
        VoucherBatch old = bean(VoucherBatches.class).issue(unique("old"), sold, 2, null);
        Moment then = bean(SettingsStore.class).now().at(START.minus(Duration.ofDays(3)));
        bean(Lines.class)
                .edit(
                        new Login(old.codes().get(0)),
                        edit -> edit.setConnection(edit.connection().usedAt(then)));
        Connection imported = Connection.unpaid(new Secret("x"), sold.terms(), then.now());
        bean(Connections.class)
                .create(
                        new Login(unique("started")),
                        any -> imported.withVoucher(new Voucher("imported", null, null))
                                .usedAt(then));
        bean(Connections.class)
                .create(
                        new Login(unique("used")),
                        any -> imported.withVoucher(new Voucher("imported", null, then.now()))
                                .withPaid(imported.paid().endingAt(START, then)));

        for (int walk = 0; walk < 2; walk++) {
            bean(Backfill.class).startOver();
            await().until(bean(Backfill.class)::catchUp);
            assertThat(soldOfPlan()).isEqualTo(2);
        }
        assertThat(api.get("/voucher-sales?from=2027-01-07&to=2027-01-07")
                        .ok()
                        .get("total")
                        .asText())
                .isEqualTo("100");
    }

    @Test
    void usedVouchersCanBeLeftOutOfTheListAndTheCount() {
        JsonNode before = api.get("/dashboard").ok();
        String code = newVoucher(plan).toLowerCase(Locale.ROOT);
        router.accepted(code, "", newMac());
        sweep();

        for (String filter : List.of("", "&access=active")) {
            String list = "/connections?q=" + code + filter;
            assertThat(api.get(list).text()).contains(code);
            assertThat(api.get(list + "&kind=vouchers").text()).contains(code);
            assertThat(api.get(list + "&kind=lines").ok().get("items")).isEmpty();
        }
        assertThat(api.get("/dashboard").ok().get("activeVouchers").asLong())
                .isGreaterThan(before.get("activeVouchers").asLong());
    }

    @Test
    void aCodeOfDigitsIsReadAsPrintedEverywhereButAtAPaybill() {
        Map<String, Object> shape = Map.of("length", 8, "alphabet", "digits", "prefix", "00");
        JsonNode batch = issue(Map.of("count", 60, "code", shape));
        String printed =
                api.get(pathOf(batch) + "/vouchers").ok().at("/items/0/printed").asText();

        assertThat(printed).matches("00-\\d{3}-\\d{3}-\\d{2}");
        assertThat(api.get(pathOf(batch) + "/sheet?design=dense&qr=false").text())
                .contains(printed)
                .doesNotContain("<svg");
        assertThat(api.get(pathOf(batch) + "/sheet?preview=true").text()).doesNotContain(printed);
        for (String part : List.of("", "/due", "/usage", "/why", "/voucher")) {
            api.get("/connections/" + printed + part).ok();
        }
        assertThat(api.get("/search?q=" + printed).text()).contains(code(batch, 0));
        assertThat(bean(AccountTexts.class).place(code(batch, 0))).isEmpty();
        assertThat(bean(TakenNumbers.class).isTaken(code(batch, 0))).isTrue();
        assertThat(api.post("/voucher-batches", Map.of("plan", plan, "count", 41, "code", shape))
                        .text())
                .contains("A length of 9 would do");

        api.post(pathOf(batch) + "/revocations", "{}").ok();
        issue(Map.of("count", 41, "code", shape));
    }

    @Test
    void aBoundCodeStaysOnItsFirstDeviceUntilStaffFreeIt() {
        String code = code(issue(Map.of("count", 1, "bindToDevice", true)), 0);
        String first = newMac();
        String changed = newMac();
        Online session = router.connect(code, "", first);

        assertThat(router.logIn(code, "", changed).get("Reply-Message")).contains("another device");
        assertThat(api.get("/connections/" + code + "/why")
                        .ok()
                        .at("/fix/action")
                        .asText())
                .isEqualTo("free_voucher");
        api.delete("/connections/" + VoucherCode.printed(code) + "/voucher/devices")
                .ok();
        router.awaitDisconnect(session);
        session.stop(10, 1, 1);

        router.accepted(code, "", changed);
        assertThat(router.logIn(code, "", first).get("Reply-Message")).contains("another device");
    }

    @Test
    @AwsStory
    void twentyRequestsAtOnceCannotOverdrawADepositAndWhatIsTakenBackIsPaidBackOnce() {
        String agent = agent("deposit");
        api.post("/agents/" + agent + "/payments", Map.of("amount", "300", "method", "bank"))
                .ok();
        Http shop = StaffBrowser.ofAgent(api, agent).http();

        List<Http.Response> answers = Parallel.mapAtOnce(
                IntStream.range(0, 20).boxed().toList(),
                any -> shop.post("/shop/batches", Map.of("plan", plan, "count", 2)));

        List<JsonNode> made = answers.stream()
                .filter(answer -> answer.status() != 409)
                .map(Http.Response::ok)
                .toList();
        assertThat(made).hasSize(3);
        assertThat(statement(agent)).isEqualTo("300 30 300 -30");

        router.accepted(code(made.get(0), 0), "", newMac());
        api.delete("/connections/" + code(made.get(0), 0)).ok();
        for (int repeat = 0; repeat < 2; repeat++) {
            api.post(pathOf(made.get(0)) + "/revocations", "{}").ok();
        }
        sweep();
        assertThat(statement(agent)).isEqualTo("250 25 300 -75");
        assertThat(api.post("/agents/" + agent + "/pay-outs", Map.of("amount", "76"))
                        .status())
                .isEqualTo(409);
    }

    /** RouteAccessTest shows that an agent reaches no route but these. */
    @Test
    void anAgentSeesNothingOfAnothers() {
        String other = agent("consignment");
        JsonNode theirs = issue(Map.of("count", 1, "agent", other));
        router.accepted(code(theirs, 0), "", newMac());
        sweep();
        String agent = agent("consignment");
        JsonNode own = issue(Map.of("count", 1, "agent", agent));
        StaffBrowser member = StaffBrowser.ofAgent(api, agent);
        Http shop = member.http();

        for (String part : List.of("", "/vouchers", "/sheet")) {
            IntFunction<Integer> status = which -> shop.get("/shop/batches/"
                            + List.of(own, theirs).get(which).get("id").asText() + part)
                    .status();
            assertThat(List.of(status.apply(0), status.apply(1))).containsExactly(200, 404);
        }
        assertThat(shop.get("/shop/batches?agent=" + other).ok().findValuesAsText("id"))
                .containsExactly(own.get("id").asText());
        assertThat(shop.get("/shop/sales?by=agent&agent=" + other).ok().get("items"))
                .isEmpty();
        assertThat(shop.get("/shop/entries").ok().get("items")).isEmpty();
        assertThat(shop.get("/shop").text()).contains(agent).doesNotContain(other);
        assertThat(shop.post("/shop/batches", Map.of("plan", plan, "count", 1)).status())
                .isEqualTo(409);
        assertThat(api.patch("/staff/" + member.id(), Map.of("role", "admin")).status())
                .isEqualTo(400);
    }

    @Test
    @AwsStory
    void cashStaysWithWhoeverTookItUntilItIsHandedOver() {
        StaffBrowser collector = StaffBrowser.joined(api, "collector");
        StaffBrowser admin = StaffBrowser.joined(api, "admin");
        String login = newConnection(plan, Map.of());
        String code = newVoucher(plan);
        router.accepted(code, "", newMac());

        JsonNode mistake = collector
                .http()
                .post("/payments", Map.of("login", login, "amount", "70"))
                .ok();
        collector
                .http()
                .post("/connections/" + login + "/renewals", Map.of("periods", 3))
                .ok();
        api.post("/payments/" + mistake.get("id").asText() + "/reversal", Map.of("note", "Twice"))
                .ok();
        assertThat(mistake.at("/heldBy/id").asText()).isEqualTo(collector.id());
        assertThat(collector
                        .http()
                        .post("/payments", Map.of("login", login, "amount", "1", "method", "bank"))
                        .status())
                .isEqualTo(403);
        assertThat(collector.http().get("/search?q=" + code.substring(0, 4)).text()
                        + collector.http().get("/connections?kind=vouchers").text())
                .doesNotContainIgnoringCase(code);
        assertThat(held(collector)).isEqualTo("150");

        admin.http()
                .post("/connection-actions", Map.of("action", "renew", "logins", List.of(login)))
                .ok();
        admin.http()
                .post("/payments", Map.of("login", login, "amount", "5", "method", "bank"))
                .ok();
        String agent = agent("deposit");
        admin.http()
                .post("/agents/" + agent + "/payments", Map.of("amount", "7"))
                .ok();
        assertThat(handOver(admin.http(), collector, "151").status()).isEqualTo(409);
        handOver(admin.http(), collector, "100").ok();
        assertThat(handOver(admin.http(), admin, "1").status()).isEqualTo(409);
        api.post("/agents/" + agent + "/reversals", Map.of("entry", 1, "note", "Wrong shop"))
                .ok();

        assertThat(List.of(held(collector), held(admin), statement(agent))).containsExactly("50", "150", "0 0 0 0");
    }

    @Test
    void aCrashAtAnyStoreCallOfCountingASaleEndsInOneSale() {
        String agent = agent("consignment");
        JsonNode batch = issue(Map.of("count", 80, "agent", agent));
        int sold = untilNoCrash(call -> {
            router.accepted(code(batch, call - 1), "", newMac());
            return () -> finishDespiteACrash(Line.key(new Login(code(batch, call - 1))));
        });

        assertThat(soldOfPlan()).isEqualTo(sold);
        assertThat(statement(agent)).isEqualTo(50 * sold + " " + 5 * sold + " 0 " + 45 * sold);
        assertThat(stock(batch)).isEqualTo((80 - sold) + " " + sold + " 0 0");
    }

    @Test
    void aCrashAtAnyStoreCallOfABatchLeavesTheDepositChargedForJustTheCodesThatWork() {
        String agent = agent("deposit");
        api.post("/agents/" + agent + "/payments", Map.of("amount", "9000", "method", "bank"))
                .ok();
        IntFunction<Http.Response> make =
                call -> once(agent, call).post("/voucher-batches", Map.of("plan", plan, "count", 1, "agent", agent));
        int asked =
                untilNoCrash(call -> () -> assertThat(make.apply(call).status()).isIn(201, 503));
        assertThat(chargedForWhatWorks(agent)).as("after the sweep alone").isBetween(1, asked - 1);

        IntStream.rangeClosed(1, asked).forEach(call -> make.apply(call).ok());
        assertThat(chargedForWhatWorks(agent)).isEqualTo(asked);
    }

    /** Returns how many batches the agent has. */
    private int chargedForWhatWorks(String agent) {

        List<JsonNode> batches = api.get("/voucher-batches?limit=100&agent=" + agent)
                .ok()
                .get("items")
                .valueStream()
                .toList();
        int made = batches.size();

        assertThat(batches)
                .allSatisfy(batch -> assertThat(
                                api.get(pathOf(batch) + "/vouchers").ok().findValuesAsText("state"))
                        .containsExactly("unused"));
        assertThat(statement(agent)).isEqualTo(50 * made + " " + 5 * made + " 9000 " + (45 * made - 9000));
        return made;
    }

    @Test
    void aCrashAtAnyStoreCallOfADepositOrAHandOverMovesTheCashOnce() {
        String agent = agent("deposit");
        StaffBrowser cashier = StaffBrowser.joined(api, "cashier");
        StaffBrowser admin = StaffBrowser.joined(api, "admin");
        IntFunction<Http.Response> deposit = call -> cashier.http()
                .with(Idempotency.HEADER, agent + call)
                .post("/agents/" + agent + "/payments", Map.of("amount", "100"));
        int deposits = untilNoCrash(
                call -> () -> assertThat(deposit.apply(call).status()).isIn(201, 503));
        IntStream.rangeClosed(1, deposits).forEach(call -> deposit.apply(call).ok());

        IntFunction<Http.Response> handOver =
                call -> handOver(admin.http().with(Idempotency.HEADER, agent + call), cashier, "1");
        int handOvers = untilNoCrash(
                call -> () -> assertThat(handOver.apply(call).status()).isIn(201, 503));
        IntStream.rangeClosed(1, handOvers).forEach(call -> handOver.apply(call).ok());

        assertThat(statement(agent)).isEqualTo("0 0 " + 100 * deposits + " " + -100 * deposits);
        assertThat(List.of(held(cashier), held(admin)))
                .containsExactly(Integer.toString(100 * deposits - handOvers), Integer.toString(handOvers));
    }

    /** Does a new piece of work for each store call, dies just after that call, and sweeps. Returns how many it began. */
    private int untilNoCrash(IntFunction<Runnable> prepared) {
        int call = 1;
        while (new Crash(call, true).during(calls, prepared.apply(call))) {
            call++;
        }
        sweep();
        assertThat(call).isGreaterThan(8);
        return call;
    }

    private void finishDespiteACrash(Key<?> key) {
        try {
            bean(Outbox.class).finish(key);
        } catch (Unavailable crashed) {
            // The sweep has to finish it.
        }
    }

    private Http once(String agent, int call) {
        return api.with(Idempotency.HEADER, agent + call);
    }

    private String agent(String kind) {
        return api.post("/agents", Map.of("name", unique("Shop"), "kind", kind, "commission", Map.of("percent", 10)))
                .ok()
                .get("id")
                .asText();
    }

    private JsonNode issue(Map<String, Object> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.put("plan", plan);
        return api.post("/voucher-batches", body).ok();
    }

    private void revoke(JsonNode batch, String code) {
        api.post(pathOf(batch) + "/revocations", Map.of("codes", List.of(code))).ok();
    }

    private static String code(JsonNode batch, int place) {
        return batch.at("/codes/" + place).asText();
    }

    private static String pathOf(JsonNode batch) {
        return "/voucher-batches/" + batch.get("id").asText();
    }

    /** Unused, in use, finished and void. */
    private String stock(JsonNode batch) {
        return figures(api.get(pathOf(batch)).ok().get("stock"));
    }

    /** Sold, commission, paid and owed. */
    private String statement(String agent) {
        return figures(api.get("/agents/" + agent).ok().get("statement"));
    }

    private static String figures(JsonNode object) {
        return object.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
    }

    private long soldOfPlan() {
        return api.get("/voucher-sales")
                .ok()
                .get("byPlan")
                .valueStream()
                .filter(row -> row.get("key").asText().equals(plan))
                .mapToLong(row -> row.get("count").asLong())
                .sum();
    }

    private static String held(StaffBrowser member) {
        return member.http().get("/cash/own").ok().get("amount").asText();
    }

    private static Http.Response handOver(Http receiver, StaffBrowser from, String amount) {
        return receiver.post("/cash/holders/" + from.id() + "/hand-overs", Map.of("amount", amount));
    }
}
