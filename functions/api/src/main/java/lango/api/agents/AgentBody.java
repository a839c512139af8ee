package lango.api.agents;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lango.core.agents.Agent;
import org.jspecify.annotations.Nullable;

/**
 * @param plans those of which it may make vouchers from its deposit; none means every hotspot plan with a price
 * @param paused keeps it from getting new batches
 */
record AgentBody(
        String name,
        @Nullable String phone,
        Agent.Kind kind,
        @Nullable CommissionBody commission,
        @Nullable List<String> plans,
        @Nullable Boolean paused) {

    static AgentBody of(Agent agent) {
        return new AgentBody(
                agent.name(),
                agent.phone(),
                agent.kind(),
                CommissionBody.of(agent.commission()),
                agent.plans(),
                agent.paused());
    }

    Agent agent(String id) {
        return new Agent(
                id,
                name,
                phone,
                kind,
                requireNonNullElse(commission, new CommissionBody(null, null)).commission(),
                requireNonNullElse(plans, List.of()),
                Boolean.TRUE.equals(paused));
    }
}
