package lango.core.audit;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.net.ConnectionId;
import org.jspecify.annotations.Nullable;

/** How things stood at an earlier time. The first change after it says what was there before. */
@Singleton
public final class Hindsight {
    private static final String OWNER = "connection.owner.id";
    private static final String CREATED = "connection.createdAt";

    /** @param until null while it lasts */
    public record Spell(
            @Nullable String customer,
            Instant from,
            @Nullable Instant until) {
        public boolean includes(Instant at) {
            return !at.isBefore(from) && (until == null || !at.isAfter(until));
        }
    }

    private final AuditLog log;
    private final Customers customers;

    public Hindsight(AuditLog log, Customers customers) {
        this.log = log;
        this.customers = customers;
    }

    /**
     * Divides a part of a session among those whose connection it was.
     *
     * @param whole that part, with the connection's present customer
     */
    public List<Spell> customersOf(ConnectionId connection, Instant sessionStart, Spell whole) {
        List<Spell> spells = new ArrayList<>();
        Instant from = whole.from();
        String last = whole.customer();
        for (AuditEntry entry :
                log.since(AuditEntry.topicOf(connection), sessionStart).toList()) {
            Optional<Change> owner = changeOf(OWNER, entry);
            Optional<Change> life = changeOf(CREATED, entry);
            if (owner.isEmpty() && life.isEmpty()) {
                continue;
            }
            String before = owner.map(Change::before).orElse(null);
            // A session that outlives its connection is not that of whoever gets the login next.
            boolean deleted = life.filter(change -> change.after() == null).isPresent();
            if (deleted || (whole.until() != null && !entry.at().isBefore(whole.until()))) {
                last = before;
                break;
            }
            if (entry.at().isAfter(from)) {
                spells.add(new Spell(before, from, entry.at()));
                from = entry.at();
            }
        }
        spells.add(new Spell(last, from, whole.until()));
        return spells;
    }

    /** Also of one who has been deleted. */
    public Optional<String> nameOf(String customer, Instant at) {
        return log.since(AuditEntry.topicOfCustomer(customer), at)
                .flatMap(entry -> changeOf("name", entry).map(Change::before).stream())
                .findFirst()
                .or(() -> customers.find(customer).map(Customer::name));
    }

    private static Optional<Change> changeOf(String field, AuditEntry entry) {
        return entry.changes().stream()
                .filter(change -> change.field().equals(field))
                .findAny();
    }
}
