package lango.imports.routeros;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.net.RateLimit;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import lango.imports.radius.PlanVariants;
import lango.imports.rows.CutOff;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.RouterValues;
import lango.imports.values.WrittenAmount;
import org.jspecify.annotations.Nullable;

/** User Manager's profiles as plans. A profile has the price and the validity, and its limitations have the rest. */
final class ManagerProfiles {
    private static final Set<String> KNOWN = Arguments.names(
            "name name-for-users owner comment price validity starts-when starts-at override-shared-users");
    private static final Set<String> KNOWN_OF_A_LIMITATION = Arguments.names(
            "name owner comment group-name ip-pool transfer-limit uptime-limit reset-counters-start-time rate-limit-rx"
                    + " rate-limit-tx rate-limit-burst-rx rate-limit-burst-tx rate-limit-burst-threshold-rx"
                    + " rate-limit-burst-threshold-tx rate-limit-burst-time-rx rate-limit-burst-time-tx");
    private static final long WEEK_SECONDS = 7 * 86_400;

    /** @param sharedUsers empty unless it overrides the user's own */
    record Profile(PlanRow plan, boolean ends, boolean startsAtFirstLogin, String sharedUsers) {}

    private final Map<String, Profile> byName = new HashMap<>();
    private final Map<String, Arguments> limitations = new HashMap<>();
    private final Map<String, List<Arguments>> links = new HashMap<>();
    private final List<Profiles> routersOwn;
    private final PlanVariants plans;
    private final Rows rows;

    ManagerProfiles(List<Profiles> routersOwn, PlanVariants plans, Rows rows) {
        this.routersOwn = routersOwn;
        this.plans = plans;
        this.rows = rows;
    }

    void readLimitation(Arguments limitation) {
        limitations.put(limitation.get("name"), limitation);
    }

    void readLink(Arguments link) {
        links.computeIfAbsent(link.get("profile"), first -> new ArrayList<>()).add(link);
    }

    /** After the limitations and the links. */
    void readProfile(Arguments profile) {
        String name = Tidy.text(profile.get("name"));
        Long validity = RouterValues.seconds("validity", profile.get("validity"));
        boolean atFirstLogin = profile.get("starts-when").equals("first-auth")
                || profile.get("starts-at").equals("logon");
        List<Arguments> limits = limitationsOf(name, requireNonNullElse(links.remove(profile.get("name")), List.of()));
        Service likely = (validity != null && validity <= WEEK_SECONDS) ? Service.HOTSPOT : Service.PPPOE;
        Terms terms = onTheRouter(first(limits, "group-name").orElse(name))
                .orElse(PlanRow.plainTerms(
                        likely,
                        RouterValues.MONTH,
                        CutOff.isNamedBy(name)
                                ? CutOff.CRAWL
                                : RateLimit.of(PlanRow.UNLIMITED_KBPS, PlanRow.UNLIMITED_KBPS)))
                .withPeriod(validity == null ? RouterValues.MONTH : RouterValues.period(validity));
        String shared = profile.isSet("override-shared-users") ? profile.get("override-shared-users") : "";
        PlanRow plan = new PlanRow(
                profile.line(),
                name,
                WrittenAmount.likelyValue(profile.get("price"))
                        .filter(price -> price.signum() > 0)
                        .orElse(null),
                PlanVariants.forAnyService(limited(name, terms, limits))
                        .withSessionLimit(RouterValues.sessions(shared, rows::note)));
        routersOwn.forEach(profiles -> profiles.giveUp(name));
        plans.nameOf(plan, plan.terms());
        byName.put(name, new Profile(plan, validity != null, atFirstLogin, shared));
        profile.besides(KNOWN).forEach(setting -> rows.leaveOut(setting, name));
    }

    Optional<Profile> find(String name) {
        return Optional.ofNullable(byName.get(Tidy.text(name)));
    }

    private Optional<Terms> onTheRouter(String name) {
        return routersOwn.stream()
                .flatMap(profiles -> profiles.termsOf(name).stream())
                .findFirst();
    }

    /** Those that always apply. Where none does, the first stands for the whole week. */
    private List<Arguments> limitationsOf(String profile, List<Arguments> linked) {
        List<Arguments> always =
                linked.stream().filter(ManagerProfiles::isAlways).toList();
        if (always.size() < linked.size()) {
            rows.leaveOut("from-time, till-time, weekdays", profile);
        }
        return (always.isEmpty() ? linked.stream().limit(1) : always.stream())
                .map(link -> Optional.ofNullable(limitations.get(link.get("limitation")))
                        .orElseThrow(() -> new InvalidInput("The limitation " + Remark.quote(link.get("limitation"))
                                + " of the profile " + Remark.quote(profile) + " is not in this file.")))
                .distinct()
                .toList();
    }

    private static boolean isAlways(Arguments link) {
        return !link.isSet("from-time")
                && Set.of("", "23h59m59s", "23:59:59").contains(link.get("till-time"))
                && (link.get("weekdays").isEmpty() || link.get("weekdays").split(",", -1).length == 7);
    }

    private Terms limited(String profile, Terms plain, List<Arguments> limits) {
        Terms terms = plain.withPool(first(limits, "ip-pool").orElse(plain.pool()));
        boolean hasSpeed = false;
        for (Arguments limit : limits) {
            limit.besides(KNOWN_OF_A_LIMITATION).forEach(setting -> rows.leaveOut(setting, profile));
            if (limit.isSet("rate-limit-rx") || limit.isSet("rate-limit-tx")) {
                RateLimit speed = RouterValues.rateLimit(speedOf(limit), rows::note);
                terms = (hasSpeed && terms.speed().downloadKbps() <= speed.downloadKbps())
                        ? terms
                        : terms.withSpeed(speed);
                hasSpeed = true;
            }
            if (limit.isSet("reset-counters-interval")) {
                // A day's allowance would have to last the whole period, and cut off someone who has paid.
                Stream.of("transfer-limit", "uptime-limit")
                        .filter(limit::isSet)
                        .forEach(setting -> rows.leaveOut(setting, profile));
            } else {
                terms = terms.withDataLimitBytes(lesser(
                                terms.dataLimitBytes(),
                                RouterValues.bytes("transfer-limit", limit.get("transfer-limit"))))
                        .withTimeLimitSeconds(lesser(
                                terms.timeLimitSeconds(),
                                RouterValues.seconds("uptime-limit", limit.get("uptime-limit"))));
            }
        }
        if (terms.dataLimitBytes() != null || terms.timeLimitSeconds() != null) {
            rows.note("Time and data that were used before are not imported, so limits start afresh.");
        }
        return terms;
    }

    /** As a profile's rate-limit. An export writes a B after what are bits a second. */
    private static String speedOf(Arguments limit) {
        return Stream.of("", "burst-", "burst-threshold-", "burst-time-")
                .map(part -> Stream.of("rx", "tx")
                        .map(way -> "rate-limit-" + part + way)
                        .map(name -> limit.isSet(name) ? limit.get(name).replaceFirst("B$", "") : "0")
                        .collect(Collectors.joining("/")))
                .collect(Collectors.joining(" "));
    }

    private static Optional<String> first(List<Arguments> limits, String setting) {
        return limits.stream()
                .filter(limit -> limit.isSet(setting))
                .map(limit -> limit.get(setting))
                .findFirst();
    }

    private static @Nullable Long lesser(@Nullable Long one, @Nullable Long other) {
        return Stream.of(one, other).filter(Objects::nonNull).min(Long::compare).orElse(null);
    }
}
