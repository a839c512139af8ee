package lango.acceptance.money;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lango.acceptance.harness.AtOnce;
import lango.acceptance.harness.Damage;
import lango.acceptance.harness.Online;
import lango.acceptance.money.StandIn.Notice;
import lango.acceptance.money.StandIn.State;
import lango.core.orders.Intake;
import lango.core.orders.OrderPolling;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Unavailable;
import lango.core.providers.ForgedWebhook;
import lango.core.providers.Gateway;
import lango.core.providers.Gateways;
import lango.core.providers.Webhook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EveryProviderTest extends MoneyTest {
    @ParameterizedTest
    @EnumSource
    void aPaymentDisconnectsTheIsolatedSessionWithoutASweepAndTheRedialIsActive(StandIn provider) {
        use(provider);
        String login = expired();
        String mac = newMac();
        Online isolated = router.connect(login, PASSWORD, mac);
        assertThat(isolated.accept().get("Framed-Pool")).isEqualTo("pool-isolir");
        Sale sale = order(login);

        deliver(provider.pays(sale, PRICE));

        router.awaitDisconnect(isolated);
        assertThat(router.logIn(login, PASSWORD, mac).attributes())
                .containsEntry("Mikrotik-Rate-Limit", "2M/10M")
                .doesNotContainKey("Framed-Pool");
        assertThat(status(sale)).isEqualTo("paid");
        assertOneRenewal(login);
    }

    @ParameterizedTest
    @EnumSource
    void aForgedWebhookGets401AndChangesNothing(StandIn provider) {
        use(provider);
        Sale sale = order(expired());
        Notice genuine = provider.pays(sale, PRICE);

        assertThat(send(webhookUrl + "0", genuine).status()).isEqualTo(401);
        if (provider != StandIn.MPESA) {
            assertThat(send(provider.notice(sale, State.PAID, PRICE, "wrong-key"))
                            .status())
                    .isEqualTo(401);
        }

        assertThat(status(sale)).isEqualTo("pending");
        assertThat(ledger(sale.login())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aWebhookAlteredToSayPaidBuysNothing(StandIn provider) {
        use(provider);
        Sale sale = order(expired());
        Notice pending = provider.notice(sale, State.PENDING, PRICE, StandIn.KEY);

        send(new Notice(
                pending.headers(),
                provider.notice(sale, State.PAID, PRICE, StandIn.KEY).body()));

        assertThat(ledger(sale.login())).isEmpty();
        assertThat(access(sale.login())).isEqualTo("isolated");
    }

    @ParameterizedTest
    @EnumSource
    void tooLittleBuysNothingAndGoesToTheBalance(StandIn provider) {
        use(provider);
        Sale sale = order(expired());

        deliver(provider.pays(sale, PRICE - 1));

        assertThat(status(sale)).isEqualTo("underpaid");
        assertThat(access(sale.login())).isEqualTo("isolated");
        assertThat(balance(sale.login())).isEqualTo("1499");
    }

    @ParameterizedTest
    @EnumSource
    void theSameWebhookTwentyTimesAtOnceIsOneCredit(StandIn provider) {
        use(provider);
        Sale sale = order(expired());
        Notice paid = provider.pays(sale, PRICE);

        AtOnce.times(20, () -> deliver(paid));

        assertOneRenewal(sale.login());
        assertThat(revenueOfPlan()).isEqualTo("1500");
    }

    @ParameterizedTest
    @EnumSource
    void twoDifferentPaymentsAtOnceAreTwo(StandIn provider) {
        use(provider);
        String login = expired();
        Notice first = provider.pays(order(login), PRICE);
        Notice second = provider.pays(order(login), PRICE);

        AtOnce.all(List.of(() -> deliver(first), () -> deliver(second)));

        assertThat(ledger(login)).containsExactly("payment 1500", "renewal -1500", "payment 1500", "renewal -1500");
        assertThat(expiry(login)).isEqualTo(TWO_MONTHS_ON);
    }

    @ParameterizedTest
    @EnumSource
    void aLostWebhookLosesNoPaymentAndALateOneAddsNone(StandIn provider) {
        use(provider);
        Sale sale = order(expired());
        sweep();
        Notice late = provider.pays(sale, PRICE);

        sweep();
        assertOneRenewal(sale.login());

        deliver(late);
        assertOneRenewal(sale.login());
    }

    @ParameterizedTest
    @EnumSource
    void paidAfterFailedIsCreditedAndPendingAfterPaidUndoesNothing(StandIn provider) {
        use(provider);
        Sale sale = order(expired());
        provider.holds(sale, State.FAILED, PRICE);
        bean(OrderPolling.class).run();
        assertThat(status(sale)).isEqualTo("failed");

        deliver(provider.pays(sale, PRICE));
        provider.holds(sale, State.PENDING, PRICE);
        deliver(provider.notice(sale, State.PENDING, PRICE, StandIn.KEY));

        assertThat(status(sale)).isEqualTo("paid");
        assertOneRenewal(sale.login());
    }

    /** Signed again where the provider signs the body, so that the damage gets past that check. */
    @ParameterizedTest
    @EnumSource
    void aDamagedWebhookIsTakenOrRefusedAndNeverFails(StandIn provider) throws Exception {
        use(provider);
        Notice sound = provider.pays(order(expired()), PRICE);
        String[] path = webhookUrl.split("/", -1);
        Gateway gateway = bean(Gateways.class).addressedBy(path[path.length - 2], path[path.length - 1]);

        Damage.each(provider.id(), sound.body().getBytes(UTF_8), 12, damaged -> {
            Notice notice = provider.signed(new String(damaged, UTF_8), StandIn.KEY);
            Map<String, String> headers = notice.headers().isEmpty() ? sound.headers() : notice.headers();
            try {
                bean(Intake.class)
                        .receive(gateway, new Webhook(headers, notice.body().getBytes(UTF_8)));
            } catch (ForgedWebhook | InvalidInput | Unavailable | Conflict | NotFound refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        });
    }

    @Test
    void aMidtransWalletIsFoundByItsTransactionIdWhichPaysForOneOrderOnly() {
        use(StandIn.MIDTRANS);
        Sale sale = order(expired());
        Sale other = order(expired());
        String transaction = unique("dana");
        deliver(StandIn.wallet(sale, transaction, State.PENDING, PRICE));
        Notice late = StandIn.wallet(sale, transaction, State.PAID, PRICE);

        bean(OrderPolling.class).run();
        assertOneRenewal(sale.login());
        deliver(late);
        deliver(StandIn.wallet(sale, unique("earlier"), State.FAILED, PRICE));

        assertOneRenewal(sale.login());
        assertThat(paymentOf(sale).hasNonNull("flag")).isFalse();
        assertThat(send(StandIn.wallet(other, transaction, State.PAID, PRICE)).status())
                .isEqualTo(401);
        assertThat(ledger(other.login())).isEmpty();
    }

    @Test
    void duitkuIsCreditedWithNoMoreThanItsOrder() {
        use(StandIn.DUITKU);
        Sale sale = order(expired());

        deliver(StandIn.DUITKU.pays(sale, PRICE + 4000));

        assertOneRenewal(sale.login());
    }

    @Test
    void aSecondFlutterwavePaymentOfOneOrderIsCreditedTooAndOnlyOnce() {
        use(StandIn.FLUTTERWAVE);
        Sale sale = order(expired());
        Notice card = StandIn.FLUTTERWAVE.pays(sale, PRICE);
        Notice transfer = StandIn.FLUTTERWAVE.pays(new Sale(sale.login(), sale.reference(), "again"), PRICE);

        List.of(card, transfer, transfer, card).forEach(this::deliver);

        assertThat(ledger(sale.login()))
                .containsExactly("payment 1500", "renewal -1500", "payment 1500", "renewal -1500");
    }

    @Test
    void anOrderNamesAChannelAtTripayAndNowhereElse() {
        use(StandIn.TRIPAY);
        use(StandIn.DUITKU);
        String login = expired();

        assertRefused(api.post("/orders", Map.of("login", login, "gateway", "tripay")), 400, "channel is required");
        assertRefused(
                api.post("/orders", Map.of("login", login, "gateway", "tripay", "channel", "Q R")),
                400,
                "channel must");
        assertRefused(
                api.post("/orders", Map.of("login", login, "gateway", "duitku", "channel", "QRIS")),
                400,
                "has no channels");
        assertRefused(api.put("/gateways/tripay", Map.of("merchantCode", "T 1")), 400, "merchantCode must be");
    }
}
