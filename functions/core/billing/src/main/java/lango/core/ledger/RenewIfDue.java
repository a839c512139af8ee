package lango.core.ledger;

import lango.core.net.Login;
import lango.core.store.StoredAs;
import lango.core.store.Task;

/**
 * The connection's automatic renewal may be due, and its balance may cover it.
 *
 * @param imported whether it is an import that raised the balance
 */
@StoredAs("renew-if-due")
public record RenewIfDue(Login login, boolean imported) implements Task {

    public RenewIfDue(Login login) {
        this(login, false);
    }
}
