package lango.api.billing;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.callers.Caller;
import lango.api.connections.ConnectionView;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.lines.Lines;
import lango.core.payments.Cashier;
import lango.core.prepaid.Renewals;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.COLLECT)
final class RenewalsController {
    /**
     * @param plan to buy instead of the connection's own; it starts when the paid time ends
     * @param method cash (the default), bank, or balance
     * @param periods 1 to 24; 1 if not given
     */
    record RenewalBody(
            @Nullable String plan,
            @Nullable String method,
            @Nullable String reference,
            @Nullable String note,
            @Nullable Integer periods) {}

    private final Cashier cashier;
    private final Renewals renewals;

    private final Lines lines;
    private final SettingsStore settings;
    private final NamedLogins logins;

    RenewalsController(Cashier cashier, Renewals renewals, Lines lines, SettingsStore settings, NamedLogins logins) {
        this.cashier = cashier;
        this.renewals = renewals;

        this.lines = lines;
        this.settings = settings;
        this.logins = logins;
    }

    /** Periods of the connection's plan, paid in cash unless the body says otherwise. */
    @Post("/renewals")
    @Status(HttpStatus.CREATED)
    ConnectionView renewConnection(
            String login, @Body @Nullable RenewalBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        RenewalBody renewal = requireNonNullElse(body, new RenewalBody(null, null, null, null, null));
        int periods = requireNonNullElse(renewal.periods(), 1);
        String method = requireNonNullElse(renewal.method(), "cash");
        String operation = Idempotency.operation("renewal", key);
        if (method.equals("balance")) {
            renewals.fromBalance(logins.inPath(login), renewal.plan(), periods, operation);
        } else {
            cashier.renew(
                    logins.inPath(login),
                    renewal.plan(),
                    periods,
                    Caller.current().tender(method, renewal.reference(), renewal.note()),
                    operation);
        }
        return ConnectionView.of(lines.read(logins.inPath(login)), settings.now());
    }
}
