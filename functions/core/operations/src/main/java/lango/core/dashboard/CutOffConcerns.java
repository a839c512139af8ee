package lango.core.dashboard;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lango.core.access.Decision;
import lango.core.directory.Directory;
import lango.core.directory.Shelf;
import lango.core.directory.Totals;
import lango.core.lines.Line;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;

/** A few who are cut off are everyday business. A quarter of all subscriptions is a bad month, or a fault. */
@Singleton
public final class CutOffConcerns {

    /** So many are enough to say so, and all that is read. */
    private static final int SAMPLE = 40;

    private final Directory directory;
    private final SettingsStore settings;

    public CutOffConcerns(Directory directory, SettingsStore settings) {
        this.directory = directory;
        this.settings = settings;
    }

    public List<Concern> among(Totals totals) {
        long isolated = totals.isolated() - totals.isolatedVouchers();
        long served = totals.active() - totals.activeVouchers() + isolated;
        List<Concern> concerns = new ArrayList<>();
        if (isLargeShare(isolated, served)) {
            concerns.add(new Concern(Concern.Kind.MANY_ISOLATED, isolated));
        }
        if (isLargeShare(totals.rejected(), served + totals.rejected())) {
            long unpaid = unpaidAmongRejected(totals.rejected());
            if (isLargeShare(unpaid, served + unpaid)) {
                concerns.add(new Concern(Concern.Kind.MANY_REJECTED, totals.rejected()));
            }
        }
        return concerns;
    }

    /** Where isolation is off, those who have not paid are rejected. So is every used-up voucher, which is no concern. */
    private long unpaidAmongRejected(long rejected) {
        Moment moment = settings.now();
        List<Line> sample = directory
                .page(new Directory.Filter("", Set.of(Shelf.REJECTED), null, null, null), null, SAMPLE)
                .items();
        long unpaid = sample.stream()
                .map(Line::requireConnection)
                .filter(connection -> connection.voucher() == null
                        && Decision.decide(connection, moment).hasRunOut())
                .count();
        return sample.isEmpty() ? 0 : rejected * unpaid / sample.size();
    }

    private static boolean isLargeShare(long part, long whole) {
        return part > 0 && 4 * part >= whole;
    }
}
