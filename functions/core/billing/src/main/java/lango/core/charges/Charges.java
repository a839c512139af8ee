package lango.core.charges;

import jakarta.inject.Singleton;
import java.util.List;
import lango.core.connections.Connection;
import lango.core.connections.Postpaid;
import lango.core.connections.Tariff;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.pricing.Price;
import lango.core.secrets.RandomText;
import lango.core.settings.Settings;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;

@Singleton
public final class Charges implements TaskHandler<Charges.Book> {

    /** A one-off charge is to go into the ledger. */
    @StoredAs("book-charge")
    public record Book(String id, AccountId account, Login login, Price price) implements Task {}

    private final Lines lines;
    private final Ledger ledger;

    public Charges(Lines lines, Ledger ledger) {
        this.lines = lines;
        this.ledger = ledger;
    }

    /** From the next renewal, or the next invoice. */
    public void setTariff(Login login, Tariff tariff) {
        lines.edit(login, edit -> {
            tariff.requirePayable(edit.moment().settings().currency());
            edit.setConnection(edit.connection().withTariff(tariff.equals(Tariff.NONE) ? null : tariff));
        });
    }

    /**
     * Once for each {@code operation}. A postpaid connection gets it on its next invoice: as a debt at once, it would
     * keep an invoice open that was paid in full.
     */
    public void add(Login login, Tariff.Extra charge, String operation) {
        lines.updateOnce(login, "charge#" + operation, Money.class, edit -> {
            Settings settings = edit.moment().settings();
            charge.amount().requirePayable("amount", settings.currency());
            Connection connection = edit.connection();
            if (connection.postpaid() == null) {
                Price.Part part = new Price.Part(Price.Kind.CHARGE, charge.name(), charge.amount());
                Price price = Price.taxed(List.of(part), settings.billing().tax(), settings.currency());
                edit.then(new Book(RandomText.id(), AccountId.of(login, connection), login, price));
            } else {
                edit.setConnection(connection.withPostpaid(connection.postpaid().charging(charge)));
            }
            return charge.amount();
        });
    }

    /** Takes back the charges that wait for a postpaid connection's next invoice. */
    public void dropWaiting(Login login) {
        lines.edit(login, edit -> {
            Postpaid agreement = edit.connection().postpaid();
            if (agreement != null) {
                edit.setConnection(edit.connection().withPostpaid(agreement.withCharges(List.of())));
            }
        });
    }

    @Override
    public void run(Book task) {
        Price price = task.price();
        Memo memo = Memo.of(Memo.Kind.CHARGE, price.parts().get(0).name())
                .withLogin(task.login())
                .withPrice(price.ifItemised());
        ledger.post(
                task.account(),
                "charge#" + task.id(),
                LedgerEntry.class,
                posting -> posting.add(price.total().negated(), memo));
    }
}
