package lango.api.connections;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.Optional;
import lango.api.customers.CustomerBody;
import lango.api.http.Allowed;
import lango.core.connections.Connection;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.deletions.Deletions;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.subscribers.Connections;

@Tag(name = "Connections")
@Controller("/api/v1/subscribers")
@ExecuteOn(TaskExecutors.BLOCKING)
final class SubscribersController {
    /** For how long the same request is taken for a repeat whose answer was lost. */
    private static final Duration REPEAT_WITHIN = Duration.ofMinutes(15);

    record SubscriberBody(CustomerBody customer, ConnectionBody connection) {}

    private final Customers customers;
    private final Connections connections;
    private final ConnectionEdits edits;
    private final Lines lines;
    private final Deletions deletions;
    private final SettingsStore settings;

    SubscribersController(
            Customers customers,
            Connections connections,
            ConnectionEdits edits,
            Lines lines,
            Deletions deletions,
            SettingsStore settings) {
        this.customers = customers;
        this.connections = connections;
        this.edits = edits;
        this.lines = lines;
        this.deletions = deletions;
        this.settings = settings;
    }

    /** Creates a customer and their connection, or neither. A repeat within 15 minutes gets the same answer. */
    @Post
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.SERVE)
    ConnectionView addSubscriber(@Body SubscriberBody body) {
        CustomerBody person = Require.present("customer", body.customer());
        ConnectionBody wanted = Require.present("connection", body.connection());
        if (wanted.customer() != null) {
            throw new InvalidInput(
                    "connection.customer", "must be left out, since the connection is the new customer's");
        }
        if (person.balance() != null) {
            throw new InvalidInput("customer.balance", "must be left out. Take a payment afterwards");
        }
        Login login = ConnectionsController.loginIn(wanted);
        Connection connection = edits.created(wanted, settings.now());
        Line line = lines.read(login);
        if (!isRepeat(line, person, connection)) {
            line.requireVacant();
            line = create(login, connection, customers.create(person::appliedTo));
        }
        return ConnectionView.of(line, settings.now());
    }

    private Line create(Login login, Connection connection, Customer customer) {
        try {
            return connections.create(login, moment -> connection.withOwner(customer.asOwner()));
        } catch (InvalidInput | Conflict refused) {
            deletions.deleteCustomer(customer.id());
            throw refused;
        }
    }

    private boolean isRepeat(Line line, CustomerBody person, Connection wanted) {
        Connection present = line.connection();
        return present != null
                && present.createdAt().plus(REPEAT_WITHIN).isAfter(wanted.createdAt())
                && present.password().matches(wanted.password().reveal())
                && present.terms().plan().equals(wanted.terms().plan())
                && Optional.ofNullable(present.customerId())
                        .flatMap(customers::find)
                        .filter(customer -> person.appliedTo(customer).equals(customer))
                        .isPresent();
    }
}
