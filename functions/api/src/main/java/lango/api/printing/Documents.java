package lango.api.printing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpResponse;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.contact.Language;
import lango.core.contact.Phone;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.ledger.AccountId;
import lango.core.links.Links;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.postpaid.Invoice;
import lango.core.postpaid.InvoiceNumbers;
import lango.core.postpaid.Invoices;
import lango.core.settings.SettingsStore;

/** Receipts and invoices for their subscriber: in their language, and behind a link that needs no sign-in. */
@Singleton
public final class Documents {

    private static final String RECEIPT = "r";
    private static final String INVOICE = "i";

    /**
     * @param language the subscriber's
     * @param link good for 400 days
     * @param whatsApp opens a chat with the customer, if their number is known, with the link written
     */
    public record Sharing(String number, Language language, String link, String whatsApp) {}

    private final Printer printer;
    private final Payments payments;
    private final Invoices invoices;
    private final InvoiceNumbers numbers;
    private final Customers customers;
    private final Links links;
    private final SettingsStore settings;

    Documents(
            Printer printer,
            Payments payments,
            Invoices invoices,
            InvoiceNumbers numbers,
            Customers customers,
            Links links,
            SettingsStore settings) {
        this.printer = printer;
        this.payments = payments;
        this.invoices = invoices;
        this.numbers = numbers;
        this.customers = customers;
        this.links = links;
        this.settings = settings;
    }

    public Sharing share(Payment payment) {
        return share("receipt", numbers.ofReceipt(payment.id()), RECEIPT + payment.id(), customerOf(payment));
    }

    public Sharing share(Invoice invoice) {
        return share("invoice", invoice.id(), INVOICE + invoice.id(), customerOf(invoice.account()));
    }

    /** Empty for a token that is not valid any more. */
    public Optional<HttpResponse<String>> open(String token) {
        return links.openDocument(token).map(name -> {
            if (name.startsWith(RECEIPT)) {
                Payment payment = payments.get(name.substring(RECEIPT.length()));
                return printer.receipt(payment, languageOf(customerOf(payment)).tag(), Paper.A4);
            }
            Invoice invoice = invoices.get(name.substring(INVOICE.length()));
            return printer.invoice(
                    invoice, languageOf(customerOf(invoice.account())).tag(), Paper.A4);
        });
    }

    private Sharing share(String kind, String number, String name, Optional<Customer> customer) {
        Language language = languageOf(customer);
        String link = links.document(name);
        String text = Stream.of(
                        settings.current().operator().name(),
                        new Printing(language.tag()).word(kind) + " " + number,
                        link)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
        String phone = customer.map(Customer::phone)
                .flatMap(typed -> Phone.read(typed, settings.current().country()))
                .map(Phone::digits)
                .orElse("");
        return new Sharing(
                number,
                language,
                link,
                "https://wa.me/" + phone + "?text="
                        + URLEncoder.encode(text, UTF_8).replace("+", "%20"));
    }

    private Language languageOf(Optional<Customer> customer) {
        return customer.map(Customer::language)
                .orElse(settings.current().operator().language());
    }

    private Optional<Customer> customerOf(Payment payment) {
        return Optional.ofNullable(payment.destination()).flatMap(where -> customerOf(where.account()));
    }

    private Optional<Customer> customerOf(AccountId account) {
        return Optional.ofNullable(account.customer()).flatMap(customers::find);
    }
}
