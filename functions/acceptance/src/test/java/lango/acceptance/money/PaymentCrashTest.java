package lango.acceptance.money;

import static lango.acceptance.money.StandIn.PAYSTACK;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lango.acceptance.harness.Crash;
import lango.acceptance.harness.Http;
import lango.acceptance.money.StandIn.Notice;
import lango.core.net.Login;
import lango.core.orders.OrderPolling;
import lango.core.slips.Slips;
import lango.core.store.DueSweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaymentCrashTest extends MoneyTest {
    @ParameterizedTest
    @CsvSource({"false, retry", "true, retry", "false, sweep", "true, sweep"})
    void aCrashAtAnyStoreCallOfAPaymentEndsInTheSameLedgerAndPaidTime(boolean afterTheCall, String recovery) {
        use(PAYSTACK);
        List<Sale> sales = new ArrayList<>();
        boolean crashed = true;
        while (crashed) {
            Sale sale = order(expired());
            sales.add(sale);
            Notice paid = PAYSTACK.pays(sale, PRICE);

            crashed = new Crash(sales.size(), afterTheCall)
                    .during(calls, () -> assertThat(send(paid).status()).isIn(200, 503));

            if (recovery.equals("retry")) {
                deliver(paid);
            }
        }
        if (recovery.equals("sweep")) {
            sweep();
        }

        assertThat(sales).hasSizeGreaterThan(20).allSatisfy(sale -> assertOneRenewal(sale.login()));
        assertThat(revenueOfPlan()).isEqualTo(Long.toString(PRICE * sales.size()));
    }

    /** These differ from any other payment only up to the order's write, which the first calls take in. */
    @ParameterizedTest
    @EnumSource(names = {"MIDTRANS", "MPESA", "TRIPAY", "DUITKU", "FLUTTERWAVE"})
    void aCrashWhileAWebhookIsMatchedToItsOrderEndsInOneCredit(StandIn provider) {
        use(provider);
        for (int call = 1; call <= 12; call++) {
            String login = expired();
            String phone = "254744000" + (900 + call);
            Sale sale = order(login, Map.of("login", login, "phone", phone));
            Notice usual = provider.pays(sale, PRICE);
            Notice paid = switch (provider) {
                case MIDTRANS -> StandIn.wallet(sale, unique("dana"), StandIn.State.PAID, PRICE);
                case MPESA -> StandIn.till(sale.receipt(), phone, PRICE);
                default -> usual;
            };

            assertThat(new Crash(call, true)
                            .during(calls, () -> assertThat(send(paid).status()).isIn(200, 503)))
                    .isTrue();
            deliver(paid);
            bean(OrderPolling.class).run();

            assertOneRenewal(login);
        }
    }

    @Test
    void aWebhookIsNotAcknowledgedBeforeItIsStored() {
        use(StandIn.MPESA);
        int refused = 0;
        for (int call = 1; call <= 8; call++) {
            String login = expired();
            Notice transfer = StandIn.paybill(unique("T"), login, PRICE);
            AtomicInteger status = new AtomicInteger();
            new Crash(call, false).during(calls, () -> status.set(send(transfer).status()));

            // Nothing polls for a paybill payment, so whatever was acknowledged must be finished from the store alone.
            if (status.get() == 200) {
                bean(DueSweep.class).run();
            } else {
                assertThat(status).hasValue(503);
                refused++;
                deliver(transfer);
            }
            assertOneRenewal(login);
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aCrashAtAnyStoreCallOfABillingDayIssuesOneInvoiceAndSkipsNoNumber() {
        List<String> logins = new ArrayList<>();
        boolean crashed = true;
        while (crashed) {
            setClock(START);
            String login = subscriber(Map.of());
            logins.add(login);
            api.put("/connections/" + login + "/postpaid", Map.of("billingDay", 10))
                    .ok();
            cash(login, PRICE);
            setClock(Instant.parse(ONE_MONTH_ON));

            // Any write to the connection finds that its billing day has come.
            crashed = new Crash(logins.size(), true).during(calls, () -> api.patch("/connections/" + login, "{}"));
        }
        sweep();

        List<Long> numbers = new ArrayList<>();
        for (String login : logins) {
            assertThat(ledger(login)).containsExactly("payment 1500", "invoice -1500");
            assertThat(expiry(login)).isEqualTo("2027-03-18T00:00:00Z");
            numbers.add(
                    Long.parseLong(entries(login).get(1).get("invoice").asText().substring(4)));
        }
        assertThat(numbers).hasSizeGreaterThan(20).doesNotHaveDuplicates();
        assertThat(Collections.max(numbers) - Collections.min(numbers)).isEqualTo(numbers.size() - 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "periods | payment 3000, renewal -1500, renewal -1500",
                "slip | payment 1500, renewal -1500",
                "charge | charge -500",
                "top-up | payment 1500, renewal -1500",
                "bulk | adjustment 1500, renewal -1500",
                "promise | ''"
            })
    void aCrashAtAnyStoreCallOfWhatStaffEnterEndsInTheSameLedger(String way, String ledger) {
        api.patch(
                        "/settings",
                        Map.of(
                                "billing",
                                Map.of("spendBalance", way.equals("top-up"), "transfer", Map.of("details", "BCA"))))
                .ok();
        List<String> logins = new ArrayList<>();
        boolean crashed = true;
        while (crashed) {
            String login = way.equals("top-up") ? subscriber(Map.of("customer", newCustomer())) : expired();
            logins.add(login);
            Supplier<Http.Response> request = requestOf(way, login);
            crashed = new Crash(logins.size(), true)
                    .during(calls, () -> assertThat(request.get().status()).isIn(200, 201, 204, 503));
            request.get().ok();
        }
        bean(DueSweep.class).run();

        assertThat(logins)
                .hasSizeGreaterThan(4)
                .allSatisfy(
                        login -> assertThat(String.join(", ", ledger(login))).isEqualTo(ledger));
        assertThat(logins.stream()
                        .map(login -> expiry(login) + due(login, "").path("promisedUntil"))
                        .distinct())
                .hasSize(1);
    }

    private Supplier<Http.Response> requestOf(String way, String login) {
        Http keyed = api.with("Idempotency-Key", login);
        return switch (way) {
            case "periods" -> () -> keyed.post("/payments", Map.of("login", login, "amount", "3000", "periods", 2));
            case "charge" ->
                () -> keyed.post("/connections/" + login + "/charges", Map.of("name", "Cable", "amount", "500"));
            case "promise" -> () -> keyed.post("/connections/" + login + "/promises", Map.of("days", 2));
            case "top-up" -> {
                String customer = connection(login).get("customer").asText();
                yield () -> keyed.post("/payments", Map.of("customer", customer, "amount", "1500"));
            }
            case "bulk" -> {
                adjust(login, "1500");
                yield () ->
                        keyed.post("/connection-actions", Map.of("action", "take_payment", "logins", List.of(login)));
            }
            default -> {
                bean(Slips.class).send(new Login(login), "BCA 1", null, login);
                String slip = api.get("/slips").ok().at("/items/0/id").asText();
                yield () -> api.post("/slips/" + slip + "/approval", "{}");
            }
        };
    }
}
