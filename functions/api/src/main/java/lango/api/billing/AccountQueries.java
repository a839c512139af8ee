package lango.api.billing;

import jakarta.inject.Singleton;
import lango.api.connections.NamedLogins;
import lango.core.ledger.AccountId;
import lango.core.payments.Destinations;
import org.jspecify.annotations.Nullable;

/** The account that {@code ?customer=} or {@code ?login=} names. */
@Singleton
final class AccountQueries {
    private final Destinations destinations;
    private final NamedLogins logins;

    AccountQueries(Destinations destinations, NamedLogins logins) {
        this.destinations = destinations;
        this.logins = logins;
    }

    AccountId of(@Nullable String customer, @Nullable String login) {
        return destinations.account(customer, login == null ? null : logins.inPath(login));
    }
}
