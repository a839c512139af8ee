package lango.api.arrears;

import static java.util.Objects.requireNonNullElse;

import com.samskivert.mustache.Template;
import io.micronaut.http.HttpResponse;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.api.printing.Printing;
import lango.core.arrears.Owing;
import lango.core.customers.Area;
import lango.core.customers.Customer;
import lango.core.money.Money;
import lango.core.settings.Moment;

/** Who owes, on paper that a collector carries from door to door. */
record Round(Printing printing, Moment moment) {
    private static final Template TEMPLATE = Printing.template("round.html");
    private static final List<String> WORDS =
            List.of("round", "customer", "address", "dueDate", "owed", "collected", "signature", "total", "nobodyOwes");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

    HttpResponse<String> page(List<List<Owing>> byArea) {
        return printing.page(
                TEMPLATE,
                Map.of(
                        "words", WORDS.stream().collect(Collectors.toMap(key -> key, printing::word)),
                        "operator",
                                requireNonNullElse(moment.settings().operator().name(), ""),
                        "printedAt", Printing.time(moment.now(), moment.zone()),
                        "areas", byArea.stream().map(this::sheet).toList()));
    }

    private Map<String, Object> sheet(List<Owing> there) {
        return Map.of(
                "area", there.get(0).area().map(Area::name).orElse(printing.word("noArea")),
                "total", written(Owing.totalOf(there)),
                "doors",
                        there.stream()
                                .sorted(Comparator.comparing(Round::walkingOrder))
                                .map(this::door)
                                .toList());
    }

    private Map<String, Object> door(Owing owing) {
        OwingView view = OwingView.of(owing, moment, null);
        return Map.of(
                "name", requireNonNullElse(view.name(), ""),
                "ids",
                        Stream.of(view.login(), view.customer())
                                .filter(Objects::nonNull)
                                .map(Object::toString)
                                .collect(Collectors.joining(" · ")),
                "address", requireNonNullElse(view.address(), ""),
                "phone", requireNonNullElse(view.phone(), ""),
                // An invoice's due date ends at the midnight that begins the next.
                "day", LocalDate.ofInstant(owing.dueAt().minusMillis(1), moment.zone()),
                "overdue", view.overdue(),
                "amount", owing.amount().signum() == 0 ? "" : written(owing.amount()));
    }

    /** House 9 comes before house 10. */
    private static String walkingOrder(Owing owing) {
        String address =
                Optional.ofNullable(owing.customer()).map(Customer::address).orElse("");
        return NUMBER.matcher(address.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(6 - number.group().length()) + number.group());
    }

    private String written(Money money) {
        return printing.money(moment.settings().currency().getCurrencyCode(), money);
    }
}
