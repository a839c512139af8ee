package lango.api.agents;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lango.api.billing.EntryView;
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.api.http.MergePatches;
import lango.core.agents.Agent;
import lango.core.agents.Agents;
import lango.core.agents.Settlements;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Agents")
@Controller("/api/v1/agents")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class AgentsController {

    /** @param method cash (the default), which the caller then holds, or bank */
    record AgentPaymentBody(
            Money amount, @Nullable String method, @Nullable String note) {}

    record PayOutBody(Money amount, @Nullable String note) {}

    /** @param entry its number */
    record AgentReversalBody(Long entry, String note) {}

    private final Agents agents;
    private final Settlements settlements;
    private final Ledger ledger;
    private final MergePatches patches;

    AgentsController(Agents agents, Settlements settlements, Ledger ledger, MergePatches patches) {
        this.agents = agents;
        this.settlements = settlements;
        this.ledger = ledger;
        this.patches = patches;
    }

    /** By name. */
    @Get
    @Allowed(Permission.VIEW)
    Page<AgentView> listAgents() {
        List<Agent> all = agents.all();
        Function<AccountId, Account> accounts =
                ledger.accountsOf(all.stream().map(Agent::account).toList());
        return new Page<>(all, null).map(agent -> AgentView.of(agent, accounts.apply(agent.account())));
    }

    @Post
    @Status(HttpStatus.CREATED)
    AgentView createAgent(@Body AgentBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        return view(agents.create(body.agent(Idempotency.operation("agent", key))));
    }

    @Get("/{id}")
    @Allowed(Permission.VIEW)
    AgentView getAgent(String id) {
        return view(agents.get(id));
    }

    /** Batches that exist keep the kind and the commission that they were made with. */
    @Patch(
            value = "/{id}",
            consumes = {MediaType.APPLICATION_JSON, MergePatches.MEDIA_TYPE})
    @RequestBody(content = @Content(schema = @Schema(implementation = AgentBody.class)))
    AgentView changeAgent(String id, @Body JsonNode patch) {
        return view(agents.change(
                id,
                agent -> patches.apply(patch, AgentBody.of(agent), AgentBody.class)
                        .agent(id)));
    }

    /** Newest first. */
    @Get("/{id}/entries")
    @Allowed(Permission.VIEW)
    Page<EntryView> listAgentEntries(
            String id, @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return ledger.entries(agents.get(id).account(), cursor, limit).map(EntryView::of);
    }

    /** Money from the agent, for what it owes or into its deposit. */
    @Post("/{id}/payments")
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.SELL)
    EntryView enterAgentPayment(
            String id, @Body AgentPaymentBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        String method = requireNonNullElse(body.method(), "cash");
        if (!Set.of("cash", "bank").contains(method)) {
            throw new InvalidInput("method", "must be cash or bank");
        }
        return EntryView.of(settlements.receive(
                agents.get(id),
                Require.present("amount", body.amount()),
                body.note(),
                method.equals("cash") ? Caller.current().asHolder() : null,
                Idempotency.operation("agent-payment", key)));
    }

    /** Records money that was handed back from the agent's credit. */
    @Post("/{id}/pay-outs")
    @Status(HttpStatus.CREATED)
    EntryView payAgentOut(String id, @Body PayOutBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        return EntryView.of(settlements.payOut(
                agents.get(id),
                Require.present("amount", body.amount()),
                body.note(),
                Idempotency.operation("agent-pay-out", key)));
    }

    /** Undoes a payment or a pay-out that was entered by mistake. */
    @Post("/{id}/reversals")
    @Status(HttpStatus.CREATED)
    EntryView reverseAgentEntry(String id, @Body AgentReversalBody body) {
        return EntryView.of(settlements.reverse(
                agents.get(id), Require.present("entry", body.entry()), Memo.requireNote(body.note())));
    }

    private AgentView view(Agent agent) {
        return AgentView.of(agent, ledger.account(agent.account()));
    }
}
