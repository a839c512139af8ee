package lango.core.connections;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lango.core.money.Money;
import lango.core.plans.Terms;
import lango.core.problems.Conflict;
import lango.core.problems.Require;
import lango.core.settings.Moment;
import org.jspecify.annotations.Nullable;

/**
 * The agreement of a connection that uses first and pays by invoice. Dates are the operator's.
 *
 * @param billingDay of the month; in a shorter month, its last day
 * @param dueDays from the billing day to the due date
 * @param unbilled the plans that it has been on since its last invoice, the present one last
 * @param unpaid its invoices that are still open
 * @param charges one-off ones, for its next invoice
 */
@RecordBuilder
public record Postpaid(
        int billingDay, int dueDays, List<Stint> unbilled, List<Unpaid> unpaid, List<Tariff.Extra> charges)
        implements PostpaidBuilder.With {

    private static final int MAX_CHARGES = 10;

    /**
     * @param price of a month; null until it has been looked up, straight after the stint begins
     * @param paused whether these days are left off the invoice
     */
    public record Stint(
            String plan, LocalDate from, @Nullable Money price, boolean paused) {

        public Stint(String plan, LocalDate from, @Nullable Money price) {
            this(plan, from, price, false);
        }
    }

    /** @param until the day after its last */
    public record Billable(Stint stint, LocalDate until) {

        public long days() {
            return ChronoUnit.DAYS.between(stint.from(), until);
        }
    }

    public record Unpaid(String invoice, LocalDate dueDate) {}

    public Postpaid {
        Require.range("billingDay", billingDay, 1, 31);
        Require.range("dueDays", dueDays, 0, 90);
    }

    public Postpaid(int billingDay, int dueDays, List<Stint> unbilled, List<Unpaid> unpaid) {
        this(billingDay, dueDays, unbilled, unpaid, List.of());
    }

    public Stint present() {
        return unbilled.get(unbilled.size() - 1);
    }

    public LocalDate nextBillingDate() {
        LocalDate from = unbilled.get(0).from();
        LocalDate inSameMonth = billingDateIn(YearMonth.from(from));
        return inSameMonth.isAfter(from)
                ? inSameMonth
                : billingDateIn(YearMonth.from(from).plusMonths(1));
    }

    /** The days of the whole month that the next invoice covers all or part of. */
    public long daysInCycle() {
        LocalDate end = nextBillingDate();
        return ChronoUnit.DAYS.between(billingDateIn(YearMonth.from(end).minusMonths(1)), end);
    }

    /**
     * The end of the earliest due date. The invoice that is yet to be issued counts too, so the cut-off comes even if
     * no sweep ever issues it.
     */
    public Instant serviceUntil(ZoneId zone) {
        LocalDate due = unpaid.stream()
                .map(Unpaid::dueDate)
                .min(Comparator.naturalOrder())
                .orElse(nextBillingDate().plusDays(dueDays));
        return due.plusDays(1).atStartOfDay(zone).toInstant();
    }

    /** Paid time that lasts until {@link #serviceUntil}, with limits that start afresh on each billing day. */
    public PaidTime paidTime(PaidTime current, Moment moment) {
        Terms terms = current.latestTerms();
        // January has every billing day.
        Instant anchor =
                LocalDate.of(2000, 1, billingDay).atStartOfDay(moment.zone()).toInstant();
        PaidTime.Stretch stretch = new PaidTime.Stretch(terms, anchor, serviceUntil(moment.zone()));
        Instant start = terms.period().boundaryAtOrBefore(moment.now(), anchor, moment.zone());
        Instant end = stretch.periodEndAfter(moment.now(), moment.zone());
        Promise promise = stretch.until().equals(current.until()) ? current.promise() : null;
        return current.countedFrom().isBefore(start)
                ? new PaidTime(List.of(stretch), start, end, Usage.NONE, promise)
                : new PaidTime(List.of(stretch), current.countedFrom(), end, current.usage(), promise);
    }

    /** A day belongs to the plan that it ends on. */
    public Postpaid onPlan(String plan, LocalDate today) {
        return beginning(plan, null, present().paused(), today);
    }

    /** The month keeps its price. */
    public Postpaid paused(boolean paused, LocalDate today) {
        return beginning(present().plan(), present().price(), paused, today);
    }

    public Postpaid charging(Tariff.Extra charge) {
        if (charges.size() >= MAX_CHARGES) {
            throw new Conflict(null, "An invoice can have at most " + MAX_CHARGES + " one-off charges");
        }
        return withCharges(Stream.concat(charges.stream(), Stream.of(charge)).toList());
    }

    /** The days to be invoiced before {@code date}. */
    public List<Billable> billable(LocalDate date) {
        return IntStream.range(0, unbilled.size())
                .mapToObj(i -> new Billable(
                        unbilled.get(i),
                        i + 1 < unbilled.size() ? unbilled.get(i + 1).from() : date))
                .filter(each -> !each.stint().paused() && each.days() > 0)
                .toList();
    }

    public boolean hasAnythingToBill(LocalDate date) {
        return !billable(date).isEmpty() || !charges.isEmpty();
    }

    public Postpaid billedTo(LocalDate date) {
        return withUnbilled(List.of(
                        new Stint(present().plan(), date, null, present().paused())))
                .withCharges(List.of());
    }

    public Postpaid owing(Unpaid invoice) {
        return withUnpaid(Stream.concat(unpaid.stream(), Stream.of(invoice)).toList());
    }

    private Postpaid beginning(String plan, @Nullable Money price, boolean paused, LocalDate today) {
        LocalDate from = Collections.max(List.of(today, present().from()));
        Stream<Stint> earlier = unbilled.stream().filter(stint -> stint.from().isBefore(from));
        return withUnbilled(Stream.concat(earlier, Stream.of(new Stint(plan, from, price, paused)))
                .toList());
    }

    private LocalDate billingDateIn(YearMonth month) {
        return month.atDay(Math.min(billingDay, month.lengthOfMonth()));
    }
}
