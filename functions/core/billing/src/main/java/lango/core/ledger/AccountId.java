package lango.core.ledger;

import lango.core.connections.Connection;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import org.jspecify.annotations.Nullable;

/**
 * Whose money it is: a customer's, that of a connection that has no customer, or a book's. Exactly one is set.
 *
 * @param login the one that the connection was created under, which with {@code turn} is its {@link ConnectionId}
 * @param book names an account that is no subscriber's: an agent's, or the cash that one of the staff holds
 */
public record AccountId(
        @Nullable String customer,
        @Nullable Login login,
        int turn,
        @Nullable String book) implements ConnectionId.Bearer {

    public AccountId(@Nullable String customer, @Nullable Login login, int turn) {
        this(customer, login, turn, null);
    }

    public AccountId(@Nullable String customer, @Nullable Login login) {
        this(customer, login, 0);
    }

    public static AccountId ofCustomer(String customer) {
        return new AccountId(customer, null);
    }

    public static AccountId ofAgent(String agent) {
        return new AccountId(null, null, 0, "agent#" + agent);
    }

    public static AccountId ofCashWith(String holder) {
        return new AccountId(null, null, 0, "cash#" + holder);
    }

    public static AccountId ofLogin(Login login) {
        return new AccountId(null, login);
    }

    public static AccountId ofConnection(ConnectionId id) {
        return new AccountId(null, id.login(), id.turn());
    }

    public static AccountId of(Login login, @Nullable Connection connection) {
        String customer = connection == null ? null : connection.customerId();
        return customer == null
                ? ofConnection(ConnectionId.of(login, connection == null ? null : connection.id()))
                : ofCustomer(customer);
    }

    @Override
    public @Nullable ConnectionId connectionId() {
        return login == null ? null : new ConnectionId(login, turn);
    }

    @Override
    public String toString() {
        if (book != null) {
            return book;
        }
        return customer == null ? "login#" + connectionId() : "customer#" + customer;
    }
}
