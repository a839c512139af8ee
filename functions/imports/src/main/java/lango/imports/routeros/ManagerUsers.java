package lango.imports.routeros;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lango.core.importfile.DateOrder;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.imports.radius.Attributes;
import lango.imports.radius.PlanVariants;
import lango.imports.rows.Contacts;
import lango.imports.rows.CutOff;
import lango.imports.rows.PlaceAndNotes;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.RouterValues;
import lango.imports.values.WrittenDate;

/** The users of MikroTik's RADIUS server: {@code /user-manager} in RouterOS 7, and {@code /tool user-manager} in 6. */
final class ManagerUsers {
    static final String USERS = "user-manager user";

    /** In the order in which they have to be read. */
    static final List<String> MENUS = List.of(
            "user-manager",
            "user-manager limitation",
            "user-manager profile-limitation",
            "user-manager profile",
            "user-manager user group",
            "user-manager user-profile",
            USERS);

    private static final Set<String> KNOWN = Arguments.names(
            "name username password disabled comment group attributes shared-users customer actual-profile ip-address"
                    + " first-name last-name phone email location reg-key uptime-used download-used upload-used active"
                    + " active-sessions incomplete");

    /** The one in use first, then those that are still to come, then those that are over. */
    private static final List<String> STATES = List.of("running-active", "running", "waiting", "", "used");

    private final Map<String, Attributes> groups = new HashMap<>();
    private final Map<String, List<Arguments>> purchases = new HashMap<>();
    private final PlanVariants plans;
    private final ManagerProfiles profiles;
    private final ZoneId zone;
    private final Rows rows;
    private boolean needsProfile;
    private boolean anyPurchase;

    ManagerUsers(List<Profiles> routersOwn, ZoneId zone, Rows rows) {
        this.plans = new PlanVariants(rows);
        this.profiles = new ManagerProfiles(routersOwn, plans, rows);
        this.zone = zone;
        this.rows = rows;
    }

    /** RouterOS 6's menus by their names in 7. */
    static String asInVersion7(String menu) {
        return menu.replaceFirst("^tool user-manager( profile(?= .*limitation))?", "user-manager");
    }

    /** Any menu but that of the users. */
    void read(String menu, Arguments entry) {
        switch (menu) {
            case "user-manager" -> needsProfile |= entry.isSet("use-profiles");
            case "user-manager limitation" -> profiles.readLimitation(entry);
            case "user-manager profile-limitation" -> profiles.readLink(entry);
            case "user-manager profile" -> profiles.readProfile(entry);
            case "user-manager user group" -> groups.put(groupNameOf(entry), attributesOf(entry));
            default -> {
                anyPurchase = true;
                purchases
                        .computeIfAbsent(entry.get("user"), first -> new ArrayList<>())
                        .add(entry);
            }
        }
    }

    SubscriberRow user(SubscriberRow login, Arguments user) {
        Attributes attributes = attributesOf(user)
                .inherit(groups.getOrDefault(user.isSet("group") ? user.get("group") : "default", new Attributes()));
        if (user.isSet("ip-address")) {
            attributes.put("Framed-IP-Address", user.get("ip-address"));
        }
        List<Arguments> bought = requireNonNullElse(purchases.remove(user.get("name")), List.<Arguments>of()).stream()
                .sorted(Comparator.comparingInt(purchase -> STATES.indexOf(stateOf(purchase))))
                .toList();
        String name =
                bought.isEmpty() ? user.get("actual-profile") : bought.get(0).get("profile");
        ManagerProfiles.Profile profile = profiles.find(name).orElse(null);
        String shared =
                (profile == null || profile.sharedUsers().isEmpty()) ? user.get("shared-users") : profile.sharedUsers();
        if (!shared.isEmpty()) {
            attributes.put("Simultaneous-Use", shared);
        }
        Optional<String> isolation = Optional.of(name).filter(CutOff::isNamedBy).or(attributes::isolation);

        SubscriberRow row = profile == null
                ? withoutProfile(login, name, attributes)
                : withPaidTime(planned(login, profile.plan(), attributes), profile, bought);
        row = rows.without(attributes.appliedTo(row, rows), user.besides(KNOWN));
        if (isolation.isPresent()) {
            row = CutOff.restricted(
                    row, "By its name, " + Remark.quote(isolation.get()) + " is for those who are cut off.");
        }
        String person = PlaceAndNotes.joined(" ", user.get("first-name"), user.get("last-name"));
        return new PlaceAndNotes(user.get("location"), "", user.get("comment"), "")
                .attachTo(Contacts.attach(row, "", person, user.get("phone"), user.get("email")));
    }

    private SubscriberRow planned(SubscriberRow row, PlanRow usual, Attributes attributes) {
        Terms own = attributes.appliedTo(usual.terms(), rows::note);
        return row.withPlan(plans.nameOf(usual, own)).withService(own.service());
    }

    private SubscriberRow withoutProfile(SubscriberRow login, String name, Attributes attributes) {
        if (!name.isEmpty()) {
            return login.withPlan(Tidy.text(name));
        }
        SubscriberRow row = login;
        if (needsProfile && anyPurchase) {
            row = row.withUnpaid(true).warned("It has no profile, so User Manager refuses it. It comes in unpaid.");
        } else {
            rows.note(
                    "Some users of User Manager have no profile in this file, so it does not say what they have paid for.");
        }
        if (!attributes.hasSpeed()) {
            return row;
        }
        Terms own = attributes.appliedTo(
                PlanVariants.forAnyService(PlanRow.plainTerms(Service.PPPOE, RouterValues.MONTH, CutOff.CRAWL)),
                rows::note);
        return planned(row, new PlanRow(row.line(), own.speed().steady().toString(), null, own), attributes);
    }

    private SubscriberRow withPaidTime(SubscriberRow planned, ManagerProfiles.Profile profile, List<Arguments> bought) {
        long further = bought.stream()
                .skip(1)
                .filter(other -> !stateOf(other).equals("used"))
                .count();
        SubscriberRow row = further == 0
                ? planned
                : planned.warned("It has further profiles in User Manager, which are not imported: " + further + ".");
        String state = bought.isEmpty() ? "" : stateOf(bought.get(0));
        Optional<Instant> end = bought.stream()
                .limit(1)
                .flatMap(purchase -> WrittenDate.parse(purchase.get("end-time")).stream())
                .flatMap(date -> date.end(DateOrder.DAY_FIRST, zone).stream())
                .findFirst();
        // A profile that is running but not active has reached its limits.
        if (state.equals("used") || state.equals("running")) {
            return row.withUnpaid(true);
        }
        if (end.isPresent()) {
            rows.note("Expiry times are read in the time zone " + zone + ".");
            return row.withExpiresAt(end.get());
        }
        if (!profile.ends()) {
            return row;
        }
        if (state.equals("waiting")) {
            return row.withVoucher(true);
        }
        rows.note(
                "An export does not say when User Manager's profiles end. On RouterOS 7, importing from the router itself brings the dates.");
        return profile.startsAtFirstLogin()
                ? row.withVoucher(true)
                        .warned("The file does not say whether it was used, so its time starts at its next login.")
                : row.warned("The file does not say when its profile ends, so it comes in without an expiry.");
    }

    private static String stateOf(Arguments purchase) {
        return purchase.get("state").replace(' ', '-');
    }

    /** A built-in group is changed by {@code set [ find default-name=default ]}. */
    private static String groupNameOf(Arguments group) {
        return group.get("name").isEmpty()
                ? group.get("").replaceAll("^\\[ ?find [a-z-]+=| ?]$", "")
                : group.get("name");
    }

    /** Written as {@code Name:value,Name:value}. */
    private static Attributes attributesOf(Arguments holder) {
        Attributes attributes = new Attributes();
        for (String pair : holder.get("attributes").split(",(?=[A-Za-z][\\w-]{0,60}:)", -1)) {
            String[] parts = pair.split(":", 2);
            if (!pair.isBlank()) {
                attributes.put(parts[0], parts.length == 2 ? parts[1] : "");
            }
        }
        return attributes;
    }
}
