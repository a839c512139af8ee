package lango.imports.routeros;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.core.customers.Standing;
import lango.core.importfile.BlockRow;
import lango.core.importfile.ImportFile;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.SubscriberRow;
import lango.core.importfile.UnreadableFile;
import lango.core.net.MacAddress;
import lango.core.plans.Service;
import lango.core.problems.InvalidInput;
import lango.core.settings.Moment;
import lango.imports.rows.Rows;
import org.jspecify.annotations.Nullable;

/** Profiles, PPP secrets, hotspot users, User Manager's users and blocked MAC addresses from {@code /export}. */
public final class RouterOsExport {
    private static final Pattern SIGNS = Pattern.compile(
            "^\\h{0,8}(#.{0,40} by RouterOS |/ppp[ /](secret|profile)|/ip[ /]hotspot|/(tool[ /])?user-manager)",
            Pattern.MULTILINE);
    private static final Pattern LIKE_A_USER = Pattern.compile("(^| )(password|profile|rate-limit)=");
    private static final Pattern OFFSET = Pattern.compile("gmt-offset=\"?([+-](?:0\\d|1[0-4]):[0-5]\\d)");

    private static final String PPP_PROFILES = "ppp profile";
    private static final String SECRETS = "ppp secret";
    private static final String HOTSPOT_PROFILES = "ip hotspot user profile";
    private static final String HOTSPOT_USERS = "ip hotspot user";
    private static final String BINDINGS = "ip hotspot ip-binding";
    private static final Set<String> USERS = Set.of(SECRETS, HOTSPOT_USERS, ManagerUsers.USERS);

    /** In the order in which they are read, since exports that were joined can have them anywhere. */
    private static final List<String> MENUS = Stream.of(
                    List.of(PPP_PROFILES, HOTSPOT_PROFILES),
                    ManagerUsers.MENUS,
                    List.of(SECRETS, HOTSPOT_USERS, BINDINGS))
            .flatMap(List::stream)
            .toList();

    /** Operators set speeds, hours and cut-offs here too. */
    private static final Set<String> ALSO_BEARING =
            Set.of("queue simple", "queue tree", "system scheduler", "ip kid-control");

    private final Rows rows;
    private final @Nullable String passwordAdvice;
    private final Profiles pppProfiles;
    private final Profiles hotspotProfiles;
    private final LocalUsers localUsers;
    private final ManagerUsers userManager;

    private RouterOsExport(Rows rows, ZoneId zone, Firewall firewall, @Nullable String passwordAdvice) {
        this.rows = rows;
        this.passwordAdvice = passwordAdvice;
        this.pppProfiles = new Profiles(Service.PPPOE, firewall, rows);
        this.hotspotProfiles = new Profiles(Service.HOTSPOT, firewall, rows);
        this.localUsers = new LocalUsers(firewall, zone, rows);
        this.userManager = new ManagerUsers(List.of(hotspotProfiles, pppProfiles), zone, rows);
    }

    public static boolean isOne(String text) {
        return SIGNS.matcher(text).find();
    }

    public static ImportFile read(String text, Moment moment, Rows rows) {
        List<Script.Command> commands = new ArrayList<>();
        List<Script.Command> clock = new ArrayList<>();
        Firewall firewall = new Firewall();
        Script.forEachCommand(text, command -> {
            String menu = ManagerUsers.asInVersion7(command.menu());
            boolean adds = command.verb().equals("add");
            if (MENUS.contains(menu)) {
                commands.add(new Script.Command(command.line(), menu, command.verb(), command.rest()));
                Rows.requireWithinLimit(commands.size());
            } else if (menu.equals("system clock")) {
                clock.add(command);
            } else if (adds && Firewall.MENUS.contains(menu)) {
                rows.attempt(command.line(), () -> firewall.read(menu, argumentsOf(command)));
            } else if (adds
                    && (ALSO_BEARING.contains(menu)
                            || LIKE_A_USER.matcher(command.rest()).find())) {
                rows.note("The entries under " + Remark.quote("/" + command.menu()) + " are not imported.");
            }
        });
        if (commands.isEmpty()) {
            throw new UnreadableFile(
                    "This RouterOS export has no PPP secrets, hotspot users, profiles or IP bindings.");
        }

        new RouterOsExport(rows, zoneOf(clock).orElse(moment.zone()), firewall, passwordAdvice(text, commands))
                .read(commands);
        boolean managed = commands.stream().anyMatch(command -> command.menu().equals(ManagerUsers.USERS));
        return rows.toFile(managed ? Source.USER_MANAGER : Source.ROUTEROS, List.of());
    }

    /** Null where no password is shown at all. An export of RouterOS 7 can be joined from parts that hide them and parts that do not. */
    private static @Nullable String passwordAdvice(String text, List<Script.Command> commands) {
        if (commands.stream()
                .noneMatch(
                        command -> USERS.contains(command.menu()) && (" " + command.rest()).contains(" password="))) {
            return null;
        }
        return text.contains(" by RouterOS 7")
                ? "Others have theirs, so it has an empty one on the router, unless its line was exported without show-sensitive. Set one there and import again, or add it here."
                : "It has an empty one on the router, which Lango does not allow. Set one there and import again, or add it here.";
    }

    private static Optional<ZoneId> zoneOf(List<Script.Command> clock) {
        Set<String> known = ZoneId.getAvailableZoneIds();
        Stream<String> named = clock.stream()
                .flatMap(command -> Stream.of(command.rest().split("time-zone-name=|\\s", -1)))
                .filter(known::contains);
        Stream<String> offsets = clock.stream()
                .flatMap(command -> OFFSET.matcher(command.rest()).results())
                .map(found -> found.group(1));
        return Stream.concat(named, offsets).findFirst().map(ZoneId::of);
    }

    private static Arguments argumentsOf(Script.Command command) {
        return new Arguments(command.line(), command.arguments());
    }

    /** Users keep the order of the file, so that of two with one name the first counts. */
    private void read(List<Script.Command> commands) {
        commands.stream()
                .sorted(Comparator.comparingInt(
                        command -> Math.min(MENUS.indexOf(command.menu()), MENUS.indexOf(ManagerUsers.USERS))))
                .forEach(command -> rows.attempt(command.line(), () -> read(command)));
        pppProfiles.addPlans();
        hotspotProfiles.addPlans();
    }

    private void read(Script.Command command) {
        if (command.verb().isEmpty()) {
            throw new InvalidInput(
                    "This is not a command. If it belongs to the line above, that line has lost its backslash.");
        }
        Arguments arguments = argumentsOf(command);
        boolean adds = command.verb().equals("add");
        switch (command.menu()) {
            case PPP_PROFILES -> pppProfiles.read(arguments, adds);
            case HOTSPOT_PROFILES -> hotspotProfiles.read(arguments, adds);
            case SECRETS, HOTSPOT_USERS, ManagerUsers.USERS, BINDINGS -> entry(command.menu(), arguments, adds);
            default -> userManager.read(command.menu(), arguments);
        }
    }

    private void entry(String menu, Arguments entry, boolean adds) {
        String name = entry.get(entry.get("name").isEmpty() ? "username" : "name");
        if (name.equals("default-trial") || entry.get("").contains("default=yes")) {
            return;
        }
        if (!adds) {
            throw new InvalidInput("This line changes an entry, and only lines that add one are read. Export again.");
        }
        switch (menu) {
            case SECRETS -> rows.add(localUsers.secret(login(name, entry), entry, pppProfiles), name);
            case HOTSPOT_USERS -> rows.add(localUsers.hotspotUser(login(name, entry), entry, hotspotProfiles), name);
            case ManagerUsers.USERS -> rows.add(userManager.user(login(name, entry), entry), name);
            default -> binding(entry);
        }
    }

    private SubscriberRow login(String name, Arguments user) {
        SubscriberRow row = SubscriberRow.of(user.line(), name, user.get("password"))
                .withStanding(user.isDisabled() ? Standing.SUSPENDED : Standing.ACTIVE);
        return row.password() == null ? row.withPasswordAdvice(passwordAdvice) : row;
    }

    private void binding(Arguments binding) {
        if (!binding.get("type").equals("blocked") || binding.isDisabled()) {
            rows.note("IP bindings that block nothing are not imported, and stay on the router.");
        } else if (binding.get("mac-address").isEmpty()) {
            throw new InvalidInput(
                    "This binding blocks an address, and Lango blocks only MAC addresses. Leave it on the router.");
        } else {
            rows.add(new BlockRow(
                    binding.line(),
                    InvalidInput.naming("mac-address", () -> new MacAddress(binding.get("mac-address")))));
        }
    }
}
