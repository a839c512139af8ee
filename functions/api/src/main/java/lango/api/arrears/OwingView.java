package lango.api.arrears;

import java.time.Instant;
import java.util.Optional;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.arrears.Owing;
import lango.core.connections.Connection;
import lango.core.connections.Promise;
import lango.core.contact.Phone;
import lango.core.customers.Customer;
import lango.core.customers.Location;
import lango.core.lines.Line;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.settings.Moment;
import org.jspecify.annotations.Nullable;

/**
 * @param login null for the debt of a customer without a connection
 * @param amount what its bill says. A debt or credit that connections share counts only for the earliest of them
 * @param dueAt the end of the paid time, or of an invoice's due date; for a debt alone, when the balance last changed
 * @param unpriced whether its plan has no price yet, so that the amount lacks it
 * @param reminder with the pay link, in the customer's language; only for those who may take payments
 */
record OwingView(
        @Nullable Login login,
        @Nullable String customer,
        @Nullable String name,
        @Nullable String phone,
        Money amount,
        Instant dueAt,
        boolean overdue,
        Owing.Kind kind,
        boolean unpriced,
        Access.@Nullable Level access,
        @Nullable Instant promisedUntil,
        @Nullable String area,
        @Nullable String address,
        @Nullable Location location,
        @Nullable String internationalPhone,
        @Nullable String reminder) {

    static OwingView of(Owing owing, Moment moment, @Nullable String reminder) {
        Optional<Customer> customer = Optional.ofNullable(owing.customer());
        Optional<Line> line = Optional.ofNullable(owing.line());
        Optional<Connection> connection = line.map(Line::connection);
        return new OwingView(
                line.map(Line::login).orElse(null),
                customer.map(Customer::id).orElse(null),
                customer.map(Customer::name).orElse(null),
                customer.map(Customer::phone).orElse(null),
                owing.amount(),
                owing.dueAt(),
                owing.isOverdueAt(moment.now()),
                owing.kind(),
                owing.plan() != null && owing.plan().unpriced(),
                connection.map(each -> Decision.decide(each, moment).level()).orElse(null),
                connection
                        .map(each -> each.paid().promise())
                        .map(Promise::until)
                        .filter(moment.now()::isBefore)
                        .orElse(null),
                customer.map(Customer::area).orElse(null),
                customer.map(Customer::address).orElse(null),
                customer.map(Customer::location).orElse(null),
                customer.flatMap(each -> each.phoneIn(moment.settings().country()))
                        .map(Phone::e164)
                        .orElse(null),
                reminder);
    }
}
