package lango.core.directory;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.lines.Line;
import lango.core.settings.Moment;

/** Where a connection is listed and counted. Lists only: nothing is decided by it. */
public enum Shelf {
    ACTIVE,
    /** Active, with the cut-off less than a week away. */
    EXPIRING,
    ISOLATED,
    REJECTED;

    static final Duration WEEK = Duration.ofDays(7);

    /** Empty without a connection, and for a voucher that nobody has used. */
    public static Optional<Shelf> of(Line line, Moment moment) {
        if (!line.isListed()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (Decision.decide(line.connection(), moment).level()) {
                    case ACTIVE ->
                        expiringFrom(line, moment)
                                        .filter(from -> !from.isAfter(moment.now()))
                                        .isPresent()
                                ? EXPIRING
                                : ACTIVE;
                    case ISOLATED -> ISOLATED;
                    case REJECTED -> REJECTED;
                });
    }

    public static Set<Shelf> with(Access.Level access) {
        return switch (access) {
            case ACTIVE -> EnumSet.of(ACTIVE, EXPIRING);
            case ISOLATED -> EnumSet.of(ISOLATED);
            case REJECTED -> EnumSet.of(REJECTED);
        };
    }

    /** A voucher is meant to run out, so it is never expiring. */
    static Optional<Instant> expiringFrom(Line line, Moment moment) {
        return (Decision.decide(line.connection(), moment) instanceof Access.Active active
                        && active.connection().voucher() == null)
                ? Optional.ofNullable(active.cutOff()).map(cutOff -> cutOff.minus(WEEK))
                : Optional.empty();
    }

    String list(boolean ofVouchers) {
        return (ofVouchers ? "voucher-shelf#" : "shelf#") + name().toLowerCase(Locale.ROOT);
    }
}
