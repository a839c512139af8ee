package lango.core.arrears;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lango.core.connections.Connection;
import lango.core.customers.Customer;
import lango.core.directory.PayDay;
import lango.core.ledger.Account;
import lango.core.lines.Line;
import lango.core.money.Money;
import lango.core.payments.Destinations;
import lango.core.payments.Due;
import lango.core.plans.Plan;
import lango.core.settings.Moment;
import org.jspecify.annotations.Nullable;

/** One account, which all of a customer's connections share. */
record Payer(Account account, @Nullable Customer customer, Function<String, Optional<Plan>> plans, Moment moment) {
    /**
     * The earliest is asked for what its own bill says. Each later one is asked as if those before it had been paid, so
     * that a debt or a credit counts once.
     */
    List<Owing> owingFor(List<Line> dueLines) {
        List<Owing> owings = new ArrayList<>();
        Account left = account;
        for (Line line : dueLines.stream()
                .sorted(Comparator.comparing(Payer::payDayOf)
                        .thenComparing(each -> each.login().text()))
                .toList()) {
            Connection connection = line.requireConnection();
            Plan plan = plans.apply(connection.paid().latestTerms().plan()).orElse(null);
            if (plan == null || connection.isShutOut()) {
                continue;
            }
            Due due = Destinations.dueOf(line.login(), connection, plan, 1, left, moment.settings());
            boolean renewsItself = connection.autoRenew()
                    && due.isPrepaid()
                    && !plan.unpriced()
                    && due.shortfall().signum() == 0
                    && payDayOf(line).isAfter(moment.now());
            Money asked = renewsItself ? Money.ZERO : due.amount();
            // An imported plan may have no price yet, and its subscribers are late all the same.
            if (asked.signum() > 0 || (due.isPrepaid() && plan.unpriced())) {
                owings.add(new Owing(
                        due.isPrepaid() ? Owing.Kind.PREPAID : Owing.Kind.POSTPAID,
                        line,
                        customer,
                        plan,
                        asked,
                        payDayOf(line)));
            }
            left = left.withBalance(left.balance()
                    .plus(asked)
                    .minus(due.isPrepaid() ? due.price().total() : Money.ZERO));
        }
        return owings;
    }

    private static Instant payDayOf(Line line) {
        return PayDay.of(line).orElseThrow().at();
    }
}
