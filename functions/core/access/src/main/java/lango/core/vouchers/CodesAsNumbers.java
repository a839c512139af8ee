package lango.core.vouchers;

import jakarta.inject.Singleton;
import lango.core.customers.TakenNumbers;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.store.Facts;

/** A code of eight digits looks like a customer number. */
@Singleton
public final class CodesAsNumbers implements TakenNumbers {
    private final Facts facts;

    public CodesAsNumbers(Facts facts) {
        this.facts = facts;
    }

    @Override
    public boolean isTaken(String number) {
        return facts.find(Line.key(new Login(number))).isPresent();
    }
}
