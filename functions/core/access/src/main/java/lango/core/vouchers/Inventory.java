package lango.core.vouchers;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lango.core.problems.InvalidInput;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/**
 * All batches' codes, counted by format.
 *
 * @param holds count the batches that are being made, so that several at once cannot crowd a format together
 */
@Unaudited
@StoredAs("voucher-inventory")
public record Inventory(List<Lot> lots, List<Hold> holds) implements Fact {
    static final Key<Inventory> KEY = Key.of(Inventory.class, "voucher-inventory");
    static final Inventory EMPTY = new Inventory(List.of(), List.of());

    /** Once in a million tries, with room for the rounding of a double. */
    private static final double WORST_ODDS = 1.000_000_001e-6;

    private static final Duration HELD_FOR = Duration.ofMinutes(10);

    public record Lot(CodeFormat format, StockCount count) {}

    public record Hold(String batch, CodeFormat format, int count, Instant until) {}

    StockCount total() {
        return lots.stream().map(Lot::count).reduce(StockCount.NONE, StockCount::plus);
    }

    /** @throws InvalidInput if that many more codes would be too easy to guess */
    Inventory holding(String batch, CodeFormat format, int count, Instant now) {
        Inventory others = new Inventory(
                lots,
                holds.stream()
                        .filter(hold ->
                                hold.until().isAfter(now) && !hold.batch().equals(batch))
                        .toList());
        if (!others.hasRoom(format, count)) {
            int enough = format.length();
            while (enough < CodeFormat.MAX_LENGTH && !others.hasRoom(format.withLength(enough), count)) {
                enough++;
            }
            throw new InvalidInput(
                    "code.length",
                    "is too short: a guess would hit a live code more than once in a million tries. A length of "
                            + enough + " would do");
        }
        Hold hold = new Hold(batch, format, count, now.plus(HELD_FOR));
        return new Inventory(
                lots, Stream.concat(others.holds.stream(), Stream.of(hold)).toList());
    }

    Inventory releasing(String batch) {
        return new Inventory(
                lots, holds.stream().filter(hold -> !hold.batch().equals(batch)).toList());
    }

    Inventory moved(CodeFormat format, StockCount difference) {
        Map<CodeFormat, StockCount> counts = new LinkedHashMap<>();
        lots.forEach(lot -> counts.put(lot.format(), lot.count()));
        counts.merge(format, difference, StockCount::plus);
        return new Inventory(
                counts.entrySet().stream()
                        .map(lot -> new Lot(lot.getKey(), lot.getValue()))
                        .toList(),
                holds);
    }

    private boolean hasRoom(CodeFormat format, int count) {
        double stored = lots.stream()
                .mapToDouble(lot -> lot.count().live() * format.chanceOfHitting(lot.format()))
                .sum();
        double held = holds.stream()
                .mapToDouble(hold -> hold.count() * format.chanceOfHitting(hold.format()))
                .sum();
        return stored + held + count * format.chanceOfHitting(format) <= WORST_ODDS;
    }

    @Override
    public Key<Inventory> key() {
        return KEY;
    }
}
