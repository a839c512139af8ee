package lango.core.arrears;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.customers.Standing;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.lines.Line;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.net.RateLimit;
import lango.core.plans.OnExpiry;
import lango.core.plans.Plan;
import lango.core.plans.PlanPeriod;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.core.plans.TermsBuilder;
import lango.core.secrets.Secret;
import lango.core.settings.BillingRules;
import lango.core.settings.Moment;
import lango.core.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayerTest {
    private static final Instant NOW = Instant.parse("2027-01-10T09:00:00Z");
    private static final Terms TERMS = TermsBuilder.builder()
            .plan("home")
            .service(Service.PPPOE)
            .period(PlanPeriod.parse("P1M"))
            .speed(RateLimit.parse("2M/10M"))
            .sessionLimit(1)
            .onExpiry(OnExpiry.ISOLATE)
            .build();
    private static final Plan PLAN = new Plan("Home", Money.parse("100"), TERMS);

    @ParameterizedTest(name = "a balance of {0}, spent: {1}")
    @CsvSource({
        "0, false, 100 100",
        "-30, false, 130 100",
        "30, false, 100 100",
        "30, true, 70 100",
        "130, true, 70",
        "200, true, ''"
    })
    void aDebtOrCreditThatTwoConnectionsShareCountsOnce(String balance, boolean spendBalance, String amounts) {
        Settings settings = Settings.DEFAULT.withBilling(BillingRules.DEFAULT.withSpendBalance(spendBalance));

        assertThat(asked(balance, settings, line("later", 2, same -> same), line("sooner", 1, same -> same)))
                .isEqualTo(amounts);
    }

    @Test
    void aBalanceThatRenewsOneConnectionByItselfIsNotCountedForTheNext() {
        UnaryOperator<Connection> renewing = connection -> connection.withAutoRenew(true);

        assertThat(asked("150", Settings.DEFAULT, line("a", 1, renewing), line("b", 2, renewing)))
                .isEqualTo("100");
    }

    @Test
    void aSuspendedConnectionIsNotAskedToRenewButOneThatIsNeverIsolatedIs() {
        assertThat(asked(
                        "0",
                        Settings.DEFAULT,
                        line("a", -1, connection -> connection.withStanding(Standing.SUSPENDED))))
                .isEmpty();
        assertThat(asked("0", Settings.DEFAULT, line("a", -1, connection -> connection.withAutoIsolation(false))))
                .isEqualTo("100");
    }

    private static String asked(String balance, Settings settings, Line... lines) {
        Account account = Account.empty(AccountId.ofCustomer("10000001")).withBalance(Money.parse(balance));
        return new Payer(account, null, id -> Optional.of(PLAN), new Moment(NOW, settings))
                .owingFor(List.of(lines)).stream()
                        .map(owing -> owing.amount().toString())
                        .collect(Collectors.joining(" "));
    }

    private static Line line(String login, int daysLeft, UnaryOperator<Connection> change) {
        Connection unpaid = Connection.unpaid(new Secret("wonder1"), TERMS, NOW);
        PaidTime paid = unpaid.paid().endingAt(NOW.plus(Duration.ofDays(daysLeft)), new Moment(NOW, Settings.DEFAULT));
        return Line.empty(new Login(login)).withConnection(change.apply(unpaid.withPaid(paid)));
    }
}
