package lango.core.plans;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.settings.CutOffRulesChanged;
import lango.core.settings.SettingsStore;
import lango.core.store.Draft;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.Query;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Plans {
    public static final int MAX_PLANS = 1000;

    private final Facts facts;
    private final Lists lists;
    private final SettingsStore settings;

    public Plans(Facts facts, Lists lists, SettingsStore settings) {
        this.facts = facts;
        this.lists = lists;
        this.settings = settings;
    }

    public Optional<Plan> find(String id) {
        return Require.isId(id) ? facts.find(Plan.key(id)) : Optional.empty();
    }

    public Plan get(String id) {
        return find(id).orElseThrow(() -> new NotFound("plan", id));
    }

    /** The plan that a connection is on, which it can renew even if the plan was deleted. */
    public Optional<Plan> findHeld(String id) {
        return find(id).or(() -> facts.find(DeletedPlan.key(id)).map(DeletedPlan::plan));
    }

    public Plan getHeld(String id) {
        return findHeld(id).orElseThrow(() -> new NotFound("plan", id));
    }

    /** The plan that a request's {@code plan} field names. */
    public Plan named(@Nullable String id) {
        return find(Require.id("plan", id))
                .orElseThrow(
                        () -> new InvalidInput("plan", "must be an existing plan, and there is no \"" + id + "\""));
    }

    public List<Plan> all() {
        return lists.all(Plan.class, Query.partition(Plan.PARTITION));
    }

    /** Connections keep the terms that they bought until {@link #applyToEveryone}. */
    public Plan save(Plan plan) {
        if (plan.price().signum() > 0) {
            plan.price().requirePayable("price", settings.current().currency());
        }
        plan.addressRanges().forEach(range -> settings.current().isolation().requireApartFrom("addressRanges", range));
        return facts.update(plan.key(), draft -> {
            if (draft.find().isEmpty() && all().size() >= MAX_PLANS) {
                throw new Conflict(null, "There can be at most " + MAX_PLANS + " plans");
            }
            boolean cheaper = draft.find()
                    .filter(old -> old.unpriced() || old.price().compareTo(plan.price()) > 0)
                    .isPresent();
            if (cheaper && !plan.unpriced() && settings.current().billing().spendBalance()) {
                // Balances that were too low may cover it now.
                draft.later(new CutOffRulesChanged(null));
            }
            return draft.set(plan);
        });
    }

    public void delete(Plan plan) {
        DeletedPlan kept = new DeletedPlan(plan);
        facts.edit(kept.key(), draft -> draft.set(kept));
        facts.edit(plan.key(), Draft::delete);
    }

    public void applyToEveryone(String id) {
        facts.edit(get(id).key(), draft -> draft.then(new ApplyPlan(id, null)));
    }
}
