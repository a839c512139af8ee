package lango.api.billing;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.api.printing.Documents;
import lango.api.printing.Paper;
import lango.api.printing.Printer;
import lango.core.postpaid.Invoice;
import lango.core.postpaid.Invoices;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Invoices")
@Controller("/api/v1/invoices")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class InvoicesController {
    private final Invoices invoices;
    private final AccountQueries accounts;
    private final Printer printer;
    private final SettingsStore settings;
    private final Documents documents;

    InvoicesController(
            Invoices invoices, AccountQueries accounts, Printer printer, SettingsStore settings, Documents documents) {
        this.invoices = invoices;
        this.accounts = accounts;
        this.printer = printer;
        this.settings = settings;
        this.documents = documents;
    }

    /** Newest first: one account's, or everyone's. */
    @Get
    Page<InvoiceView> listInvoices(
            @QueryValue @Nullable String customer,
            @QueryValue @Nullable String login,
            @QueryValue(defaultValue = "false") boolean unpaid,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        Page<Invoice> page = (customer == null && login == null)
                ? invoices.page(unpaid, cursor, limit)
                : invoices.of(accounts.of(customer, login), cursor, limit)
                        .filter(invoice -> !unpaid || invoice.isUnpaid());
        return page.map(this::view);
    }

    @Get("/{id}")
    InvoiceView getInvoice(String id) {
        return view(invoices.get(id));
    }

    /** A page to print, in en, id or sw, on a4 or 58mm. */
    @Get(value = "/{id}/print", produces = MediaType.TEXT_HTML)
    HttpResponse<String> printInvoice(
            String id, @QueryValue(defaultValue = "en") String lang, @QueryValue(defaultValue = "a4") String paper) {
        return printer.invoice(invoices.get(id), lang, Paper.named(paper));
    }

    /** A link that opens it without a sign-in, in the subscriber's language. */
    @Get("/{id}/sharing")
    Documents.Sharing shareInvoice(String id) {
        return documents.share(invoices.get(id));
    }

    /** Voids the invoice, and reverses its charge. */
    @Post("/{id}/reversal")
    @Allowed(Permission.MANAGE)
    InvoiceView voidInvoice(String id, @Body NoteBody body) {
        return view(invoices.makeVoid(id, body.note()));
    }

    private InvoiceView view(Invoice invoice) {
        return InvoiceView.of(invoice, settings.now().today(), invoices.owedOn(invoice));
    }
}
