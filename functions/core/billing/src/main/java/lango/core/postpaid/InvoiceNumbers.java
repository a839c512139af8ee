package lango.core.postpaid;

import jakarta.inject.Singleton;
import java.util.Locale;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.StoredAs;

/** Numbers invoices from 1 without gaps, as tax offices ask. Receipts have a series of their own. */
@Singleton
public final class InvoiceNumbers {
    @StoredAs("invoice-counter")
    record Counter(long last, boolean receipts) implements Fact {

        static Key<Counter> key(boolean receipts) {
            return Key.of(Counter.class, receipts ? "receipt-counter" : "invoice-counter");
        }

        @Override
        public Key<Counter> key() {
            return key(receipts);
        }
    }

    private final Facts facts;

    public InvoiceNumbers(Facts facts) {
        this.facts = facts;
    }

    /** The same number whenever it is asked for the same invoice. */
    String of(String invoice) {
        return String.format(Locale.ROOT, "INV-%06d", numberOf(invoice, false));
    }

    /** A payment from before receipts had numbers gets one when it is first asked for. */
    public String ofReceipt(String payment) {
        return String.format(Locale.ROOT, "R-%06d", numberOf(payment, true));
    }

    private long numberOf(String document, boolean receipts) {
        return facts.updateOnce(
                Counter.key(receipts),
                document,
                Long.class,
                draft -> draft.set(new Counter(draft.find().map(Counter::last).orElse(0L) + 1, receipts))
                        .last());
    }
}
