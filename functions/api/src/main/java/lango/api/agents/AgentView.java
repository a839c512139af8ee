package lango.api.agents;

import java.util.List;
import lango.core.agents.Agent;
import lango.core.agents.Statement;
import lango.core.ledger.Account;
import org.jspecify.annotations.Nullable;

record AgentView(
        String id,
        String name,
        @Nullable String phone,
        Agent.Kind kind,
        CommissionBody commission,
        List<String> plans,
        boolean paused,
        Statement statement) {

    static AgentView of(Agent agent, Account account) {
        return new AgentView(
                agent.id(),
                agent.name(),
                agent.phone(),
                agent.kind(),
                CommissionBody.of(agent.commission()),
                agent.plans(),
                agent.paused(),
                Statement.of(account));
    }
}
