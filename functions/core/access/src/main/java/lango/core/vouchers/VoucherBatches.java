package lango.core.vouchers;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.PagedTaskHandler;
import lango.core.store.Query;
import org.jspecify.annotations.Nullable;

@Singleton
public final class VoucherBatches implements PagedTaskHandler<IssueVouchers> {
    /** As many as one request can store before it has to answer. */
    private static final int MAX_COUNT = 1000;

    public record Issued(String code, Voucher voucher) {}

    private final Facts facts;
    private final Lists lists;
    private final Lines lines;
    private final Clock clock;
    private final Stocks stocks;

    public VoucherBatches(Facts facts, Lists lists, Lines lines, Clock clock, Stocks stocks) {
        this.facts = facts;
        this.lists = lists;
        this.lines = lines;
        this.clock = clock;
        this.stocks = stocks;
    }

    public Optional<VoucherBatch> find(String id) {
        return Require.isId(id) ? facts.find(VoucherBatch.key(id)) : Optional.empty();
    }

    public VoucherBatch get(String id) {
        return find(id).orElseThrow(() -> new NotFound("voucher batch", id));
    }

    /** By id, from one call. */
    public Map<String, VoucherBatch> findAll(List<String> ids) {
        Facts.Snapshot read = facts.readAll(ids.stream().map(VoucherBatch::key).toList());
        return ids.stream()
                .distinct()
                .flatMap(id -> read.find(VoucherBatch.key(id)).stream())
                .collect(Collectors.toMap(VoucherBatch::id, batch -> batch));
    }

    /** The latest first. */
    public Page<VoucherBatch> ofAgent(String agent, @Nullable String cursor, int limit) {
        return lists.page(
                VoucherBatch.class,
                Query.of(Index.LOOKUP, VoucherBatch.listOf(agent)).newestFirst(),
                cursor,
                limit);
    }

    /** The latest first. */
    public Page<VoucherBatch> page(@Nullable String cursor, int limit) {
        return lists.page(
                VoucherBatch.class, Query.of(Index.LIST, VoucherBatch.LIST).newestFirst(), cursor, limit);
    }

    /** Asking again with the same {@code id} gives the same batch. */
    public VoucherBatch issue(String id, Plan plan, int count, @Nullable Instant useBy) {
        requireIssuable(count, useBy);
        String codes =
                Stream.generate(VoucherCode::random).distinct().limit(count).collect(Collectors.joining(" "));
        return store(new VoucherBatch(id, plan, new Secret(codes), useBy, clock.instant()));
    }

    public void requireIssuable(int count, @Nullable Instant useBy) {
        Require.range("count", count, 1, MAX_COUNT);
        if (useBy != null && !useBy.isAfter(clock.instant())) {
            throw new InvalidInput("useBy", "must be in the future");
        }
    }

    /** Brings its codes to life. Of two batches with one id, the first stands. */
    public VoucherBatch store(VoucherBatch batch) {
        return facts.create(batch, new IssueVouchers(batch.id(), 0)) ? batch : get(batch.id());
    }

    /** In the order of issue, without any whose connection was deleted. */
    public Page<Issued> vouchers(VoucherBatch batch, @Nullable String cursor, int limit) {
        Require.range("limit", limit, 1, Lists.MAX_PAGE);
        List<String> all = batch.codes();
        if (cursor != null && !cursor.matches("\\d{1,4}")) {
            throw Page.badCursor();
        }
        int start = cursor == null ? 0 : Math.min(all.size(), Integer.parseInt(cursor));
        int end = Math.min(all.size(), start + limit);
        List<String> codes = all.subList(start, end);
        Facts.Snapshot snapshot = facts.readAll(
                codes.stream().map(code -> Line.key(new Login(code))).toList());
        List<Issued> issued = codes.stream()
                .flatMap(code -> snapshot
                        .find(Line.key(new Login(code)))
                        .map(Line::connection)
                        .map(Connection::voucher)
                        .filter(voucher -> voucher.batch().equals(batch.id()))
                        .map(voucher -> new Issued(code, voucher))
                        .stream())
                .toList();
        return new Page<>(issued, end == all.size() ? null : Integer.toString(end));
    }

    public List<String> unusedCodes(VoucherBatch batch) {
        return Page.each(cursor -> vouchers(batch, cursor, Lists.MAX_PAGE))
                .filter(issued -> issued.voucher().isUsableAt(clock.instant()))
                .map(Issued::code)
                .toList();
    }

    @Override
    public Optional<IssueVouchers> runPage(IssueVouchers task) {
        VoucherBatch batch = get(task.batch());
        if (task.from() == 0) {
            stocks.open(batch);
        }
        List<String> codes = batch.codes();
        int end = Math.min(codes.size(), task.from() + Lists.MAX_PAGE);
        for (String code : codes.subList(task.from(), end)) {
            lines.edit(new Login(code), edit -> {
                if (edit.line().connection() == null) {
                    edit.setConnection(batch.connectionFor(code));
                }
            });
        }
        return end == codes.size() ? Optional.empty() : Optional.of(new IssueVouchers(batch.id(), end));
    }
}
