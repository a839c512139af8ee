package lango.core.sales;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.sessions.Handle;
import lango.core.sessions.PastSession;
import lango.core.sessions.Session;
import lango.core.sessions.SessionHistory;
import lango.core.store.Backfill;
import lango.core.store.Lists;
import lango.core.vouchers.Stocks;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import lango.core.vouchers.VoucherUse;
import lango.core.vouchers.Vouchers;

/**
 * Counts the vouchers that were used before sales were kept, files them apart from household lines, and takes stock of
 * each batch. Counting a sale again changes nothing.
 */
@Singleton
public final class EarlierSales implements Backfill.Step {

    private final Lines lines;
    private final VoucherBatches batches;
    private final Stocks stocks;
    private final SessionHistory history;

    public EarlierSales(Lines lines, VoucherBatches batches, Stocks stocks, SessionHistory history) {

        this.lines = lines;
        this.batches = batches;
        this.stocks = stocks;
        this.history = history;
    }

    @Override
    public void fill(Backfill.Batch batch) {
        batch.of(Line.class).stream()
                .filter(line -> line.isVoucher() && line.isListed())
                .forEach(this::refile);
        batch.of(VoucherBatch.class).stream()
                .filter(VoucherBatch::predatesStock)
                .forEach(stocks::recount);
    }

    private void refile(Line line) {
        boolean uncounted = wasSoldUncounted(line.requireConnection());
        Optional<Handle> first = uncounted ? firstSessionOf(line).map(Session::handle) : Optional.empty();
        lines.edit(line.login(), edit -> {
            Connection connection = edit.line().connection();
            Voucher voucher = connection == null ? null : connection.voucher();
            if (connection == null || voucher == null) {
                return;
            }
            // The review leaves a task, and so writes the line into the vouchers' own list.
            edit.review();
            if (uncounted
                    && voucher.usedAt() != null
                    && !edit.isPending(Vouchers.TopUp.class)
                    && !edit.isPending(VoucherUse.class)) {
                edit.then(new VoucherUse(
                        line.login(),
                        voucher.batch(),
                        connection.terms().plan(),
                        voucher.usedAt(),
                        first.map(handle -> handle.router().name()).orElse(null),
                        first.map(Handle::mac).orElse(null),
                        null));
            }
        });
    }

    private boolean wasSoldUncounted(Connection connection) {
        Voucher voucher = requireNonNull(connection.voucher());
        Instant usedAt = voucher.usedAt();
        if (usedAt == null || !voucher.isForSale()) {
            return false;
        }
        if (voucher.isFromABatch()) {
            return batches.find(voucher.batch())
                    .filter(VoucherBatch::predatesStock)
                    .isPresent();
        }
        // A login counts an imported code's period from that moment. An import that finds it used counts back from its
        // end.
        return voucher.topUp() != null
                || connection.paid().stretches().get(0).anchor().equals(usedAt);
    }

    private Optional<Session> firstSessionOf(Line line) {
        Stream<Session> ended = history.endedOf(List.of(line.connectionId()), null, Lists.MAX_PAGE).items().stream()
                .map(PastSession::session);
        return Stream.concat(ended, line.sessions().stream()).min(Comparator.comparing(Session::startedAt));
    }
}
