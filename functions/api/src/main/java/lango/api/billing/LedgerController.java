package lango.api.billing;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.ledger.Ledger;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.payments.Cashier;
import lango.core.payments.Destinations;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Ledger")
@Controller("/api/v1/ledger")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class LedgerController {

    /** @param amount negative to charge */
    record AdjustmentBody(
            @Nullable String customer, @Nullable Login login, Money amount, String note) {}

    /** @param entry its number */
    record ReversalBody(@Nullable String customer, @Nullable Login login, Long entry, String note) {}

    private final Ledger ledger;
    private final Cashier cashier;
    private final Destinations destinations;
    private final AccountQueries accounts;
    private final NamedLogins logins;

    LedgerController(
            Ledger ledger, Cashier cashier, Destinations destinations, AccountQueries accounts, NamedLogins logins) {
        this.ledger = ledger;
        this.cashier = cashier;
        this.destinations = destinations;
        this.accounts = accounts;
        this.logins = logins;
    }

    /** The entries of a customer's or a login's account, newest first. */
    @Get
    @Allowed(Permission.VIEW)
    Page<EntryView> listLedgerEntries(
            @QueryValue @Nullable String customer,
            @QueryValue @Nullable String login,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        return ledger.entries(accounts.of(customer, login), cursor, limit).map(EntryView::of);
    }

    /** Changes a balance without a payment: goodwill, a fee, an opening balance. */
    @Post("/adjustments")
    @Status(HttpStatus.CREATED)
    EntryView adjustBalance(@Body AdjustmentBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        return EntryView.of(cashier.adjust(
                destinations.account(body.customer(), logins.optional(body.login())),
                Require.present("amount", body.amount()),
                Memo.requireNote(body.note()),
                Idempotency.operation("adjustment", key)));
    }

    /** Undoes a renewal, an adjustment or the charge for a plan change. */
    @Post("/reversals")
    @Status(HttpStatus.CREATED)
    EntryView reverseLedgerEntry(@Body ReversalBody body) {
        return EntryView.of(cashier.reverse(
                destinations.account(body.customer(), logins.optional(body.login())),
                Require.present("entry", body.entry()),
                Memo.requireNote(body.note())));
    }
}
