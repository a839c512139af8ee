package lango.api.billing;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.charges.Charges;
import lango.core.connections.Tariff;
import lango.core.prepaid.Promises;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class ChargesController {

    /** @param days 1 to 14 */
    record PromiseBody(Integer days) {}

    private final Charges charges;
    private final Promises promises;
    private final NamedLogins logins;

    ChargesController(Charges charges, Promises promises, NamedLogins logins) {
        this.charges = charges;
        this.promises = promises;
        this.logins = logins;
    }

    /** Its recurring extras and its discount, from the next renewal or invoice. */
    @Put("/tariff")
    @Status(HttpStatus.NO_CONTENT)
    void setTariff(String login, @Body Tariff tariff) {
        charges.setTariff(logins.inPath(login), tariff);
    }

    /** A one-off charge: a debt at once, or a line of a postpaid connection's next invoice. */
    @Post("/charges")
    @Status(HttpStatus.NO_CONTENT)
    @Allowed(Permission.SELL)
    void addCharge(String login, @Body Tariff.Extra charge, @Header(Idempotency.HEADER) @Nullable String key) {
        charges.add(logins.inPath(login), charge, Idempotency.operation("charge", key));
    }

    /** Takes back the charges that wait for the next invoice. */
    @Delete("/charges")
    @Status(HttpStatus.NO_CONTENT)
    void dropWaitingCharges(String login) {
        charges.dropWaiting(logins.inPath(login));
    }

    /** Days of service on a promise to pay. They come off the next period. */
    @Post("/promises")
    @Status(HttpStatus.NO_CONTENT)
    @Allowed(Permission.SELL)
    void acceptPromise(String login, @Body PromiseBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        promises.byStaff(
                logins.inPath(login), Require.present("days", body.days()), Idempotency.operation("promise", key));
    }
}
