package lango.core.vouchers;

import java.time.Instant;
import java.util.Map;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * How each of a batch's codes stands, so that a list of batches need not read their lines.
 *
 * @param marks the letter of each code's {@link Mark}, in the order of issue
 */
@Unaudited
@StoredAs("voucher-stock")
public record Stock(String batch, String marks, @Nullable Instant useBy) implements Fact {

    static Key<Stock> key(String batch) {
        return Key.of(Stock.class, "voucher-stock#" + batch);
    }

    static Stock untouched(VoucherBatch batch) {
        return new Stock(
                batch.id(),
                Character.toString(Mark.UNUSED.letter).repeat(batch.codes().size()),
                batch.useBy());
    }

    /** A returned code stays so even if its connection is deleted, so that it is paid back only once. */
    Stock marking(Map<Integer, Mark> places) {
        char[] letters = marks.toCharArray();
        places.forEach((place, mark) -> {
            if (letters[place] != Mark.RETURNED.letter) {
                letters[place] = mark.letter;
            }
        });
        return new Stock(batch, new String(letters), useBy);
    }

    StockCount count() {
        return new StockCount(
                count(Mark.UNUSED),
                count(Mark.IN_USE),
                count(Mark.FINISHED),
                count(Mark.EXPIRED) + count(Mark.RETURNED) + count(Mark.GONE));
    }

    long count(Mark mark) {
        return marks.chars().filter(letter -> letter == mark.letter).count();
    }

    @Override
    public Key<Stock> key() {
        return key(batch);
    }

    @Override
    public @Nullable Instant dueAt() {
        return count(Mark.UNUSED) > 0 ? useBy : null;
    }
}
