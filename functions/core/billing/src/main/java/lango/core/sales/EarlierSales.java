package lango.core.sales;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Duration;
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
import lango.core.store.Deadline;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.PagedTaskHandler;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.Unaudited;
import lango.core.vouchers.Stocks;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import lango.core.vouchers.VoucherUse;
import lango.core.vouchers.Vouchers;
import org.jspecify.annotations.Nullable;

/**
 * Goes once through what was stored before sales and stock were kept. It counts the vouchers that were used by then,
 * files them apart from household lines, and takes stock of each batch. Counting a sale again changes nothing.
 */
@Singleton
public final class EarlierSales implements PagedTaskHandler<EarlierSales.Walk> {
    /** Someone is waiting for their report. The sweep does the rest. */
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(3);

    private static final int LINES_AT_ONCE = 25;

    @Unaudited
    @StoredAs("earlier-voucher-sales")
    public record Progress(boolean done) implements Fact {
        static final Key<Progress> KEY = Key.of(Progress.class, "earlier-voucher-sales");

        @Override
        public Key<Progress> key() {
            return KEY;
        }
    }

    /** Through the lines, and then through the batches. */
    @StoredAs("walk-earlier-vouchers")
    public record Walk(boolean inBatches, @Nullable String cursor) implements Task {}

    private final Facts facts;
    private final Lines lines;
    private final VoucherBatches batches;
    private final Stocks stocks;
    private final SessionHistory history;

    public EarlierSales(Facts facts, Lines lines, VoucherBatches batches, Stocks stocks, SessionHistory history) {
        this.facts = facts;
        this.lines = lines;
        this.batches = batches;
        this.stocks = stocks;
        this.history = history;
    }

    /** Begins the walk unless it has begun. False while it is still under way. */
    public boolean catchUp() {
        Optional<Progress> progress = facts.find(Progress.KEY);
        if (progress.isPresent()) {
            return progress.get().done();
        }
        // An empty installation may yet have an old archive restored into it.
        if (lines.page("", null, 1).items().isEmpty()
                && batches.page(null, 1).items().isEmpty()) {
            return true;
        }
        Deadline.within(TIME_ALLOWED, () -> facts.create(new Progress(false), new Walk(false, null)));
        return facts.find(Progress.KEY).filter(Progress::done).isPresent();
    }

    @Override
    public Optional<Walk> runPage(Walk walk) {
        if (!walk.inBatches()) {
            Page<Line> page = lines.page("", walk.cursor(), LINES_AT_ONCE);
            page.items().stream().filter(Line::isVoucher).forEach(this::refile);
            return Optional.of(new Walk(page.next() == null, page.next()));
        }
        Page<VoucherBatch> page = batches.page(walk.cursor(), 1);
        page.items().stream().filter(VoucherBatch::predatesStock).forEach(stocks::recount);
        if (page.next() != null) {
            return Optional.of(new Walk(true, page.next()));
        }
        facts.edit(Progress.KEY, draft -> draft.set(new Progress(true)));
        return Optional.empty();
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
