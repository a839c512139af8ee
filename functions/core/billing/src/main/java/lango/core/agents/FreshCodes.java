package lango.core.agents;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.customers.Customer;
import lango.core.logins.Spellings;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import org.jspecify.annotations.Nullable;

/** Draws codes that mean nothing yet: no login in any spelling that RADIUS accepts, and no customer's number. */
final class FreshCodes {
    private FreshCodes() {}

    static List<String> draw(Supplier<String> random, int count, Facts facts, @Nullable String country) {
        Set<String> fresh = new LinkedHashSet<>();
        while (fresh.size() < count) {
            Map<String, List<Key<?>>> drawn = Stream.generate(random)
                    .distinct()
                    .limit(Math.min(count - fresh.size(), Lists.MAX_PAGE))
                    .collect(Collectors.toMap(code -> code, code -> meaningsOf(code, country)));
            Facts.Snapshot read =
                    facts.readAll(drawn.values().stream().flatMap(List::stream).toList());
            drawn.forEach((code, keys) -> {
                if (keys.stream().allMatch(key -> read.find(key).isEmpty())) {
                    fresh.add(code);
                }
            });
        }
        return List.copyOf(fresh);
    }

    private static List<Key<?>> meaningsOf(String code, @Nullable String country) {
        Stream<Key<Customer>> customer = code.matches("\\d+") ? Stream.of(Customer.key(code)) : Stream.empty();
        return Stream.<Key<?>>concat(Spellings.of(code, country).keys().stream(), customer)
                .toList();
    }
}
