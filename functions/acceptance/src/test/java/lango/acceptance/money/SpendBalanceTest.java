package lango.acceptance.money;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Crash;
import lango.core.store.DueSweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No line is cut off while its account holds its price. */
class SpendBalanceTest extends MoneyTest {

    @Test
    void threeMonthsPriceLastsThreeMonthsAndNobodyIsAskedForWhatTheyHold() {
        spendBalances();
        String login = expired();
        cash(login, 3 * PRICE + 400);
        assertThat(due(login, "").get("amount").asText()).isEqualTo("0");

        for (String day : List.of("2027-02-10", "2027-03-10")) {
            setClock(Instant.parse(day + "T08:00:00Z"));
            sweep();
        }

        assertThat(expiry(login)).isEqualTo("2027-04-10T09:00:00Z");
        assertThat(due(login, "").get("amount").asText()).isEqualTo("1100");
    }

    @Test
    void anOrderForTheRestBuysItsPeriodEvenIfTheBalanceWentElsewhere() {
        spendBalances();
        use(StandIn.PAYSTACK);
        String login = expired();
        cash(login, 1000);
        Sale sale = order(login);
        adjust(login, "-1000");

        deliver(StandIn.PAYSTACK.pays(sale, 500));

        assertThat(List.of(status(sale), expiry(login), balance(login))).containsExactly("paid", ONE_MONTH_ON, "-1000");
    }

    @Test
    void theEarliestCutOffGoesFirstAndSuspendedFreeAndUnpricedLinesSpendNothing() {
        spendBalances();
        String customer = newCustomer();
        String later = lapsed(customer, 1, Map.of());
        String earlier = lapsed(customer, 5, Map.of());
        String suspended = lapsed(customer, 9, Map.of("standing", "suspended"));
        String free = lapsed(customer, 9, Map.of("plan", newPlan(Map.of("price", "0"))));
        String unpriced = lapsed(customer, 9, Map.of("plan", newPlan(Map.of("price", "0", "unpriced", true))));

        topUp(customer, PRICE);
        assertThat(List.of(earlier, later)).map(this::access).containsExactly("active", "isolated");

        topUp(customer, 3 * PRICE);
        assertThat(List.of(later, suspended, free, unpriced))
                .map(this::expiry)
                .filteredOn(ONE_MONTH_ON::equals)
                .hasSize(1);
        assertThat(balance(later)).isEqualTo("3000");
    }

    @Test
    @AwsStory
    void whatLapsedBeforeTheSwitchOrItsImportWaitsForStaff() {
        String abandoned = expired();
        String running = subscriber(Map.of("expiresAt", "2027-01-12T00:00:00Z"));
        List.of(abandoned, running).forEach(login -> adjust(login, "1500"));
        spendBalances();
        String imported = unique("moved");
        api.post(
                        "/imports",
                        "login,password,plan,expires,balance\n%s,pw,%s,2027-01-13,1500\n".formatted(imported, plan))
                .ok();
        sweep();
        setClock(Instant.parse("2027-01-20T00:00:00Z"));
        String lateImport = unique("moved");
        api.post(
                        "/imports",
                        "login,password,plan,expires,balance\n%s,pw,%s,2027-01-13,1500\n".formatted(lateImport, plan))
                .ok();
        sweep();
        sweep();

        assertThat(List.of(running, imported)).map(this::access).containsOnly("active");
        assertThat(List.of(abandoned, lateImport)).map(this::balance).containsOnly("1500");
        assertThat(held()).contains(abandoned, lateImport);

        api.post("/held-connections/" + abandoned + "/renewal", "").ok();
        api.delete("/held-connections/" + lateImport).ok();
        assertThat(List.of(abandoned, lateImport)).map(this::access).containsExactly("active", "isolated");
        assertThat(held()).doesNotContain(abandoned, lateImport);
        List.of(imported, lateImport)
                .forEach(login -> api.delete("/connections/" + login).ok());
    }

    @Test
    void aRenewalThatStaffReverseIsNotBoughtStraightBack() {
        spendBalances();
        String login = expired();
        cash(login, PRICE);

        api.post("/ledger/reversals", Map.of("login", login, "entry", 2, "note", "Moving away"))
                .ok();
        sweep();

        assertThat(List.of(balance(login), access(login))).containsExactly("1500", "isolated");
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2})
    void whateverHappensNoLineIsCutOffWhileItsAccountHoldsItsPrice(long seed) {
        spendBalances();
        Random random = new Random(seed);
        String customer = newCustomer();
        String weekly = newPlan(Map.of("price", "400", "period", "P7D"));
        List<String> logins =
                List.of(lapsed(customer, 1, Map.of()), lapsed(customer, 2, Map.of("plan", weekly)), expired());

        for (int step = 0; step < 30; step++) {
            String login = logins.get(random.nextInt(logins.size()));
            String amount = Integer.toString(300 * (1 + random.nextInt(10)));
            Runnable request = switch (random.nextInt(7)) {
                case 0 -> () -> api.post("/payments", Map.of("login", login, "amount", amount));
                case 1 -> () -> api.post("/payments", Map.of("customer", customer, "amount", amount));
                case 2 ->
                    () -> api.patch(
                            "/connections/" + login, Map.of("standing", random.nextBoolean() ? "suspended" : "active"));
                case 3 -> () -> api.put("/plans/" + plan, planWith(Map.of("price", amount)));
                case 4 -> () -> api.put("/connections/" + login + "/tariff", Map.of("discount", "300"));
                case 5 ->
                    () -> api.post("/connections/" + login + "/charges", Map.of("name", "Cable", "amount", "200"));
                default -> () -> api.post("/connections/" + login + "/promises", Map.of("days", 2));
            };
            new Crash(1 + random.nextInt(60), random.nextBoolean()).during(calls, request);
            advance(Duration.ofHours(random.nextInt(2) * random.nextLong(24 * 12)));
            bean(DueSweep.class).run();
            bean(DueSweep.class).run();

            for (String each : logins) {
                JsonNode due = due(each, "");
                if (connection(each).path("reason").asText().equals("PLAN_EXPIRED")) {
                    assertThat(due.get("balance").asLong())
                            .as("step %d, %s", step, each)
                            .isLessThan(Math.max(1, due.get("price").asLong()));
                }
            }
        }
        assertThat(ledger(logins.get(0))).anyMatch(entry -> entry.startsWith("renewal"));
    }

    private void spendBalances() {
        api.patch("/settings", Map.of("billing", Map.of("spendBalance", true))).ok();
    }

    private String lapsed(String customer, int daysAgo, Map<String, Object> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.putAll(Map.of(
                "customer",
                customer,
                "expiresAt",
                now().minus(Duration.ofDays(daysAgo)).toString()));
        return subscriber(all);
    }

    private List<String> held() {
        return api.get("/held-connections").ok().get("items").findValuesAsText("login");
    }
}
