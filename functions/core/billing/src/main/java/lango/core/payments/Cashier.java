package lango.core.payments;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Locale;
import lango.core.ledger.AccountId;
import lango.core.ledger.Holder;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.prepaid.Renewals;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.providers.Gateways;
import lango.core.secrets.Sha256;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import org.jspecify.annotations.Nullable;

/** What staff enter by hand: money that they took, and corrections. Each is done once for each {@code operation}. */
@Singleton
public final class Cashier {
    /**
     * @param method {@code cash}, {@code bank}, or a provider's id for a payment that it failed to report
     * @param takenBy who enters it, and so holds it if it is cash
     */
    public record Tender(
            String method,
            @Nullable String reference,
            @Nullable String note,
            @Nullable Holder takenBy) {
        public Tender(String method, @Nullable String reference, @Nullable String note) {
            this(method, reference, note, null);
        }

        public Tender {
            Require.id("method", method);
            Require.optionalText("reference", reference, 64);
            Require.optionalText("note", note, 200);
        }

        public boolean isByHand() {
            return method.equals("cash") || method.equals("bank");
        }
    }

    private final Payments payments;
    private final Destinations destinations;
    private final Renewals renewals;
    private final Ledger ledger;
    private final Gateways gateways;
    private final SettingsStore settings;

    public Cashier(
            Payments payments,
            Destinations destinations,
            Renewals renewals,
            Ledger ledger,
            Gateways gateways,
            SettingsStore settings) {
        this.payments = payments;
        this.destinations = destinations;
        this.renewals = renewals;
        this.ledger = ledger;
        this.gateways = gateways;
        this.settings = settings;
    }

    public Payment take(Money amount, Destination destination, Tender tender, String operation) {
        amount.requirePayable("amount", settings.current().currency());
        return requireSame(
                record(idOf(tender, destination, operation), amount, destination, tender), amount, destination);
    }

    /** Takes the price of one period, or what a postpaid connection owes. A free plan needs no payment. */
    public void renew(Login login, @Nullable String chosenPlan, Tender tender, String operation) {
        renew(login, chosenPlan, 1, tender, operation);
    }

    public void renew(Login login, @Nullable String chosenPlan, int periods, Tender tender, String operation) {
        Due due = destinations.due(login, chosenPlan, periods);
        String id = idOf(tender, due.destination(), operation);
        boolean postpaid = !due.isPrepaid();
        Money amount =
                postpaid ? due.amount() : due.destination().requireOffer().cost();
        if (amount.signum() > 0 || payments.find(id).isPresent()) {
            record(id, amount, due.destination(), tender);
        } else if (postpaid) {
            throw new Conflict(null, "The connection is postpaid and owes nothing");
        } else {
            renewals.atTheCounter(login, chosenPlan, periods, operation);
        }
    }

    /** Takes only what the balance lacks for one period and any debt, which may be nothing. */
    public void settle(Login login, Tender tender, String operation) {
        Due due = destinations.due(login, null);
        String id = idOf(tender, due.destination(), operation);
        if (!renewals.wasBought(login, operation)
                && (due.shortfall().signum() > 0 || payments.find(id).isPresent())) {
            record(id, due.shortfall(), due.destination().withBalance(), tender);
        } else if (due.isPrepaid()) {
            renewals.atTheCounter(login, null, operation);
        } else {
            throw new Conflict(null, "The connection is postpaid and owes nothing");
        }
    }

    /** Changes a balance without any money changing hands: goodwill, a fee, an opening balance. */
    public LedgerEntry adjust(AccountId account, Money amount, String note, String operation) {
        requireAdjustment("amount", amount);
        LedgerEntry entry = ledger.post(
                account,
                "adjust#" + operation,
                LedgerEntry.class,
                posting -> posting.add(amount, Memo.of(Memo.Kind.ADJUSTMENT, note)));
        if (!entry.amount().equals(amount)) {
            throw new Conflict(null, "This key was used for entry " + entry.number() + ", which has another amount");
        }
        return entry;
    }

    /** An adjustment by whatever it takes. */
    public void setBalance(AccountId account, Money balance) {
        ledger.edit(account, posting -> {
            Money change = balance.minus(posting.account().balance());
            if (change.signum() != 0) {
                posting.add(change, Memo.of(Memo.Kind.ADJUSTMENT, "Balance set to " + balance));
            }
        });
    }

    public LedgerEntry reverse(AccountId account, long number, String note) {
        LedgerEntry entry = ledger.entry(account, number);
        return switch (entry.memo().kind()) {
            case RENEWAL -> renewals.reverseAndHold(entry, note);
            case ADJUSTMENT, PLAN_CHANGE, CHARGE -> ledger.reverse(entry, note, posting -> {});
            case PAYMENT ->
                throw new Conflict(
                        "entry", "Reverse the payment " + entry.memo().payment() + " instead");
            case INVOICE ->
                throw new Conflict("entry", "Void the invoice " + entry.memo().invoice() + " instead");
            case REFUND, TRANSFER, REVERSAL, SALE, COMMISSION, HAND_OVER ->
                throw new Conflict("entry", "This entry cannot be reversed. Make an adjustment instead");
        };
    }

    /** Like a payment, but in either direction. */
    public Money requireAdjustment(String field, Money amount) {
        new Money(amount.amount().abs())
                .requirePayable(field, settings.current().currency());
        return amount;
    }

    private Payment record(String id, Money amount, Destination destination, Tender tender) {
        if (!tender.isByHand()) {
            // What the provider reported stands against what staff type.
            payments.find(id).ifPresent(reported -> requireSame(reported, amount, destination));
        }
        Moment moment = settings.now();
        return payments.record(Payment.arrived(
                        id,
                        tender.method(),
                        amount,
                        moment.settings().currency().getCurrencyCode(),
                        moment.now())
                .withReference(tender.reference())
                .withNote(tender.note())
                .withHeldBy(tender.method().equals("cash") ? tender.takenBy() : null)
                .assignedTo(destination));
    }

    private static Payment requireSame(Payment known, Money amount, Destination destination) {
        if (known.status() == Payment.Status.DUPLICATE) {
            throw new Conflict("reference", "This receipt is credited already, for order " + known.order());
        }
        Destination credited = requireNonNullElse(known.destination(), destination);
        if (!known.amount().equals(amount) || !credited.account().equals(destination.account())) {
            throw new Conflict(null, "This key or reference was used for " + known.id() + ", which is another payment");
        }
        return known;
    }

    /** A provider's payment gets the id that its own report would give it, so that a late report adds nothing. */
    private String idOf(Tender tender, Destination destination, String operation) {
        if (tender.isByHand()) {
            Object payer = requireNonNullElse(destination.login(), destination.account());
            return Payment.idOf(
                    tender.method(), Sha256.hex(payer + "#" + operation).substring(0, 16));
        }
        if (gateways.findProvider(tender.method()).isEmpty()) {
            throw new InvalidInput("method", "must be cash, bank or a payment provider");
        }
        String typed = Require.present("reference", tender.reference());
        String idAsTyped = Payment.idOf(tender.method(), typed);
        return payments.find(idAsTyped).isPresent() ? idAsTyped : Payment.idOf(tender.method(), asReported(typed));
    }

    /** M-Pesa's receipts and Lango's references are capitals and digits, however staff type them. Stripe's have a "_". */
    public static String asReported(String typed) {
        String reference = typed.strip();
        return reference.matches("[A-Za-z0-9]+") ? reference.toUpperCase(Locale.ROOT) : reference;
    }
}
