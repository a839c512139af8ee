package lango.imports.radius;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.customers.Standing;
import lango.core.importfile.DateOrder;
import lango.core.importfile.ImportFile;
import lango.core.importfile.PlanRow;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.SubscriberRow;
import lango.core.importfile.UnreadableFile;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.settings.Moment;
import lango.imports.database.Tables;
import lango.imports.database.Tables.Row;
import lango.imports.rows.Contacts;
import lango.imports.rows.CutOff;
import lango.imports.rows.PlaceAndNotes;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.RouterValues;
import lango.imports.values.WrittenDate;
import org.jspecify.annotations.Nullable;

/** The users and groups of FreeRADIUS's SQL schema, with what daloRADIUS knows of the people. */
public final class FreeRadius {
    public static final String USERS = "radcheck";
    public static final String GROUPS = "radgroupcheck";
    public static final String MEMBERS = "radusergroup";
    public static final String PEOPLE = "userinfo";
    public static final Set<String> TABLES = Set.of(USERS, "radreply", GROUPS, "radgroupreply", MEMBERS, PEOPLE);

    private static final String DISABLED_IN_DALORADIUS = "daloradius-disabled-users";
    private static final Set<String> STAFF = Set.of("administrative-user", "nas-prompt-user");
    private static final int MAX_GROUPS_OF_A_USER = 20;

    private final Map<String, List<Row>> groups;
    private final Map<String, List<Row>> memberships;
    private final Map<String, List<Row>> people;
    private final @Nullable DateOrder dateOrder;
    private final ZoneId zone;
    private final Rows rows;
    private final PlanVariants plans;

    private FreeRadius(Tables tables, ReadOptions options, Moment moment, Rows rows) {
        this.groups = by("groupname", tables, GROUPS, "radgroupreply");
        this.memberships = by("username", tables, MEMBERS);
        this.people = by("username", tables, PEOPLE);
        this.dateOrder = options.dateOrder();
        this.zone = moment.zone();
        this.rows = rows;
        this.plans = new PlanVariants(rows);
    }

    public static ImportFile read(Tables tables, ReadOptions options, Moment moment, Rows rows) {
        if (!tables.has(USERS)) {
            throw new UnreadableFile(
                    "FreeRADIUS's radcheck is missing. Put all of its tables into one dump, or their CSV files into one zip.");
        }
        rows.note("Dates are read in the time zone " + moment.zone()
                + ". A date without a time is paid to the end of that day.");
        rows.note("A login without Simultaneous-Use gets its plan's number of devices, which is one in a new plan.");
        if (!tables.has(MEMBERS)) {
            rows.note(
                    "The file has no radusergroup, so nothing that a group sets is imported: no speed, and no suspension.");
        }
        FreeRadius reader = new FreeRadius(tables, options, moment, rows);
        Map<String, List<Row>> users = by("username", tables, USERS, "radreply");
        users.values().forEach(own -> rows.attempt(own.get(0).line(), () -> reader.user(own)));
        reader.memberships.forEach((login, member) -> {
            if (!users.containsKey(login)) {
                rows.attempt(member.get(0).line(), () -> {
                    throw new InvalidInput(Remark.quote(login) + " is in a group, but not in radcheck.");
                });
            }
        });
        return rows.toFile(Source.FREERADIUS, List.of());
    }

    /** Without regard to case, as MySQL compares. */
    private static Map<String, List<Row>> by(String column, Tables tables, String... names) {
        return Stream.of(names)
                .flatMap(name -> tables.rowsOf(name).stream())
                .collect(
                        Collectors.groupingBy(row -> folded(row.get(column)), LinkedHashMap::new, Collectors.toList()));
    }

    private static String folded(String name) {
        return Normalizer.normalize(Tidy.login(name), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private void user(List<Row> own) {
        String login = Tidy.login(own.get(0).get("username"));
        requireOneSpelling(own);
        Attributes attributes = attributesOf(own);
        List<String> memberOf = groupsOf(login, Tidy.text(attributes.take("user-profile")));
        boolean refused = attributes.peek("auth-type").equals("reject")
                || memberOf.stream().anyMatch(this::refuses);
        List<String> serving =
                memberOf.stream().filter(group -> !refuses(group)).toList();
        serving.forEach(group -> attributes.inherit(attributesOf(group)));
        if (STAFF.contains(attributes.peek("service-type"))) {
            throw new InvalidInput(Remark.quote(login) + " signs in to manage routers, and is no subscriber.");
        }
        Optional<String> isolation =
                serving.stream().filter(CutOff::isNamedBy).findFirst().or(attributes::isolation);

        SubscriberRow row = withPassword(own.get(0).line(), login, attributes)
                .withStanding(refused ? Standing.SUSPENDED : Standing.ACTIVE)
                .withExpiresAt(expiry(attributes.take("expiration", "wispr-session-terminate-time")));
        row = attributes.appliedTo(withPlan(row, attributes, serving), rows);
        if (isolation.isPresent()) {
            row = CutOff.restricted(
                    row, "By its name, " + Remark.quote(isolation.get()) + " is for those who are cut off.");
        }
        rows.add(withPerson(row), login);
    }

    /** PostgreSQL tells Yanto from yanto. */
    private static void requireOneSpelling(List<Row> own) {
        List<Row> passwords = own.stream()
                .filter(row -> Tidy.plain(row.get("attribute")).endsWith("password"))
                .toList();
        for (Row other : passwords) {
            Row first = passwords.get(0);
            if (!other.get("username").equals(first.get("username"))
                    && !other.get("value").equals(first.get("value"))) {
                throw Rows.caseTwin(other.get("username"), first.line());
            }
        }
    }

    private List<String> groupsOf(String login, String profile) {
        List<String> names = Stream.concat(
                        memberships.getOrDefault(folded(login), List.of()).stream()
                                .sorted(Comparator.comparingInt(FreeRadius::priorityOf))
                                .map(member -> Tidy.text(member.get("groupname"))),
                        Stream.of(profile))
                .filter(name -> !name.isEmpty())
                .toList();
        return Require.entries("groups", names, MAX_GROUPS_OF_A_USER);
    }

    private static int priorityOf(Row member) {
        String priority = Tidy.count(member.get("priority"));
        return priority.matches("-?\\d{1,9}") ? Integer.parseInt(priority) : 1;
    }

    private boolean refuses(String group) {
        return folded(group).equals(DISABLED_IN_DALORADIUS)
                || attributesOf(group).peek("auth-type").equals("reject");
    }

    private Attributes attributesOf(String group) {
        return attributesOf(groups.getOrDefault(folded(group), List.of()));
    }

    private static Attributes attributesOf(List<Row> stored) {
        Require.range("attributes", stored.size(), 0, Attributes.MAX_ATTRIBUTES);
        Attributes attributes = new Attributes();
        stored.forEach(row -> attributes.put(row.get("attribute"), row.get("value")));
        return attributes;
    }

    private static SubscriberRow withPassword(int line, String login, Attributes attributes) {
        SubscriberRow row =
                SubscriberRow.of(line, login, attributes.take("cleartext-password", "user-password", "password"));
        List<String> hashes = attributes.names().stream()
                .filter(name -> name.contains("password"))
                .toList();
        hashes.forEach(attributes::take);
        if (attributes.peek("auth-type").equals("accept")) {
            return row.withPasswordAdvice(
                    "FreeRADIUS lets it in with any, which Lango does not. Give it a Cleartext-Password.");
        }
        attributes.take("auth-type");
        return hashes.isEmpty()
                ? row
                : row.withPasswordAdvice(
                        "FreeRADIUS has only its hash, which cannot be turned back. Give it a Cleartext-Password.");
    }

    private @Nullable Instant expiry(String written) {
        if (written.isBlank()) {
            return null;
        }
        Optional<WrittenDate> date = WrittenDate.parse(written);
        if (dateOrder == null && date.filter(WrittenDate::isAmbiguous).isPresent()) {
            throw new InvalidInput("The expiry " + Remark.quote(written)
                    + " may have the day or the month first. Set the option dateOrder to dmy or mdy.");
        }
        DateOrder order = date.map(WrittenDate::provenOrder).orElse(requireNonNullElse(dateOrder, DateOrder.DAY_FIRST));
        return date.flatMap(real -> real.end(order, zone))
                .orElseThrow(() -> new InvalidInput(
                        "The expiry " + Remark.quote(written) + " is not a real date such as 2027-01-25."));
    }

    /** Without a speed there is no plan to make, only the name of one that Lango may have. */
    private SubscriberRow withPlan(SubscriberRow row, Attributes attributes, List<String> serving) {
        if (!attributes.hasSpeed()) {
            String profile = Tidy.text(attributes.take("mikrotik-group"));
            String name = profile.isEmpty() ? serving.stream().findFirst().orElse(null) : profile;
            return name == null
                    ? row
                    : row.withPlan(name)
                            .withPlanAssumed(true)
                            .warned("The file has no speed for " + Remark.quote(name)
                                    + ". It gets Lango's plan of that name, or else the plan for rows that name none.");
        }
        Long lifetime = RouterValues.seconds("Access-Period", attributes.take("access-period", "expire-after"));
        Terms plain = PlanVariants.forAnyService(PlanRow.plainTerms(
                (lifetime != null || attributes.has("max-all-session")) ? Service.HOTSPOT : Service.PPPOE,
                lifetime == null ? RouterValues.MONTH : RouterValues.period(lifetime),
                CutOff.CRAWL));
        Terms own = attributes.appliedTo(plain, rows::note);
        PlanRow usual = serving.stream()
                .filter(group -> attributesOf(group).hasSpeed())
                .findFirst()
                .map(group ->
                        new PlanRow(row.line(), group, null, attributesOf(group).appliedTo(plain, rows::note)))
                .orElseGet(() -> new PlanRow(row.line(), own.speed().steady().toString(), null, own));
        SubscriberRow planned = row.withPlan(plans.nameOf(usual, own)).withService(own.service());
        return (lifetime == null || row.expiresAt() != null)
                ? planned
                : planned.withVoucher(true)
                        .warned("The file does not say whether it was used, so its time starts at its next login.");
    }

    private SubscriberRow withPerson(SubscriberRow row) {
        Row person = people.getOrDefault(folded(row.login().text()), List.of()).stream()
                .findFirst()
                .orElse(null);
        if (person == null) {
            return row;
        }
        String phone = Stream.of("mobilephone", "homephone", "workphone")
                .map(person::get)
                .filter(number -> !number.isBlank())
                .findFirst()
                .orElse("");
        String name = PlaceAndNotes.joined(" ", person.get("firstname"), person.get("lastname"));
        return new PlaceAndNotes(
                        PlaceAndNotes.joined(", ", person.get("address"), person.get("state"), person.get("zip")),
                        person.get("city"),
                        person.get("notes"),
                        "")
                .attachTo(Contacts.attach(row, "", name, phone, person.get("email")));
    }
}
