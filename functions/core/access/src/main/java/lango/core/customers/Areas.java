package lango.core.customers;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import org.jspecify.annotations.Nullable;

/** An area exists for as long as a customer lives in it. One index has the customers in the order of their areas. */
@Singleton
public final class Areas {
    private static final Query BY_AREA = Query.of(Index.LOOKUP, Customer.BY_AREA);

    private final Lists lists;

    public Areas(Lists lists) {
        this.lists = lists;
    }

    /** By name. */
    public Page<Customer> customersOf(Area area, @Nullable String cursor, int limit) {
        return lists.page(Customer.class, BY_AREA.startingWith(area.firstOrder()), cursor, limit);
    }

    /** By name. Leaps from each area's first customer to the next area's, so it reads one customer for each. */
    public Page<Area> page(@Nullable String cursor, int limit) {
        Require.range("limit", limit, 1, Lists.MAX_PAGE);
        List<Area> areas = new ArrayList<>();
        Optional<Area> next = firstFrom(cursor == null ? "" : orderOf(cursor));
        while (next.isPresent() && areas.size() < limit) {
            areas.add(next.get());
            next = firstFrom(next.get().orderAfterLast());
        }
        return new Page<>(areas, next.map(Area::name).orElse(null));
    }

    private Optional<Area> firstFrom(String order) {
        return Page.each(cursor -> lists.page(Customer.class, BY_AREA.between(order, ""), cursor, 1))
                .findFirst()
                .map(customer -> new Area(requireNonNull(customer.area())));
    }

    private static String orderOf(String cursor) {
        try {
            return new Area(cursor).firstOrder();
        } catch (InvalidInput notAnArea) {
            throw Page.badCursor();
        }
    }
}
