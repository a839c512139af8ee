package lango.imports.radius;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.core.net.Ipv4Address;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import lango.imports.rows.CutOff;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.RouterValues;

/**
 * The RADIUS attributes of a user or a group. Reading one takes it away, so that whatever is left at the end can be
 * named in the report.
 */
public final class Attributes {
    /** They bear on neither access, speed nor time. */
    private static final Set<String> HARMLESS = Set.of(
            "fall-through",
            "service-type",
            "framed-protocol",
            "framed-mtu",
            "framed-compression",
            "framed-routing",
            "framed-ip-netmask",
            "acct-interim-interval",
            "reply-message");

    private static final Set<String> NO_ADDRESS = Set.of("", "0.0.0.0", "255.255.255.254", "255.255.255.255");
    static final int MAX_ATTRIBUTES = 200;

    private record Attribute(String name, String value) {}

    private final Map<String, Attribute> byName = new LinkedHashMap<>();
    private final Set<String> overruled = new LinkedHashSet<>();

    /** The first value of a name counts. */
    public Attributes put(String name, String value) {
        String key = Tidy.plain(name);
        if (byName.size() == MAX_ATTRIBUTES) {
            throw new InvalidInput("A user or a group can have at most " + MAX_ATTRIBUTES + " attributes.");
        }
        Attribute first = byName.putIfAbsent(key, new Attribute(Tidy.text(name), value));
        if (first != null && !first.value().equals(value) && !HARMLESS.contains(key)) {
            overruled.add(first.name());
        }
        return this;
    }

    /** Adds a group's, behind its own. */
    public Attributes inherit(Attributes group) {
        group.byName.values().forEach(attribute -> put(attribute.name(), attribute.value()));
        overruled.addAll(group.overruled);
        return this;
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    /** Tidied and in lower case, without taking it. */
    String peek(String name) {
        Attribute found = byName.get(name);
        return found == null ? "" : Tidy.plain(found.value());
    }

    /** The first of these that is there, exactly as written. Empty if none is. */
    String take(String... names) {
        return Stream.of(names)
                .map(byName::remove)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Attribute::value)
                .orElse("");
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public boolean hasSpeed() {
        return has("mikrotik-rate-limit")
                || byName.keySet().stream()
                        .anyMatch(name -> name.matches("(wispr|chillispot)-bandwidth-max-(up|down)"));
    }

    /** Takes what a plan can hold. */
    public Terms appliedTo(Terms plan, Consumer<String> notes) {
        Terms terms = hasSpeed() ? plan.withSpeed(RouterValues.rateLimit(takeSpeed(), notes)) : plan;
        String pool = Tidy.text(take("framed-pool", "pool-name"));
        Long idle = RouterValues.seconds("Idle-Timeout", take("idle-timeout"));
        return terms.with()
                .pool(pool.isEmpty() ? terms.pool() : pool)
                .idleTimeoutSeconds(
                        idle == null ? terms.idleTimeoutSeconds() : Integer.valueOf(RouterValues.capped(idle)))
                .sessionLimit(takeSessions(notes).orElse(terms.sessionLimit()))
                .build();
    }

    /** Takes what a connection can hold, and has the report name the rest. */
    public SubscriberRow appliedTo(SubscriberRow row, Rows rows) {
        String address = Tidy.plain(take("framed-ip-address"));
        SubscriberRow applied = row.with()
                .staticIp(
                        NO_ADDRESS.contains(address)
                                ? null
                                : InvalidInput.naming("Framed-IP-Address", () -> new Ipv4Address(address)))
                .timeLimitSeconds(RouterValues.seconds("Max-All-Session", take("max-all-session")))
                .sessionLimit(takeSessions(rows::note).filter(most -> most > 1).orElse(null))
                .build();
        if (applied.timeLimitSeconds() != null) {
            rows.note("Time and data that were used before are not imported, so limits start afresh.");
        }
        if (applied.sessionLimit() != null) {
            rows.note("A login's own number of devices lasts until it is renewed. After that its plan's counts.");
        }
        for (String name : overruled) {
            applied = applied.warned("It has several values of " + Remark.quote(name)
                    + ". Its own counts, or else that of its first group.");
        }
        byName.keySet().removeAll(HARMLESS);
        return rows.without(
                applied, byName.values().stream().map(Attribute::name).toList());
    }

    /** The pool, address list or router's profile whose name says that it is for those who are cut off. */
    public Optional<String> isolation() {
        return Stream.of("framed-pool", "pool-name", "mikrotik-address-list", "mikrotik-group")
                .map(this::peek)
                .filter(CutOff::isNamedBy)
                .findFirst();
    }

    private Optional<Integer> takeSessions(Consumer<String> notes) {
        return Optional.of(Tidy.count(take("simultaneous-use", "port-limit")))
                .filter(most -> !most.isEmpty())
                .map(most -> RouterValues.sessions(most, notes));
    }

    /** WISPr counts bits a second, as RouterOS does, and ChilliSpot kilobits. */
    private String takeSpeed() {
        if (has("mikrotik-rate-limit")) {
            return take("mikrotik-rate-limit");
        }
        return Stream.of("up", "down")
                .map(way -> has("wispr-bandwidth-max-" + way)
                        ? "0" + Tidy.count(take("wispr-bandwidth-max-" + way))
                        : "0" + Tidy.count(take("chillispot-bandwidth-max-" + way)) + "k")
                .collect(Collectors.joining("/"));
    }
}
