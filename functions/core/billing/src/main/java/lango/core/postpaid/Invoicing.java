package lango.core.postpaid;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import lango.core.connections.Postpaid;
import lango.core.connections.Tariff;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.events.Event;
import lango.core.events.Publish;
import lango.core.ledger.Account;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.pricing.Price;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.TaskHandler;

/** Writes an invoice and charges it. Each step is safe to repeat. */
@Singleton
public final class Invoicing implements TaskHandler<IssueInvoice> {
    private final Facts facts;
    private final InvoiceNumbers numbers;
    private final Ledger ledger;
    private final Plans plans;
    private final Customers customers;
    private final SettingsStore settings;

    public Invoicing(
            Facts facts,
            InvoiceNumbers numbers,
            Ledger ledger,
            Plans plans,
            Customers customers,
            SettingsStore settings) {
        this.facts = facts;
        this.numbers = numbers;
        this.ledger = ledger;
        this.plans = plans;
        this.customers = customers;
        this.settings = settings;
    }

    @Override
    public void run(IssueInvoice task) {
        String number = numbers.of(task.id());
        Invoice invoice = facts.update(
                Invoice.key(number), draft -> draft.find().orElseGet(() -> draft.set(write(number, task))));
        ledger.post(invoice.account(), chargeOf(invoice), LedgerEntry.class, posting -> {
            posting.open(new Account.OpenInvoice(invoice.id(), invoice.login(), invoice.total()));
            Memo memo = Memo.of(Memo.Kind.INVOICE, invoice.id())
                    .withLogin(invoice.login())
                    .withInvoice(invoice.id());
            LedgerEntry charge = posting.add(invoice.total().negated(), memo);
            posting.then(Publish.of(issued(invoice), charge.at()));
            return charge;
        });
    }

    static String chargeOf(Invoice invoice) {
        return "invoice#" + invoice.id();
    }

    private static Event issued(Invoice invoice) {
        return new Event.InvoiceIssued(
                invoice.id(),
                invoice.account().customer(),
                invoice.login(),
                invoice.total(),
                invoice.currency().getCurrencyCode(),
                invoice.dueDate());
    }

    private Invoice write(String number, IssueInvoice task) {
        Currency currency = settings.current().currency();
        List<Invoice.Item> items = new ArrayList<>();
        Postpaid agreement = task.agreement();
        agreement.billable(task.date()).forEach(days -> items.add(item(days, agreement.daysInCycle(), currency)));
        Price price = priceOf(task, items, currency);
        LocalDate first = Collections.min(
                List.of(agreement.unbilled().get(0).from(), task.date().minusDays(1)));
        price.parts().stream()
                .filter(part -> part.kind() != Price.Kind.PLAN)
                .forEach(part -> items.add(new Invoice.Item(
                        part.name(), first, task.date().minusDays(1), part.amount(), part.amount(), part.kind())));
        String name = Optional.ofNullable(task.account().customer())
                .flatMap(customers::find)
                .map(Customer::name)
                .orElse(null);
        return new Invoice(
                number,
                task.id(),
                task.account(),
                name,
                task.login(),
                task.date(),
                task.dueDate(),
                items,
                currency,
                null,
                null,
                price.tax());
    }

    /** Extras and a discount are for the days that the plans are. */
    private Price priceOf(IssueInvoice task, List<Invoice.Item> planItems, Currency currency) {
        Postpaid agreement = task.agreement();
        long days = agreement.billable(task.date()).stream()
                .mapToLong(Postpaid.Billable::days)
                .sum();
        Money ofPlans = planItems.stream().map(Invoice.Item::amount).reduce(Money.ZERO, Money::plus);
        List<Price.Part> parts = new ArrayList<>(List.of(new Price.Part(Price.Kind.PLAN, "", ofPlans)));
        parts.addAll(Price.tariffParts(
                requireNonNullElse(task.tariff(), Tariff.NONE),
                ofPlans,
                whole -> whole.share(days, agreement.daysInCycle(), currency),
                currency));
        agreement
                .charges()
                .forEach(charge -> parts.add(new Price.Part(Price.Kind.CHARGE, charge.name(), charge.amount())));
        return Price.taxed(parts, settings.current().billing().tax(), currency);
    }

    private Invoice.Item item(Postpaid.Billable billable, long daysInCycle, Currency currency) {
        Postpaid.Stint stint = billable.stint();
        Optional<Plan> plan = plans.findHeld(stint.plan());
        Money price = Optional.ofNullable(stint.price())
                .or(() -> plan.map(Plan::price))
                .orElse(Money.ZERO);
        Money amount = price.share(billable.days(), daysInCycle, currency);
        return new Invoice.Item(
                plan.map(Plan::name).orElse(stint.plan()),
                stint.from(),
                billable.until().minusDays(1),
                price,
                amount);
    }
}
