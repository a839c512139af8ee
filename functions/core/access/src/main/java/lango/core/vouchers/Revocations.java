package lango.core.vouchers;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.customers.Standing;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.PagedTaskHandler;
import lango.core.store.StoredAs;
import lango.core.store.Task;

/** Voids vouchers that were lost or stolen. */
@Singleton
public final class Revocations implements PagedTaskHandler<Revocations.RevokeUnused> {
    @StoredAs("revoke-vouchers")
    public record RevokeUnused(String batch, int from) implements Task {}

    private final VoucherBatches batches;
    private final Facts facts;
    private final Lines lines;
    private final Stocks stocks;

    public Revocations(VoucherBatches batches, Facts facts, Lines lines, Stocks stocks) {
        this.batches = batches;
        this.facts = facts;
        this.lines = lines;
        this.stocks = stocks;
    }

    /** Whoever has already started one keeps it. */
    public void revokeUnused(String batch) {
        facts.edit(batches.get(batch).key(), draft -> draft.then(new RevokeUnused(batch, 0)));
    }

    /** These end even if they are in use. */
    public void revoke(String batchId, List<String> typed) {
        Require.range("codes", typed.size(), 1, Lists.MAX_PAGE);
        VoucherBatch batch = batches.get(batchId);
        List<String> codes = typed.stream()
                .map(code -> VoucherCode.withoutSeparators(Require.present("codes", code)))
                .toList();
        if (!batch.codes().containsAll(codes)) {
            throw new InvalidInput("codes", "must all belong to this batch");
        }
        codes.forEach(code -> revokeIf(batch, code, voucher -> voucher.topUp() == null, true));
        stocks.recount(batch, codes.stream().distinct().toList());
    }

    @Override
    public Optional<RevokeUnused> runPage(RevokeUnused task) {
        VoucherBatch batch = batches.get(task.batch());
        List<String> codes = batch.codes();
        int end = Math.min(codes.size(), task.from() + Lists.MAX_PAGE);
        List<String> page = codes.subList(task.from(), end);
        page.forEach(code -> revokeIf(batch, code, voucher -> voucher.usedAt() == null, false));
        stocks.recount(batch, page);
        return end == codes.size() ? Optional.empty() : Optional.of(new RevokeUnused(batch.id(), end));
    }

    /** @param alone false in a task that takes stock of its whole page afterwards */
    private void revokeIf(VoucherBatch batch, String code, Predicate<Voucher> wanted, boolean alone) {
        lines.edit(new Login(code), edit -> {
            if (!alone) {
                edit.withhold(Stocks.MarkCode.class);
            }
            // The batch may still be being issued, and must not bring this code to life afterwards.
            Connection connection = requireNonNullElse(edit.line().connection(), batch.connectionFor(code));
            // A used code whose connection was deleted must not come back as an unused one, and be paid back.
            if (edit.line().connection() == null && !edit.line().departures().isEmpty()) {
                return;
            }
            Voucher voucher = connection.voucher();
            if (voucher != null && voucher.batch().equals(batch.id()) && wanted.test(voucher)) {
                edit.setConnection(connection.withStanding(Standing.BANNED).withVoucher(voucher.withRevoked(true)));
            }
        });
    }
}
