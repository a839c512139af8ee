package lango.api.billing;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lango.api.http.Allowed;
import lango.core.customers.Customers;
import lango.core.customers.PhoneBook;
import lango.core.net.Login;
import lango.core.paybill.AccountTexts;
import lango.core.payments.Destination;
import lango.core.payments.Destinations;
import lango.core.payments.Payments;
import lango.core.payments.Sender;
import lango.core.search.Search;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Payments")
@Controller("/api/v1/payments/{id}/suggestions")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class SuggestionsController {

    private static final int MOST = 6;

    /** @param login null for a customer's balance */
    record Suggestion(
            @Nullable Login login,
            @Nullable String customer,
            @Nullable String name) {}

    private final Payments payments;
    private final AccountTexts accountTexts;
    private final Destinations destinations;
    private final PhoneBook phoneBook;
    private final Search search;
    private final Customers customers;

    SuggestionsController(
            Payments payments,
            AccountTexts accountTexts,
            Destinations destinations,
            PhoneBook phoneBook,
            Search search,
            Customers customers) {
        this.payments = payments;
        this.accountTexts = accountTexts;
        this.destinations = destinations;
        this.phoneBook = phoneBook;
        this.search = search;
        this.customers = customers;
    }

    /** Whose a paybill payment may be, the likeliest first: by its account text, and its payer's phone and name. */
    @Get
    Page<Suggestion> suggestPayers(String id) {
        Sender sender = payments.get(id).sender();
        List<Destination> likely = sender == null
                ? List.of()
                : Stream.of(
                                accountTexts.couldMean(sender.account()).stream(),
                                phoneBook.withPhone(requireNonNullElse(sender.phone(), "")).stream()
                                        .map(destinations::ofCustomer),
                                found(sender.account()),
                                found(requireNonNullElse(sender.name(), "")))
                        .flatMap(Function.identity())
                        .distinct()
                        .limit(MOST)
                        .toList();
        Map<String, String> names = customers.names(likely.stream()
                .flatMap(where -> Stream.ofNullable(where.account().customer()))
                .toList());
        return new Page<>(likely, null)
                .map(where -> new Suggestion(
                        where.login(),
                        where.account().customer(),
                        names.get(requireNonNullElse(where.account().customer(), ""))));
    }

    private Stream<Destination> found(String text) {
        if (text.isBlank()) {
            return Stream.empty();
        }
        Search.Found found = search.find(text);
        return Stream.concat(
                found.connections().stream()
                        .filter(line -> line.requireConnection().voucher() == null)
                        .limit(MOST)
                        .flatMap(line -> destinations.ofLine(line).stream()),
                found.customers().stream().limit(MOST).map(destinations::ofCustomer));
    }
}
