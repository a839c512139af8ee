package lango.api.portal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.LocalDate;
import lango.api.http.Allowed;
import lango.api.printing.Paper;
import lango.api.printing.Printer;
import lango.core.ledger.AccountId;
import lango.core.money.Money;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.postpaid.Invoice;
import lango.core.postpaid.InvoiceStatus;
import lango.core.postpaid.Invoices;
import lango.core.problems.NotFound;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Portal")
@Controller(Browsers.ROUTES + "/account")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SUBSCRIBER)
final class OwnDocumentsController {
    private static final int PAGE = 12;

    record OwnInvoice(String id, LocalDate dueDate, Money amount, InvoiceStatus status, Money owed) {}

    record OwnReceipt(String id, Instant receivedAt, Money amount) {}

    private final Browsers browsers;
    private final Invoices invoices;
    private final Payments payments;
    private final Printer printer;
    private final SettingsStore settings;

    OwnDocumentsController(
            Browsers browsers, Invoices invoices, Payments payments, Printer printer, SettingsStore settings) {
        this.browsers = browsers;
        this.invoices = invoices;
        this.payments = payments;
        this.printer = printer;
        this.settings = settings;
    }

    @Get("/invoices")
    Page<OwnInvoice> listOwnInvoices(HttpRequest<?> request, @QueryValue @Nullable String cursor) {
        LocalDate today = settings.now().today();
        return invoices.of(browsers.subscriberOf(request).account(), cursor, PAGE)
                .map(invoice -> new OwnInvoice(
                        invoice.id(),
                        invoice.dueDate(),
                        invoice.total(),
                        invoice.statusOn(today),
                        invoices.owedOn(invoice)));
    }

    @Get(value = "/invoices/{id}", produces = MediaType.TEXT_HTML)
    HttpResponse<String> printOwnInvoice(
            HttpRequest<?> request, String id, @QueryValue(defaultValue = "en") String lang) {
        AccountId account = browsers.subscriberOf(request).account();
        Invoice invoice = invoices.get(id);
        if (!invoice.account().equals(account)) {
            throw new NotFound("invoice", id);
        }
        return printer.invoice(invoice, lang, Paper.A4);
    }

    @Get("/receipts")
    Page<OwnReceipt> listOwnReceipts(HttpRequest<?> request, @QueryValue @Nullable String cursor) {
        return payments.of(browsers.subscriberOf(request).account(), cursor, PAGE)
                .filter(payment -> payment.status() == Payment.Status.CREDITED)
                .map(payment -> new OwnReceipt(payment.id(), payment.receivedAt(), payment.kept()));
    }

    @Get(value = "/receipts/{id}", produces = MediaType.TEXT_HTML)
    HttpResponse<String> printOwnReceipt(
            HttpRequest<?> request, String id, @QueryValue(defaultValue = "en") String lang) {
        AccountId account = browsers.subscriberOf(request).account();
        Payment payment = payments.get(id);
        if (payment.destination() == null || !payment.destination().account().equals(account)) {
            throw new NotFound("payment", id);
        }
        return printer.receipt(payment, lang, Paper.A4);
    }
}
