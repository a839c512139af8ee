package lango.core.customers;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.secrets.RandomText;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Customers {
    private final Facts facts;
    private final Lists lists;
    private final Clock clock;
    private final TakenNumbers taken;

    public Customers(Facts facts, Lists lists, Clock clock, TakenNumbers taken) {
        this.facts = facts;
        this.lists = lists;
        this.clock = clock;
        this.taken = taken;
    }

    public Optional<Customer> find(String id) {
        return Require.isId(id) ? facts.find(Customer.key(id)) : Optional.empty();
    }

    public Customer get(String id) {
        return find(id).orElseThrow(() -> new NotFound("customer", id));
    }

    /** The customer that a request's {@code customer} field names. */
    public Customer named(String id) {
        return find(Require.id("customer", id))
                .orElseThrow(() ->
                        new InvalidInput("customer", "must be an existing customer, and there is no \"" + id + "\""));
    }

    /** By name. */
    public Page<Customer> page(@Nullable String cursor, int limit) {
        return lists.page(Customer.class, Query.sharded(Index.LIST, Customer.LIST), cursor, limit);
    }

    /** By id, from one call. */
    public Map<String, String> names(List<String> ids) {
        Facts.Snapshot read = facts.readAll(ids.stream().map(Customer::key).toList());
        return ids.stream()
                .distinct()
                .flatMap(id -> read.find(Customer.key(id)).stream())
                .collect(Collectors.toMap(Customer::id, Customer::name));
    }

    /** The first few whose name starts so. */
    public List<Customer> startingWith(String name, int limit) {
        Query query = Query.sharded(Index.LIST, Customer.LIST).startingWith(name.toLowerCase(Locale.ROOT));
        return lists.page(Customer.class, query, null, limit).items();
    }

    /** {@code details} gets a new customer with only an id, and fills in the rest. */
    public Customer create(UnaryOperator<Customer> details) {
        while (true) {
            // No leading zero, which a spreadsheet would drop.
            String id = RandomText.from("123456789", 1) + RandomText.from("0123456789", 7);
            Customer customer = details.apply(Customer.named(id, id, clock.instant()));
            if (!taken.isTaken(id) && facts.create(customer)) {
                return customer;
            }
        }
    }

    public Customer change(String id, UnaryOperator<Customer> change) {
        return facts.update(get(id).key(), draft -> {
            Customer before = draft.find().orElseThrow(() -> new NotFound("customer", id));
            Customer after = change.apply(before);
            if (!Objects.equals(before.email(), after.email())) {
                after = after.withEmailVerified(false);
            }
            if (!after.asOwner().equals(before.asOwner())) {
                after = after.withRevision(before.revision() + 1);
                draft.then(new OwnerChanged(id, null));
            }
            return draft.set(after);
        });
    }
}
