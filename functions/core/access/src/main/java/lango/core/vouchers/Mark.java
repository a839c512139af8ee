package lango.core.vouchers;

import lango.core.access.Decision;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.lines.Line;
import lango.core.settings.Moment;

/** How one code stands. Its letter is part of the stored format. */
enum Mark {
    UNUSED('.'),
    IN_USE('u'),
    FINISHED('f'),
    EXPIRED('e'),
    /** Revoked before any use, which nothing undoes. */
    RETURNED('r'),
    /** Its connection was deleted, or its login is another's. */
    GONE('g');

    final char letter;

    Mark(char letter) {
        this.letter = letter;
    }

    static Mark of(Line line, String batch, Moment moment) {
        Connection connection = line.connection();
        Voucher voucher = connection == null ? null : connection.voucher();
        if (connection == null || voucher == null || !voucher.batch().equals(batch)) {
            return GONE;
        }
        return switch (voucher.stateAt(moment.now())) {
            case UNUSED -> UNUSED;
            case EXPIRED -> EXPIRED;
            case SPENT -> FINISHED;
            case REVOKED -> voucher.usedAt() == null ? RETURNED : FINISHED;
            case USED -> Decision.decide(connection, moment).hasRunOut() ? FINISHED : IN_USE;
        };
    }
}
