package lango.core.connections;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import lango.core.money.Money;
import lango.core.plans.PlanPeriod;
import lango.core.plans.Terms;
import lango.core.problems.Conflict;
import lango.core.settings.Moment;
import lango.core.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The time that a connection has paid for, and its usage in the current period. Periods are worked out from the clock
 * by {@link #asOf}, so nothing has to run when one ends.
 *
 * @param stretches the current one first; there are more only where a purchase had other terms
 * @param countedFrom the start of the current period; the first period counts everything
 * @param promise made since the last renewal
 */
public record PaidTime(
        List<Stretch> stretches,
        Instant countedFrom,
        Instant periodEnd,
        Usage usage,
        @Nullable Promise promise) {
    private static final Instant NEVER = Instant.EPOCH;
    private static final int MAX_STRETCHES = 24;

    /** Periods on the same terms, counted from {@code anchor}. */
    public record Stretch(
            Terms terms,
            Instant anchor,
            Instant until,
            @Nullable Cost cost) {

        public Stretch(Terms terms, Instant anchor, Instant until) {
            this(terms, anchor, until, null);
        }

        private Stretch endingAt(Instant end) {
            return new Stretch(
                    terms,
                    end,
                    end,
                    cost == null ? null : new Cost(cost.each(), Collections.min(List.of(end, cost.until()))));
        }

        Instant periodEndAfter(Instant moment, ZoneId zone) {
            return Collections.min(List.of(until, terms.period().boundaryAfter(moment, anchor, zone)));
        }
    }

    /** What was paid for each period of a stretch. Time after {@code until} was given by staff, and has no price. */
    public record Cost(Money each, Instant until) {

        static @Nullable Cost of(@Nullable Money each, Instant until) {
            return each == null ? null : new Cost(each, until);
        }
    }

    public PaidTime {
        stretches = List.copyOf(stretches);
    }

    public PaidTime(List<Stretch> stretches, Instant countedFrom, Instant periodEnd, Usage usage) {
        this(stretches, countedFrom, periodEnd, usage, null);
    }

    public static PaidTime unpaid(Terms terms) {
        return new PaidTime(List.of(new Stretch(terms, NEVER, NEVER)), NEVER, NEVER, Usage.NONE);
    }

    /** The terms of the current period. */
    public Terms terms() {
        return stretches.get(0).terms();
    }

    /** The terms of the latest purchase, whose plan a renewal continues. */
    public Terms latestTerms() {
        return last().terms();
    }

    /** Null if nothing was ever paid. */
    public @Nullable Instant until() {
        return last().until().equals(NEVER) ? null : last().until();
    }

    /** The end of the paid time plus grace, or of a promise. Null if nothing was ever paid or promised. */
    public @Nullable Instant cutOff(Settings settings) {
        Instant paidFor = endOfGrace(settings);
        return promise != null && (paidFor == null || paidFor.isBefore(promise.until())) ? promise.until() : paidFor;
    }

    private @Nullable Instant endOfGrace(Settings settings) {
        Instant until = until();
        if (until == null || !latestTerms().service().hasGrace()) {
            return until;
        }
        return until.atZone(settings.timeZone()).plusDays(settings.graceDays()).toInstant();
    }

    public boolean isOver(Moment moment) {
        Instant cutOff = cutOff(moment.settings());
        return cutOff == null || !moment.now().isBefore(cutOff);
    }

    /** When the next period that is already paid for begins. */
    public @Nullable Instant nextPeriodStart() {
        return periodEnd.isBefore(last().until()) ? periodEnd : null;
    }

    /** Null without a data limit. */
    public @Nullable Long bytesLeft() {
        Long limit = terms().dataLimitBytes();
        return limit == null ? null : Math.max(0, limit - usage.bytes());
    }

    /** Null without a time limit. */
    public @Nullable Long secondsLeft() {
        Long limit = terms().timeLimitSeconds();
        return limit == null ? null : Math.max(0, limit - usage.seconds());
    }

    public boolean dataUsedUp() {
        return Objects.equals(bytesLeft(), 0L);
    }

    public boolean timeUsedUp() {
        return Objects.equals(secondsLeft(), 0L);
    }

    /** Moves on to the period that the moment falls in, or to the last paid one. Limits start afresh. */
    public PaidTime asOf(Moment moment) {
        if (moment.now().isBefore(periodEnd) || nextPeriodStart() == null) {
            return this;
        }
        Instant within = Collections.min(List.of(moment.now(), last().until().minusSeconds(1)));
        List<Stretch> left = stretches.stream()
                .dropWhile(stretch -> !stretch.until().isAfter(within))
                .toList();
        Stretch current = left.get(0);
        Instant start = current.terms().period().boundaryAtOrBefore(within, current.anchor(), moment.zone());
        return new PaidTime(
                left,
                Collections.max(List.of(start, periodEnd)),
                current.periodEndAfter(within, moment.zone()),
                Usage.NONE,
                promise);
    }

    /** {@link #renewed(Terms, Money, Moment)} at no known price. */
    public PaidTime renewed(Terms terms, Moment moment) {
        return renewed(terms, null, moment);
    }

    /** One more period: added to the old end before the cut-off, and starting afresh after it. */
    public PaidTime renewed(Terms terms, @Nullable Money price, Moment moment) {
        Instant start = freshStart(terms, moment);
        if (start != null) {
            Instant end = terms.period().boundaryAfter(start, start, moment.zone());
            Instant counted = until() == null ? NEVER : moment.now();
            return new PaidTime(List.of(new Stretch(terms, start, end, Cost.of(price, end))), counted, end, Usage.NONE);
        }
        PaidTime renewed = asOf(moment).extended(terms, price, moment).asOf(moment);
        if (!renewed.dataUsedUp() && !renewed.timeUsedUp()) {
            return renewed;
        }
        // Someone who buys while a limit is used up wants the next allowance now.
        PaidTime next = renewed.asOf(moment.at(renewed.periodEnd));
        return new PaidTime(next.stretches, moment.now(), next.periodEnd, Usage.NONE);
    }

    /** When a period that is bought now begins: now, less the promised days that were used. Null if at the old end. */
    public @Nullable Instant freshStart(Terms terms, Moment moment) {
        boolean broken = promise != null
                && !promise.from().equals(endOfGrace(moment.settings()))
                && !moment.now().isBefore(promise.from());
        if (!broken && !isOver(moment)) {
            return null;
        }
        Instant start = moment.now().minus(promise == null ? Duration.ZERO : promise.usedBy(moment.now()));
        // A shorter plan than was promised on must not be over when it is bought.
        return terms.period().boundaryAfter(start, start, moment.zone()).isAfter(moment.now()) ? start : moment.now();
    }

    /** More days before the cut-off, or from now if that has passed, in which case its limits start afresh. */
    public PaidTime promised(int days, Moment moment) {
        boolean over = isOver(moment);
        Instant start = over ? moment.now() : requireNonNull(cutOff(moment.settings()));
        Instant from = promise == null ? start : start.minus(promise.usedBy(start));
        Promise longer =
                new Promise(from, start.atZone(moment.zone()).plusDays(days).toInstant());
        return over
                ? new PaidTime(stretches, moment.now(), periodEnd, Usage.NONE, longer)
                : new PaidTime(stretches, countedFrom, periodEnd, usage, longer);
    }

    /** As {@link #renewed}, but always from the old end, even when that is past the cut-off. */
    public PaidTime extended(Terms terms, Moment moment) {
        return extended(terms, null, moment);
    }

    private PaidTime extended(Terms terms, @Nullable Money price, Moment moment) {
        Stretch last = last();
        PlanPeriod period = terms.period();
        boolean keepsAnchor = period.boundaryAtOrBefore(last.until(), last.anchor(), moment.zone())
                .equals(last.until());
        Instant anchor = keepsAnchor ? last.anchor() : last.until();
        List<Stretch> longer = new ArrayList<>(stretches);
        if (keepsAnchor && last.terms().equals(terms) && Objects.equals(last.cost(), Cost.of(price, last.until()))) {
            longer.remove(longer.size() - 1);
        } else if (longer.size() == MAX_STRETCHES) {
            throw new Conflict(null, "The connection already has " + MAX_STRETCHES + " different plans paid ahead");
        }
        Instant end = period.boundaryAfter(last.until(), anchor, moment.zone());
        longer.add(new Stretch(terms, anchor, end, Cost.of(price, end)));
        return new PaidTime(longer, countedFrom, periodEnd, usage);
    }

    /** An end that staff chose. Periods are counted back from it, and renewals keep its day and time. */
    public PaidTime endingAt(Instant end, Moment moment) {
        PaidTime current = asOf(moment);
        List<Stretch> kept = new ArrayList<>();
        for (Stretch stretch : current.stretches) {
            if (!stretch.until().isBefore(end) || stretch.equals(current.last())) {
                kept.add(stretch.endingAt(end));
                break;
            }
            kept.add(stretch);
        }
        Instant newPeriodEnd = kept.get(0).periodEndAfter(moment.now(), moment.zone());
        boolean revived = until() != null && isOver(moment) && end.isAfter(moment.now());
        return revived
                ? new PaidTime(kept, moment.now(), newPeriodEnd, Usage.NONE)
                : new PaidTime(kept, current.countedFrom, newPeriodEnd, current.usage);
    }

    /** Other terms for the same paid time and usage. */
    public PaidTime replacingTerms(UnaryOperator<Terms> change) {
        return replacingStretches(stretch ->
                new Stretch(change.apply(stretch.terms()), stretch.anchor(), stretch.until(), stretch.cost()));
    }

    /** For a change that moves no end. */
    public PaidTime replacingStretches(UnaryOperator<Stretch> change) {
        return new PaidTime(stretches.stream().map(change).toList(), countedFrom, periodEnd, usage, promise);
    }

    /** Usage reported for a time before this period belongs to one that is over. */
    public PaidTime counting(Usage used, Instant reportedFor) {
        return reportedFor.isBefore(countedFrom)
                ? this
                : new PaidTime(stretches, countedFrom, periodEnd, usage.plus(used), promise);
    }

    private Stretch last() {
        return stretches.get(stretches.size() - 1);
    }
}
