package lango.core.lines;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lango.core.access.Decision;
import lango.core.net.Login;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Draft;
import lango.core.store.DueHandler;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import org.jspecify.annotations.Nullable;

/** Every change to a line goes through here, so that no {@link LineRule} can be forgotten. */
@Singleton
public final class Lines implements DueHandler<Line> {
    private final Facts facts;
    private final Lists lists;
    private final SettingsStore settings;
    private final List<LineRule> rules;

    public Lines(Facts facts, Lists lists, SettingsStore settings, List<LineRule> rules) {
        this.facts = facts;
        this.lists = lists;
        this.settings = settings;
        this.rules = rules;
    }

    /** An empty line for a login that nothing is known about. */
    public Line read(Login login) {
        return facts.find(Line.key(login)).orElse(Line.empty(login));
    }

    /** The lines that have a connection, by login, except unused vouchers. */
    public Page<Line> page(String loginPrefix, @Nullable String cursor, int limit) {
        return lists.page(
                Line.class,
                Query.sharded(Index.LIST, Line.LIST)
                        .andShardsOf(Line.VOUCHER_LIST)
                        .startingWith(loginPrefix),
                cursor,
                limit);
    }

    /** {@link #page} without vouchers, but for those that were last written before they had a list of their own. */
    public Page<Line> households(String loginPrefix, @Nullable String cursor, int limit) {
        return lists.page(Line.class, Query.sharded(Index.LIST, Line.LIST).startingWith(loginPrefix), cursor, limit);
    }

    public Page<Line> usedVouchers(String loginPrefix, @Nullable String cursor, int limit) {
        return lists.page(
                Line.class, Query.sharded(Index.LIST, Line.VOUCHER_LIST).startingWith(loginPrefix), cursor, limit);
    }

    public Page<Line> onPlan(String plan, @Nullable String cursor, int limit) {
        return lists.page(Line.class, Query.sharded(Index.LOOKUP, Line.onPlan(plan)), cursor, limit);
    }

    /** Returns the line as it was written. */
    public Line edit(Login login, Consumer<LineEdit> change) {
        return update(login, edit -> {
                    change.accept(edit);
                    return edit;
                })
                .line();
    }

    public <R> R update(Login login, Function<LineEdit, R> change) {
        return facts.update(Line.key(login), underRules(login, change));
    }

    /** For a line that was read together with other facts. */
    public <R> R update(Facts.Snapshot snapshot, Login login, Function<LineEdit, R> change) {
        return snapshot.update(Line.key(login), underRules(login, change));
    }

    /** See {@link Facts#updateOnce}. */
    public <R> R updateOnce(Login login, String operation, Class<R> resultType, Function<LineEdit, R> change) {
        return facts.updateOnce(Line.key(login), operation, resultType, underRules(login, change));
    }

    /** For an operation that was asked for under the login {@code askedAt}, whose connection has {@code login} by now. */
    public <R> R updateOnce(
            Login login, Login askedAt, String operation, Class<R> resultType, Function<LineEdit, R> change) {
        return facts.updateOnce(
                Line.key(login), Line.key(askedAt).item(), operation, resultType, underRules(login, change));
    }

    /** What {@link #updateOnce} returned, if it has happened. */
    public <R> Optional<R> resultOf(Login login, Login askedAt, String operation, Class<R> resultType) {
        return facts.resultOf(Line.key(login), Line.key(askedAt).item(), operation, resultType);
    }

    /** The expiry sweep: the rules do whatever the clock now calls for. */
    @Override
    public void onDue(Line line) {
        edit(line.login(), edit -> {});
    }

    private <R> Function<Draft<Line>, R> underRules(Login login, Function<LineEdit, R> change) {
        return draft -> {
            LineEdit edit = new LineEdit(login, draft, settings.now());
            R result = change.apply(edit);
            rules.forEach(rule -> rule.afterChange(edit));
            edit.change(line -> line.withReviewAt(nextReview(line, edit.moment())));
            if (!edit.line().isWorthKeeping()) {
                draft.delete();
            } else if (!edit.line().equals(edit.before())) {
                draft.set(edit.line());
            }
            return result;
        };
    }

    private @Nullable Instant nextReview(Line line, Moment moment) {
        Optional<Instant> change =
                Optional.ofNullable(line.connection()).flatMap(connection -> Decision.nextChange(connection, moment));
        return Stream.concat(change.stream(), rules.stream().flatMap(rule -> rule.nextReview(line, moment).stream()))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
