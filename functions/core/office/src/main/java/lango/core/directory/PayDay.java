package lango.core.directory;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Optional;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.store.Fact;
import lango.core.store.Index;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.Query;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/** Lists a connection by when it must next be paid for. It is kept with the card, whose own two indexes are taken. */
@Unaudited
@StoredAs("pay-day")
public record PayDay(Login login, Instant at) implements Fact {
    private static final String LIST = "pay-days";

    /** Empty for a voucher, which is meant to run out. One that was never paid for has been due since it was made. */
    public static Optional<PayDay> of(Line line) {
        return Optional.ofNullable(line.connection())
                .filter(connection -> connection.voucher() == null)
                .map(connection -> new PayDay(
                        line.login(), requireNonNullElse(connection.paid().until(), connection.createdAt())));
    }

    public static Query upTo(Instant last) {
        return Query.sharded(Index.LIST, LIST).between("", Listing.sortable(last));
    }

    static Key<PayDay> key(Login login) {
        return Key.of(PayDay.class, "pay-day#" + login);
    }

    @Override
    public Key<PayDay> key() {
        return key(login);
    }

    @Override
    public Listing listing() {
        return Listing.sharded(LIST, Listing.sortable(at) + " " + login);
    }
}
