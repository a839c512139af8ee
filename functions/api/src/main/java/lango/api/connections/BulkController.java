package lango.api.connections;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.connections.Connection;
import lango.core.customers.Standing;
import lango.core.enforcement.LiveSessions;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.payments.Cashier;
import lango.core.prepaid.PlanChanges;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.problems.Unavailable;
import lango.core.staff.Permission;
import lango.core.store.Deadline;
import lango.core.subscribers.Connections;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connection-actions")
@ExecuteOn(TaskExecutors.BLOCKING)
final class BulkController {
    private static final int MAX_LOGINS = 100;

    /** Leaves time to say which ones were done before API Gateway ends the request. */
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(24);

    enum BulkAction {
        @JsonProperty("suspend")
        SUSPEND(Permission.SERVE),
        @JsonProperty("ban")
        BAN(Permission.SERVE),
        @JsonProperty("activate")
        ACTIVATE(Permission.SERVE),
        @JsonProperty("restrict")
        RESTRICT(Permission.SERVE),
        @JsonProperty("unrestrict")
        UNRESTRICT(Permission.SERVE),
        @JsonProperty("disconnect")
        DISCONNECT(Permission.OPERATE),
        @JsonProperty("renew")
        RENEW(Permission.SELL),
        @JsonProperty("change_plan")
        CHANGE_PLAN(Permission.SELL),
        @JsonProperty("extend")
        EXTEND(Permission.MANAGE),
        @JsonProperty("delete")
        DELETE(Permission.MANAGE),
        /** As renew, but the cash is what each owes: with any debt, and less any balance. */
        @JsonProperty("take_payment")
        TAKE_PAYMENT(Permission.SELL);

        private final Permission needed;

        BulkAction(Permission needed) {
            this.needed = needed;
        }
    }

    /**
     * @param logins at most 100
     * @param plan for change_plan, which charges the difference in price
     * @param days for extend, which adds them free of charge to the paid time, or to now if that is over
     */
    record BulkBody(
            BulkAction action,
            List<Login> logins,
            @Nullable String plan,
            @Nullable Integer days) {}

    /** @param error null if it was done */
    record BulkResult(Login login, @Nullable String error) {}

    record BulkResults(List<BulkResult> results) {}

    private final Connections connections;
    private final LiveSessions live;
    private final Lines lines;
    private final Cashier cashier;
    private final PlanChanges planChanges;
    private final NamedLogins named;

    BulkController(
            Connections connections,
            LiveSessions live,
            Lines lines,
            Cashier cashier,
            PlanChanges planChanges,
            NamedLogins named) {
        this.connections = connections;
        this.live = live;
        this.lines = lines;
        this.cashier = cashier;
        this.planChanges = planChanges;
        this.named = named;
    }

    /** Does one thing to many connections. One that fails stops no other, and a repeat with the same key is safe. */
    @Post
    @Allowed(Permission.SERVE)
    BulkResults actOnConnections(@Body BulkBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        Caller.current().require(Require.present("action", body.action()).needed, null);
        if (Require.present("logins", body.logins()).isEmpty()
                || body.logins().size() > MAX_LOGINS
                || body.logins().contains(null)) {
            throw new InvalidInput("logins", "must be 1 to " + MAX_LOGINS + " logins");
        }
        Consumer<Login> step = stepOf(body, Idempotency.operation("bulk-" + body.action(), key));
        return Deadline.within(
                TIME_ALLOWED,
                () -> new BulkResults(body.logins().stream()
                        .distinct()
                        .map(login -> attempt(typed -> step.accept(named.exactOrCode(typed.text())), login))
                        .toList()));
    }

    private Consumer<Login> stepOf(BulkBody body, String operation) {
        return switch (body.action()) {
            case SUSPEND -> changing(connection -> connection.withStanding(Standing.SUSPENDED));
            case BAN -> changing(connection -> connection.withStanding(Standing.BANNED));
            case ACTIVATE -> changing(connection -> connection.withStanding(Standing.ACTIVE));
            case RESTRICT -> changing(connection -> connection.withRestricted(true));
            case UNRESTRICT -> changing(connection -> connection.withRestricted(false));
            case DISCONNECT ->
                login -> lines.read(login).sessions().forEach(session -> live.disconnect(login, session.id()));
            case RENEW -> login -> cashier.renew(login, null, Caller.current().tender("cash", null, null), operation);
            case TAKE_PAYMENT -> login -> cashier.settle(login, Caller.current().tender("cash", null, null), operation);
            case CHANGE_PLAN -> {
                String plan = Require.id("plan", body.plan());
                yield login -> planChanges.change(login, plan, operation);
            }
            case EXTEND -> {
                int days = Require.present("days", body.days());
                Require.range("days", days, 1, 366);
                yield login -> connections.extend(login, days, operation);
            }
            case DELETE -> connections::delete;
        };
    }

    private Consumer<Login> changing(UnaryOperator<Connection> change) {
        return login -> connections.change(login, (connection, moment) -> change.apply(connection));
    }

    private static BulkResult attempt(Consumer<Login> step, Login login) {
        try {
            step.accept(login);
            return new BulkResult(login, null);
        } catch (NotFound | Conflict | InvalidInput refusal) {
            return new BulkResult(login, refusal.getMessage());
        } catch (Unavailable fault) {
            return new BulkResult(login, "Lango could not finish this in time. Try again.");
        }
    }
}
