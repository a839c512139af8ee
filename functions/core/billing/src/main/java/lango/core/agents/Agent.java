package lango.core.agents;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Currency;
import java.util.List;
import lango.core.ledger.AccountId;
import lango.core.plans.Plan;
import lango.core.plans.Service;
import lango.core.problems.Conflict;
import lango.core.problems.Require;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.vouchers.Outlet;
import org.jspecify.annotations.Nullable;

/**
 * A shop that sells vouchers.
 *
 * @param plans those of which it may make vouchers from its deposit; none means every hotspot plan with a price
 * @param paused whether it is kept from getting new batches
 */
@StoredAs("agent")
public record Agent(
        String id,
        String name,
        @Nullable String phone,
        Kind kind,
        Commission commission,
        List<String> plans,
        boolean paused)
        implements Fact {

    static final String PARTITION = "agents";

    public enum Kind {
        /** Takes printed batches, and owes for each code once it is used. */
        @JsonProperty("consignment")
        CONSIGNMENT,
        /** Pays ahead, and each batch is taken from that. */
        @JsonProperty("deposit")
        DEPOSIT
    }

    public Agent {
        Require.text("name", name, 100);
        Require.optionalText("phone", phone, 32);
        Require.present("kind", kind);
        plans = Require.entries("plans", plans, Commission.MAX_PLANS);
        plans.forEach(plan -> Require.id("plans", plan));
    }

    static Key<Agent> key(String id) {
        return Key.of(Agent.class, PARTITION, id);
    }

    public AccountId account() {
        return AccountId.ofAgent(id);
    }

    /** By itself. Staff can give it any plan. */
    public boolean mayMake(Plan plan) {
        return kind == Kind.DEPOSIT
                && plan.price().signum() > 0
                && (plans.isEmpty() ? plan.terms().service() == Service.HOTSPOT : plans.contains(plan.id()));
    }

    Outlet outletFor(Plan plan, Currency currency) {
        if (paused) {
            throw new Conflict("agent", "The agent " + name + " is paused, and gets no new vouchers");
        }
        return new Outlet(id, commission.on(plan.requirePriced(), currency), kind == Kind.DEPOSIT);
    }

    @Override
    public Key<Agent> key() {
        return key(id);
    }
}
