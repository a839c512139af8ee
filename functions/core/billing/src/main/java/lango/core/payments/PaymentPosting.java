package lango.core.payments;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.cash.CashInHand;
import lango.core.events.Event;
import lango.core.events.Publish;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.ledger.Posting;
import lango.core.money.Money;
import lango.core.postpaid.InvoiceNumbers;
import lango.core.prepaid.Renewal;
import lango.core.prepaid.Renewals;
import lango.core.revenue.CountRevenue;
import lango.core.revenue.RevenueRow;
import lango.core.settings.SettingsStore;
import lango.core.store.TaskHandler;
import org.jspecify.annotations.Nullable;

/** Takes a payment through the ledger: to the balance, from there to paid time, and into the day's revenue. */
@Singleton
public final class PaymentPosting implements TaskHandler<PostPayment> {
    /** @param further the renewals after the first */
    public record Credit(LedgerEntry payment, @Nullable LedgerEntry renewal, List<LedgerEntry> further) {

        public List<LedgerEntry> renewals() {
            return Stream.concat(Stream.ofNullable(renewal), further.stream()).toList();
        }
    }

    private final Ledger ledger;
    private final Renewals renewals;
    private final SettingsStore settings;
    private final Destinations destinations;
    private final InvoiceNumbers numbers;

    public PaymentPosting(
            Ledger ledger,
            Renewals renewals,
            SettingsStore settings,
            Destinations destinations,
            InvoiceNumbers numbers) {
        this.ledger = ledger;
        this.renewals = renewals;
        this.settings = settings;
        this.destinations = destinations;
        this.numbers = numbers;
    }

    @Override
    public void run(PostPayment task) {
        Destination destination = requireNonNull(task.payment().destination());
        switch (task.step()) {
            case CREDIT -> credit(task.payment(), destination);
            case REFUND -> refund(task, destination);
            case REVERSE -> reverse(task, destination);
        }
    }

    /** Empty until the payment is in the ledger. */
    public static Optional<Credit> creditOf(Payment payment, Ledger ledger) {
        return Optional.ofNullable(payment.destination())
                .flatMap(where -> ledger.findResult(where.account(), payment.operation("credit"), Credit.class));
    }

    private void credit(Payment payment, Destination destination) {
        String operation = payment.operation("credit");
        ledger.post(destination.account(), operation, Credit.class, posting -> {
            LedgerEntry credited = posting.add(payment.amount(), memo(Memo.Kind.PAYMENT, payment.method(), payment));
            // The report of a refund can overtake that of its payment.
            if (payment.refunded().signum() > 0) {
                posting.add(payment.refunded().negated(), memo(Memo.Kind.REFUND, payment.method(), payment));
            }
            List<LedgerEntry> bought = buy(posting, payment, destination);
            posting.then(revenue(operation, payment, payment.receivedAt(), payment.kept(), 1));
            hold(posting, payment, credited.amount(), credited.memo());
            posting.then(Publish.of(received(payment, destination), credited.at()));
            return new Credit(
                    credited,
                    bought.stream().findFirst().orElse(null),
                    bought.stream().skip(1).toList());
        });
        numbers.ofReceipt(payment.id());
    }

    private static List<LedgerEntry> buy(Posting posting, Payment payment, Destination destination) {
        int periods = destination.periodsBought(payment.kept(), posting.account());
        return periods == 0
                ? List.of()
                : new Renewal(
                                requireNonNull(destination.login()),
                                requireNonNull(destination.connectionId()),
                                requireNonNull(destination.plan()),
                                destination.requireOffer().price())
                        .charge(posting, periods, payment.id());
    }

    /** Paid time stays: whether to take it back is for staff, to whom the payment is flagged. */
    private void refund(PostPayment task, Destination destination) {
        Payment payment = task.payment();
        String operation = payment.operation("refund") + "#" + payment.refunded();
        ledger.post(destination.account(), operation, LedgerEntry.class, posting -> {
            LedgerEntry refund = posting.add(task.amount().negated(), memo(Memo.Kind.REFUND, task.note(), payment));
            posting.then(revenue(operation, payment, refund.at(), refund.amount(), 0));
            return refund;
        });
    }

    /** The money leaves before the renewal's price returns, or an automatic renewal could spend it in between. */
    private void reverse(PostPayment task, Destination destination) {
        Payment payment = task.payment();
        Credit credit = ledger.resultOf(destination.account(), payment.operation("credit"), Credit.class);
        String operation = payment.operation("reverse");
        ledger.post(destination.account(), operation, LedgerEntry.class, posting -> {
            posting.then(revenue(
                    operation, payment, payment.receivedAt(), task.amount().negated(), -1));
            hold(posting, payment, payment.amount().negated(), memo(Memo.Kind.REVERSAL, task.note(), payment));
            return posting.add(
                    task.amount().negated(),
                    memo(Memo.Kind.REVERSAL, task.note(), payment)
                            .withReverses(credit.payment().number()));
        });
        // The last first, so that the paid time goes back through the same ends.
        credit.renewals().stream()
                .sorted(Comparator.comparing(LedgerEntry::number).reversed())
                .forEach(renewal -> renewals.reverse(renewal, task.note()));
    }

    /** A refund changes no holding: it is not paid from the pocket of whoever took the money. */
    private static void hold(Posting posting, Payment payment, Money amount, Memo memo) {
        if (payment.heldBy() != null) {
            posting.then(CashInHand.Hold.of(payment.heldBy(), amount, memo));
        }
    }

    private Event received(Payment payment, Destination destination) {
        return new Event.PaymentReceived(
                payment.id(),
                destination.account().customer(),
                destinations.presentLogins(List.of(destination)).apply(destination),
                payment.amount(),
                payment.currency(),
                payment.method());
    }

    private static Memo memo(Memo.Kind kind, String description, Payment payment) {
        return Memo.of(kind, description)
                .withLogin(requireNonNull(payment.destination()).login())
                .withPayment(payment.id());
    }

    private CountRevenue revenue(String operation, Payment payment, Instant at, Money amount, int payments) {
        String plan = requireNonNull(payment.destination()).planId();
        LocalDate day = settings.now().at(at).today();
        return new CountRevenue(operation, new RevenueRow(day, plan, payment.method(), amount, payments));
    }
}
