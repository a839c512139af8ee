package lango.imports.routeros;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.net.Ipv4Address;

/** Whom the router's firewall keeps from the internet, although their login works. */
final class Firewall {
    static final Set<String> MENUS =
            Set.of("ip firewall filter", "ip firewall raw", "ip firewall address-list", "ip pool");

    private static final Set<String> BLOCKS = Set.of("drop", "reject", "tarpit");
    private static final Set<String> NO_CONDITIONS =
            Arguments.names("action chain comment log log-prefix reject-with src-address src-address-list");

    /** A rule for more addresses than this is about spoofing, not about subscribers. */
    private static final long WIDEST = 1 << 16;

    private static final Pattern NETWORK = Pattern.compile("([\\d.]{7,15})(?:/([12]?\\d|3[0-2])|-([\\d.]{7,15}))?");

    private record Range(long first, long last, boolean blocked) {}

    /** The first rule for a source decides. */
    private final Map<String, Boolean> blockedLists = new HashMap<>();

    private final NavigableMap<Long, Range> ranges = new TreeMap<>();
    private final Map<Ipv4Address, Set<String>> listsOfAddress = new HashMap<>();
    private final Map<String, Ipv4Address> poolStarts = new HashMap<>();

    void read(String menu, Arguments entry) {
        if (entry.isDisabled()) {
            return;
        }
        switch (menu) {
            case "ip pool" ->
                Optional.ofNullable(Ipv4Address.parseOrNull(entry.get("ranges").split("[-,/]", 2)[0]))
                        .ifPresent(first -> poolStarts.put(entry.get("name"), first));
            case "ip firewall address-list" ->
                Optional.ofNullable(Ipv4Address.parseOrNull(entry.get("address")))
                        .ifPresent(address -> listsOfAddress
                                .computeIfAbsent(address, first -> new HashSet<>())
                                .add(entry.get("list")));
            default -> rule(entry);
        }
    }

    boolean blocksList(String list) {
        return blockedLists.getOrDefault(list, false);
    }

    boolean blocksPool(String pool) {
        Ipv4Address first = poolStarts.get(pool);
        return first != null && isInBlockedRange(first);
    }

    boolean blocks(Ipv4Address address) {
        return isInBlockedRange(address)
                || listsOfAddress.getOrDefault(address, Set.of()).stream().anyMatch(this::blocksList);
    }

    private boolean isInBlockedRange(Ipv4Address address) {
        Map.Entry<Long, Range> nearest = ranges.floorEntry(address.bits());
        return nearest != null
                && nearest.getValue().blocked()
                && address.bits() <= nearest.getValue().last();
    }

    private void rule(Arguments rule) {
        boolean blocks = BLOCKS.contains(rule.get("action"));
        boolean accepts = Set.of("", "accept").contains(rule.get("action"));
        if (!(blocks || accepts)
                || !Set.of("forward", "prerouting").contains(rule.get("chain"))
                || !rule.besides(NO_CONDITIONS).stream().allMatch(name -> coversTheWeb(name, rule.get(name)))) {
            return;
        }
        String list = rule.get("src-address-list");
        String network = rule.get("src-address");
        if (network.isEmpty() && !list.isEmpty()) {
            blockedLists.putIfAbsent(list, blocks);
        } else if (list.isEmpty()) {
            rangeOf(network, blocks)
                    .filter(range -> range.last() - range.first() < WIDEST)
                    .ifPresent(range -> ranges.putIfAbsent(range.first(), range));
        }
    }

    /** Such a rule often spares the page that asks for payment, or DNS. One for a few sites or hours is no cut-off. */
    private static boolean coversTheWeb(String condition, String value) {
        return switch (condition) {
            case "dst-address", "dst-address-list" -> value.startsWith("!") || value.equals("0.0.0.0/0");
            case "dst-port" ->
                value.startsWith("!")
                        != List.of(value.replace("!", "").split(",", -1)).contains("443");
            case "protocol" -> value.equals("tcp") || value.equals("!udp");
            case "connection-state" -> value.contains("new") && !value.startsWith("!");
            case "out-interface", "out-interface-list" ->
                value.toLowerCase(Locale.ROOT).matches("[^!]*wan.*");
            default -> false;
        };
    }

    private static Optional<Range> rangeOf(String network, boolean blocked) {
        Matcher parts = NETWORK.matcher(network);
        Ipv4Address first = parts.matches() ? Ipv4Address.parseOrNull(parts.group(1)) : null;
        if (first == null) {
            return Optional.empty();
        }
        long hosts = parts.group(2) == null ? 0 : (1L << (32 - Integer.parseInt(parts.group(2)))) - 1;
        Ipv4Address last = requireNonNullElse(Ipv4Address.parseOrNull(parts.group(3)), first);
        return Optional.of(new Range(first.bits() & ~hosts, last.bits() | hosts, blocked));
    }
}
