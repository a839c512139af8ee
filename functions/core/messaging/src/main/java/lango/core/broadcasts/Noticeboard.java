package lango.core.broadcasts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lango.core.customers.Area;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.lines.Line;
import lango.core.subscribers.LastRouters;

/** Chooses the broadcasts that the portal shows a visitor. */
@Singleton
public final class Noticeboard {

    /** The page has a budget of bytes, and a phone a small screen. */
    private static final int MOST_SHOWN = 3;

    /**
     * @param lines those known to be the visitor's
     * @param routers those that the visitor came from
     */
    public record Reader(List<Line> lines, Set<String> routers) {}

    private final Broadcasts broadcasts;
    private final Customers customers;
    private final LastRouters lastRouters;

    public Noticeboard(Broadcasts broadcasts, Customers customers, LastRouters lastRouters) {
        this.broadcasts = broadcasts;
        this.customers = customers;
        this.lastRouters = lastRouters;
    }

    /** Newest first. Who is reading is looked up only if there is something to read. */
    public List<Broadcast> shownTo(Supplier<Reader> who) {
        List<Broadcast> posted = broadcasts.inPortal();
        if (posted.isEmpty()) {
            return posted;
        }
        Reader reader = who.get();
        return posted.stream()
                .filter(broadcast -> isAmong(broadcast.audience(), reader))
                .limit(MOST_SHOWN)
                .toList();
    }

    private boolean isAmong(Audience audience, Reader reader) {
        if (audience.plan() != null) {
            return reader.lines().stream()
                    .anyMatch(line ->
                            line.requireConnection().paid().latestTerms().plan().equals(audience.plan()));
        }
        if (audience.router() != null) {
            return reader.routers().contains(audience.router())
                    || lastRouters
                            .of(reader.lines().stream().map(Line::login).toList())
                            .contains(audience.router());
        }
        return audience.area() == null || mayLiveIn(new Area(audience.area()), reader);
    }

    /** Most visitors are not signed in. They see an area's message under its name, and can tell for themselves. */
    private boolean mayLiveIn(Area area, Reader reader) {
        List<Customer> placed = reader.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.requireConnection().customerId()))
                .distinct()
                .flatMap(id -> customers.find(id).stream())
                .filter(customer -> customer.area() != null)
                .toList();
        return placed.isEmpty() || placed.stream().anyMatch(area::isHomeOf);
    }
}
