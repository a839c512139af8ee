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
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.cash.CashInHand;
import lango.core.ledger.AccountId;
import lango.core.ledger.Holder;
import lango.core.ledger.Ledger;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.problems.Conflict;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Cash")
@Controller("/api/v1/cash")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class CashController {

    /** @param id of the member of staff or the token */
    record HoldingView(String id, String name, Money amount) {
        static HoldingView of(CashInHand.Holding holding) {
            return new HoldingView(holding.holder().id(), holding.holder().name(), holding.amount());
        }
    }

    record HandOverBody(Money amount, @Nullable String note) {}

    private final CashInHand cash;
    private final Ledger ledger;

    CashController(CashInHand cash, Ledger ledger) {
        this.cash = cash;
        this.ledger = ledger;
    }

    /** What each person holds, the largest sum first. */
    @Get("/holders")
    Page<HoldingView> listCashHolders() {
        return new Page<>(cash.all(), null).map(HoldingView::of);
    }

    /** Newest first. */
    @Get("/holders/{id}/entries")
    Page<EntryView> listCashEntries(
            String id, @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return entriesOf(cash.get(id), cursor, limit);
    }

    /** The caller has received this cash. An admin holds it from then on; with an owner it has arrived. */
    @Post("/holders/{id}/hand-overs")
    @Status(HttpStatus.CREATED)
    EntryView recordHandOver(String id, @Body HandOverBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        Caller caller = Caller.current();
        Holder receiver = caller.role().has(Permission.OWN) ? null : caller.asHolder();
        if (receiver != null && receiver.id().equals(id)) {
            throw new Conflict(null, "Whoever receives your cash has to record that");
        }
        String description = caller.actor().name() + (body.note() == null ? "" : ": " + Memo.requireNote(body.note()));
        return EntryView.of(cash.handOver(
                cash.get(id),
                Require.present("amount", body.amount()),
                receiver,
                description,
                Idempotency.operation("hand-over", key)));
    }

    /** What the caller holds. */
    @Get("/own")
    @Allowed(Permission.COLLECT)
    HoldingView getOwnCash() {
        return HoldingView.of(cash.of(Caller.current().asHolder()));
    }

    @Get("/own/entries")
    @Allowed(Permission.COLLECT)
    Page<EntryView> listOwnCashEntries(
            @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return entriesOf(Caller.current().asHolder(), cursor, limit);
    }

    private Page<EntryView> entriesOf(Holder holder, @Nullable String cursor, int limit) {
        return ledger.entries(AccountId.ofCashWith(holder.id()), cursor, limit).map(EntryView::of);
    }
}
