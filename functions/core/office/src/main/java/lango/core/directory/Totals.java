package lango.core.directory;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import lango.core.sessions.DayTraffic;
import lango.core.settings.Moment;

/**
 * Counts of connections and their traffic, or a difference between two such.
 *
 * @param online logins with a live session, also those that have no connection
 * @param active includes the expiring ones
 * @param activeVouchers how many of the active ones are vouchers, and likewise the next
 */
public record Totals(
        long online,
        long active,
        long expiring,
        long isolated,
        long rejected,
        List<DayTraffic> traffic,
        long activeVouchers,
        long isolatedVouchers) {
    static final Totals ZERO = new Totals(0, 0, 0, 0, 0, List.of());

    public Totals(long online, long active, long expiring, long isolated, long rejected, List<DayTraffic> traffic) {
        this(online, active, expiring, isolated, rejected, traffic, 0, 0);
    }

    /** Traffic that a card forgets has still happened. */
    static Totals between(Card before, Card after) {
        ToLongFunction<Predicate<Card>> change =
                counts -> (counts.test(after) ? 1L : 0L) - (counts.test(before) ? 1L : 0L);
        return new Totals(
                change.applyAsLong(Card::online),
                change.applyAsLong(card -> card.shelf() == Shelf.ACTIVE || card.shelf() == Shelf.EXPIRING),
                change.applyAsLong(card -> card.shelf() == Shelf.EXPIRING),
                change.applyAsLong(card -> card.shelf() == Shelf.ISOLATED),
                change.applyAsLong(card -> card.shelf() == Shelf.REJECTED),
                after.traffic().stream()
                        .map(day -> day.minus(DayTraffic.on(day.day(), before.traffic())))
                        .filter(day -> !day.isZero())
                        .toList(),
                change.applyAsLong(card -> card.voucher() && card.shelf() == Shelf.ACTIVE),
                change.applyAsLong(card -> card.voucher() && card.shelf() == Shelf.ISOLATED));
    }

    /** Every one of the days up to today, with zeros where there was no traffic. */
    public static List<DayTraffic> lastDays(List<DayTraffic> traffic, int count, Moment moment) {
        LocalDate tomorrow = moment.today().plusDays(1);
        return tomorrow.minusDays(count)
                .datesUntil(tomorrow)
                .map(day -> DayTraffic.on(day, traffic))
                .toList();
    }

    Totals plus(Totals other) {
        return new Totals(
                online + other.online,
                active + other.active,
                expiring + other.expiring,
                isolated + other.isolated,
                rejected + other.rejected,
                DayTraffic.merged(traffic, other.traffic, DayTraffic::plus),
                activeVouchers + other.activeVouchers,
                isolatedVouchers + other.isolatedVouchers);
    }

    Totals withTrafficFrom(LocalDate first) {
        return new Totals(
                online,
                active,
                expiring,
                isolated,
                rejected,
                traffic.stream().filter(day -> !day.day().isBefore(first)).toList(),
                activeVouchers,
                isolatedVouchers);
    }
}
