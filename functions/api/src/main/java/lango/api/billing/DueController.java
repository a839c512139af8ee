package lango.api.billing;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.core.connections.Connection;
import lango.core.connections.Promise;
import lango.core.connections.Tariff;
import lango.core.counter.Forecast;
import lango.core.counter.Forecasts;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.payments.Destination;
import lango.core.payments.Destinations;
import lango.core.payments.Due;
import lango.core.pricing.Price;
import lango.core.problems.InvalidInput;
import lango.core.slips.Slip;
import lango.core.slips.Slips;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.FIND)
final class DueController {

    /**
     * @param amount any debt, and for a prepaid connection the price; with spendBalance, less the balance
     * @param balance of its customer, or its own if it has none
     * @param price of one period, which its parts add up to
     * @param shortfall what the balance lacks, whatever the setting
     * @param waitingCharges for a postpaid connection's next invoice
     */
    record DueView(
            Money amount,
            Money balance,
            String plan,
            Money price,
            List<Price.Part> parts,
            Money shortfall,
            Tariff tariff,
            List<Tariff.Extra> waitingCharges,
            @Nullable Instant promisedUntil) {}

    /** @param justMade a payment of the last 15 minutes, which this one may repeat */
    record ForecastView(Forecast outcome, @Nullable PaymentView justMade, boolean slipWaiting) {}

    private final Destinations destinations;
    private final Forecasts forecasts;
    private final Slips slips;
    private final Lines lines;
    private final NamedLogins logins;

    DueController(Destinations destinations, Forecasts forecasts, Slips slips, Lines lines, NamedLogins logins) {
        this.destinations = destinations;
        this.forecasts = forecasts;
        this.slips = slips;
        this.lines = lines;
        this.logins = logins;
    }

    /** What an order for the connection would ask for. */
    @Get("/due")
    DueView getAmountDue(String login, @QueryValue @Nullable String plan, @QueryValue(defaultValue = "1") int periods) {
        Due due = destinations.due(logins.inPath(login), plan, periods);
        Connection connection = lines.read(logins.inPath(login)).requireConnection();
        Promise promise = connection.paid().promise();
        return new DueView(
                due.amount(),
                due.balance(),
                due.plan().id(),
                due.price().total(),
                due.price().parts(),
                due.shortfall(),
                connection.tariffOrNone(),
                connection.postpaid() == null
                        ? List.of()
                        : connection.postpaid().charges(),
                promise == null ? null : promise.until());
    }

    /** What a payment of this amount by staff would do. It changes nothing. */
    @Get("/forecast")
    ForecastView forecastPayment(
            String login,
            @QueryValue String amount,
            @QueryValue @Nullable String plan,
            @QueryValue(defaultValue = "1") int periods) {
        Destination destination = destinations
                .due(logins.inPath(login), plan, periods)
                .destination()
                .withBalance();
        return new ForecastView(
                forecasts.of(sumOf(amount), destination),
                forecasts
                        .justMade(destination)
                        .map(payment -> PaymentView.of(payment, Destination::connection))
                        .orElse(null),
                slips.latestOf(requireNonNull(destination.connectionId()))
                        .filter(Slip::isWaiting)
                        .isPresent());
    }

    private static Money sumOf(String amount) {
        try {
            return Money.parse(amount).atLeast(Money.ZERO);
        } catch (InvalidInput malformed) {
            throw malformed.within("amount");
        }
    }
}
