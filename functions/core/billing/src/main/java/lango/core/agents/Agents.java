package lango.core.agents;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.Query;

/** An agent is paused and never deleted, because sales and its ledger name it. */
@Singleton
public final class Agents {
    private static final int MAX_AGENTS = 500;

    private final Facts facts;
    private final Lists lists;
    private final SettingsStore settings;

    public Agents(Facts facts, Lists lists, SettingsStore settings) {
        this.facts = facts;
        this.lists = lists;
        this.settings = settings;
    }

    public Optional<Agent> find(String id) {
        return Require.isId(id) ? facts.find(Agent.key(id)) : Optional.empty();
    }

    public Agent get(String id) {
        return find(id).orElseThrow(() -> new NotFound("agent", id));
    }

    /** The agent that a request's {@code agent} field names. */
    public Agent named(String id) {
        return find(Require.id("agent", id))
                .orElseThrow(
                        () -> new InvalidInput("agent", "must be an existing agent, and there is no \"" + id + "\""));
    }

    /** By name. */
    public List<Agent> all() {
        return lists.all(Agent.class, Query.partition(Agent.PARTITION)).stream()
                .sorted(Comparator.comparing(Agent::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Asking again with the same id gives the same agent. */
    public Agent create(Agent agent) {
        if (all().size() >= MAX_AGENTS) {
            throw new Conflict(null, "There can be at most " + MAX_AGENTS + " agents");
        }
        return facts.create(checked(agent)) ? agent : get(agent.id());
    }

    /** Batches that exist keep their terms. */
    public Agent change(String id, UnaryOperator<Agent> change) {
        return facts.update(
                get(id).key(),
                draft -> draft.set(checked(change.apply(draft.find().orElseThrow()))));
    }

    private Agent checked(Agent agent) {
        agent.commission().perPlan().forEach((plan, sum) -> {
            if (sum.signum() > 0) {
                sum.requirePayable(
                        "commission.perPlan." + plan, settings.current().currency());
            }
        });
        return agent;
    }
}
