package lango.api.billing;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.connections.ConnectionView;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.core.lines.Line;
import lango.core.postpaid.Agreements;
import lango.core.problems.Require;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}/postpaid")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class PostpaidController {
    /**
     * @param billingDay of the month, 1 to 31
     * @param dueDays from the billing day to the due date, 0 to 90; 7 if not given
     */
    record PostpaidBody(Integer billingDay, @Nullable Integer dueDays) {}

    private static final int DEFAULT_DUE_DAYS = 7;

    private final Agreements agreements;
    private final SettingsStore settings;
    private final NamedLogins logins;

    PostpaidController(Agreements agreements, SettingsStore settings, NamedLogins logins) {
        this.agreements = agreements;
        this.settings = settings;
        this.logins = logins;
    }

    /** From now on the connection is invoiced each month for the month before. */
    @Put
    ConnectionView makePostpaid(String login, @Body PostpaidBody body) {
        Line line = agreements.set(
                logins.inPath(login),
                Require.present("billingDay", body.billingDay()),
                requireNonNullElse(body.dueDays(), DEFAULT_DUE_DAYS));
        return ConnectionView.of(line, settings.now());
    }

    /** Invoices its last days. It then needs a renewal, like any prepaid connection. */
    @Delete
    ConnectionView makePrepaid(String login) {
        return ConnectionView.of(agreements.end(logins.inPath(login)), settings.now());
    }
}
