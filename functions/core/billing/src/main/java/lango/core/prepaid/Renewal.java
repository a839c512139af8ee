package lango.core.prepaid;

import java.util.List;
import java.util.stream.IntStream;
import lango.core.connections.Connection;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.ledger.Posting;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.pricing.Price;
import lango.core.settings.Settings;
import org.jspecify.annotations.Nullable;

/** One period of a plan for a connection, at a price. */
public record Renewal(Login login, ConnectionId holder, Plan plan, Price price) {

    static Renewal of(Login login, Connection connection, Plan plan, Settings settings) {
        return new Renewal(login, connection.idAt(login), plan, Price.of(plan, connection, settings));
    }

    /** Charges for it. The connection gets it straight after the posting is written. */
    public LedgerEntry charge(Posting posting, @Nullable String payment) {
        Memo memo = Memo.of(Memo.Kind.RENEWAL, plan.name())
                .withLogin(login)
                .withHolder(holder.storedBeside(login))
                .withPayment(payment)
                .withPrice(price.ifItemised());
        LedgerEntry charge = posting.add(price.total().negated(), memo);
        posting.then(new GrantPeriod(charge, plan.terms()));
        return charge;
    }

    public List<LedgerEntry> charge(Posting posting, int periods, @Nullable String payment) {
        return IntStream.range(0, periods)
                .mapToObj(each -> charge(posting, payment))
                .toList();
    }
}
