package lango.routercontrol.routeros;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import lango.core.routers.RouterFault;
import lango.core.secrets.Secret;
import lango.core.store.Deadline;

/**
 * Writes what the API shows of a router's subscribers in the form of {@code /export}, so that one reader serves both.
 * It has more than an export has: counters, and when User Manager's profiles end.
 */
final class ExportWriter {
    /** Encoded, encrypted and encoded again, this fits one item of the store. */
    private static final int MAX_PACKED_BYTES = 192 * 1024;

    private static final List<String> USERS =
            List.of("/ppp/secret", "/ip/hotspot/user", "/user-manager/user", "/tool/user-manager/user");
    private static final List<String> SETTINGS = List.of(
            "/ppp/profile",
            "/ip/hotspot/user/profile",
            "/ip/hotspot/ip-binding",
            "/ip/pool",
            "/ip/firewall/filter",
            "/ip/firewall/raw",
            "/user-manager",
            "/user-manager/limitation",
            "/user-manager/profile-limitation",
            "/user-manager/profile",
            "/user-manager/user/group",
            "/user-manager/user-profile",
            "/tool/user-manager/profile",
            "/tool/user-manager/profile/limitation",
            "/tool/user-manager/profile/profile-limitation");

    /** The report says only that these have entries. Their scripts can hold other passwords, and are not fetched. */
    private static final List<String> ONLY_NAMED = List.of("/queue/simple", "/queue/tree", "/system/scheduler");

    private static final Pattern SETTING =
            Pattern.compile("(?!last-|packets|bytes$|dynamic$|invalid$|default$)[a-z][a-z0-9-]*");
    private static final Pattern BARE = Pattern.compile("[\\w./:+,-]+");
    private static final Pattern MASK = Pattern.compile("\\*+");

    interface Menus {
        /** No rows if the router has no such menu. */
        List<Map<String, String>> print(String menu, String more) throws RouterFault;
    }

    private final Menus menus;
    private final StringBuilder script = new StringBuilder("# read through the API by RouterOS \n");

    ExportWriter(Menus menus) {
        this.menus = menus;
    }

    /** Gzipped, in Base64. */
    Secret write() throws RouterFault {
        List<Map<String, String>> users = new ArrayList<>();
        for (String menu : USERS) {
            List<Map<String, String>> rows = lasting(menu, "");
            rows.forEach(row -> line(menu, "add", row));
            users.addAll(rows);
        }
        users.removeIf(user -> "default-trial".equals(user.get("name")));
        requireReadable(users);
        for (String menu : SETTINGS) {
            lasting(menu, "").forEach(row -> line(menu, verbOf(menu, row), row));
        }
        for (String menu : ONLY_NAMED) {
            lasting(menu, "return name,dynamic").stream().limit(1).forEach(row -> line(menu, "add", row));
        }
        Set<String> addresses = users.stream()
                .flatMap(user -> Stream.of(user.get("remote-address"), user.get("address")))
                .collect(Collectors.toSet());
        lasting("/ip/firewall/address-list", "where dynamic=false return list,address,disabled").stream()
                .filter(row -> addresses.contains(row.get("address")))
                .forEach(row -> line("/ip/firewall/address-list", "add", row));
        lasting("/system/clock", "return time-zone-name,gmt-offset").forEach(row -> line("/system/clock", "set", row));
        return packed();
    }

    /** To a user without the policy, RouterOS shows every password as stars, or not at all. */
    private static void requireReadable(List<Map<String, String>> users) throws RouterFault {
        if (users.isEmpty()) {
            throw RouterFault.refusal("The router has no PPP secrets, hotspot users or users of User Manager.");
        }
        if (users.stream()
                .map(user -> user.getOrDefault("password", ""))
                .allMatch(shown -> shown.isEmpty() || MASK.matcher(shown).matches())) {
            throw RouterFault.refusal(
                    "The router hides its passwords from this user. Sign in as one whose group has the policy sensitive, such as admin.");
        }
    }

    private List<Map<String, String>> lasting(String menu, String more) throws RouterFault {
        if (Deadline.hasPassed()) {
            throw RouterFault.refusal("The router is too slow to be read directly. Import its export as a file.");
        }
        return menus.print(menu, more).stream()
                .filter(row -> !PrintedValues.isYes(row.get("dynamic")))
                .toList();
    }

    private static String verbOf(String menu, Map<String, String> row) {
        boolean isBuiltIn = menu.endsWith("/profile") && PrintedValues.isYes(row.get("default"));
        return isBuiltIn ? "set " + ("*FFFFFFFE".equals(row.get(".id")) ? "*FFFFFFFE" : "*0") : "add";
    }

    private void line(String menu, String verb, Map<String, String> row) {
        script.append(menu).append(' ').append(verb);
        new TreeMap<>(row).forEach((name, value) -> {
            if (SETTING.matcher(name).matches() && !value.isEmpty()) {
                script.append(' ').append(name).append('=').append(written(name, value));
            }
        });
        script.append('\n');
    }

    /** {@link GuardedSocket} has replaced the line breaks of a comment. */
    private static String written(String name, String value) {
        String text = name.equals("comment") ? value.replace('\uFFFD', ' ') : value;
        return BARE.matcher(text).matches()
                ? text
                : "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    private Secret packed() throws RouterFault {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(script.toString().getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        if (packed.size() > MAX_PACKED_BYTES) {
            throw RouterFault.refusal(
                    "The router has too many users to be read directly. Import its export as a file.");
        }
        return new Secret(Base64.getEncoder().encodeToString(packed.toByteArray()));
    }
}
