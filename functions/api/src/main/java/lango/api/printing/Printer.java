package lango.api.printing;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpResponse;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.counter.Outlay;
import lango.core.counter.Outlays;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.ledger.AccountId;
import lango.core.ledger.LedgerEntry;
import lango.core.money.Money;
import lango.core.payments.Destination;
import lango.core.payments.Destinations;
import lango.core.payments.Payment;
import lango.core.postpaid.Invoice;
import lango.core.postpaid.InvoiceNumbers;
import lango.core.postpaid.Invoices;
import lango.core.prepaid.Periods;
import lango.core.pricing.Price;
import lango.core.settings.SettingsStore;

/** Invoices and receipts as pages to print. The lines of each add up to its total. */
@Singleton
public final class Printer {

    private final Customers customers;
    private final SettingsStore settings;
    private final Destinations destinations;
    private final Invoices invoices;
    private final InvoiceNumbers numbers;
    private final Outlays outlays;

    Printer(
            Customers customers,
            SettingsStore settings,
            Destinations destinations,
            Invoices invoices,
            InvoiceNumbers numbers,
            Outlays outlays) {
        this.customers = customers;
        this.settings = settings;
        this.destinations = destinations;
        this.invoices = invoices;
        this.numbers = numbers;
        this.outlays = outlays;
    }

    public HttpResponse<String> invoice(Invoice invoice, String language, Paper paper) {
        Sheet sheet = new Sheet(language, invoice.currency().getCurrencyCode(), settings.current());
        sheet.fact("customer", invoice.customerName());
        sheet.fact(
                "address", customerOf(invoice.account()).map(Customer::address).orElse(null));
        sheet.fact("customerNumber", invoice.account().customer());
        sheet.fact("login", invoice.login());
        sheet.fact("date", sheet.day(invoice.date()));
        sheet.fact("dueDate", sheet.day(invoice.dueDate()));
        invoice.items()
                .forEach(item -> sheet.part(
                        new Price.Part(item.kind(), item.plan(), item.amount()),
                        sheet.day(item.from()) + " – " + sheet.day(item.to()),
                        invoice.tax()));
        sheet.taxWithin(invoice.tax());
        Money owed = invoices.owedOn(invoice);
        if (invoice.isUnpaid() && !owed.equals(invoice.total())) {
            sheet.belowTotal(sheet.word("paidSoFar"), invoice.total().minus(owed));
            sheet.belowTotal(sheet.word("stillToPay"), owed);
        }
        return sheet.page(
                "invoice",
                invoice.id(),
                invoice.statusOn(settings.now().today()).name(),
                invoice.total(),
                paper);
    }

    public HttpResponse<String> receipt(Payment payment, String language, Paper paper) {
        Sheet sheet = new Sheet(language, payment.currency(), settings.current());
        Optional<Destination> destination = Optional.ofNullable(payment.destination());
        Optional<Customer> customer = destination.flatMap(where -> customerOf(where.account()));
        sheet.fact("customer", customer.map(Customer::name).orElse(null));
        sheet.fact("address", customer.map(Customer::address).orElse(null));
        sheet.fact("customerNumber", customer.map(Customer::id).orElse(null));
        sheet.fact(
                "login",
                destination
                        .map(destinations.presentLogins(destination.stream().toList()))
                        .orElse(null));
        sheet.fact("date", sheet.time(payment.receivedAt()));
        sheet.fact("method", sheet.word(payment.method()));
        sheet.fact("reference", payment.reference());
        itemise(outlays.of(payment), sheet);
        if (payment.refunded().signum() > 0) {
            sheet.item(sheet.word("refund"), "", payment.refunded().negated());
        }
        String status = payment.status() == Payment.Status.REVERSED ? "VOID" : "PAID";
        return sheet.page("receipt", numbers.ofReceipt(payment.id()), status, payment.kept(), paper);
    }

    private void itemise(Outlay outlay, Sheet sheet) {
        List<Price> prices = new ArrayList<>();
        if (!outlay.bought().isEmpty()) {
            int periods = outlay.bought().size();
            Price price = priceOf(outlay.bought().get(0), Price.Kind.PLAN).times(periods);
            Periods.Span span = outlay.span();
            String detail = span == null ? "" : sheet.time(span.start()) + " – " + sheet.time(span.end());
            price.parts().forEach(part -> sheet.part(part, detail, price.tax()));
            prices.add(price);
        }
        for (LedgerEntry debt : outlay.debts()) {
            String invoice = debt.memo().invoice();
            if (invoice == null) {
                Price price = priceOf(debt, Price.Kind.CHARGE);
                price.parts().forEach(part -> sheet.part(part, "", price.tax()));
                prices.add(price);
            } else {
                sheet.item(
                        sheet.word("invoice") + " " + invoice,
                        monthOf(invoices.get(invoice), sheet),
                        debt.amount().negated());
            }
        }
        if (outlay.debts().isEmpty() && outlay.debtPaid().signum() > 0) {
            sheet.item(sheet.word("debt"), "", outlay.debtPaid());
        }
        if (outlay.toBalance().signum() != 0) {
            sheet.item(sheet.word(outlay.toBalance().signum() > 0 ? "topUp" : "fromBalance"), "", outlay.toBalance());
        }
        prices.stream()
                .flatMap(price -> Stream.ofNullable(price.tax()))
                .collect(Collectors.toMap(Price.Levy::rate, Price.Levy::amount, Money::plus, LinkedHashMap::new))
                .forEach((rate, amount) -> sheet.taxWithin(new Price.Levy(rate, amount)));
    }

    private static Price priceOf(LedgerEntry entry, Price.Kind kind) {
        Price.Part whole =
                new Price.Part(kind, entry.memo().description(), entry.amount().negated());
        return requireNonNullElse(entry.memo().price(), new Price(List.of(whole), null));
    }

    private static String monthOf(Invoice invoice, Sheet sheet) {
        return invoice.items().stream()
                .filter(item -> item.kind() == Price.Kind.PLAN)
                .map(item -> item.plan() + ", " + sheet.day(item.from()) + " – " + sheet.day(item.to()))
                .collect(Collectors.joining("; "));
    }

    private Optional<Customer> customerOf(AccountId account) {
        return Optional.ofNullable(account.customer()).flatMap(customers::find);
    }
}
