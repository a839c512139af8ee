package lango.imports.routeros;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.core.net.Ipv4Address;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import lango.imports.rows.CutOff;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.RouterValues;
import org.jspecify.annotations.Nullable;

/** An export's PPP profiles, or its hotspot profiles, as plans. */
final class Profiles {
    private static final String DEFAULT = "default";
    private static final String DEFAULT_ENCRYPTION = "default-encryption";

    /** Those that are carried over, and those that bear on neither access, speed nor time. */
    private static final Set<String> KNOWN = Arguments.names(
            "name rate-limit idle-timeout shared-users only-one address-pool remote-address on-login comment default"
                    + " local-address dns-server wins-server change-tcp-mss use-compression use-encryption use-ipv6 use-mpls"
                    + " use-upnp keepalive-timeout status-autorefresh add-mac-cookie mac-cookie-timeout open-status-page"
                    + " transparent-proxy insert-queue-before");

    /** @param plan null for a built-in profile without a speed */
    private record Profile(
            @Nullable PlanRow plan,
            Mikhmon.Offer offer,
            @Nullable String cutOff) {}

    private final Service service;
    private final Firewall firewall;
    private final Rows rows;
    private final Map<String, Profile> byName = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, Set<Service>> uses = new HashMap<>();
    private final Set<String> alsoForVpn = new HashSet<>();
    private final Set<String> takenOver = new HashSet<>();
    private String defaultName = DEFAULT;

    Profiles(Service service, Firewall firewall, Rows rows) {
        this.service = service;
        this.firewall = firewall;
        this.rows = rows;
    }

    /** A built-in profile becomes a plan only if it was given a speed. It can have been renamed. */
    void read(Arguments profile, boolean added) {
        String builtIn = profile.get("").equals("*FFFFFFFE") ? DEFAULT_ENCRYPTION : DEFAULT;
        String name = Tidy.text((added || !profile.get("name").isEmpty()) ? profile.get("name") : builtIn);
        if (!added && builtIn.equals(DEFAULT)) {
            defaultName = name;
        }
        Mikhmon.Offer offer = Mikhmon.offerIn(profile.get("on-login"));
        boolean isPlan = added || !profile.get("rate-limit").isEmpty();
        String cutOff = whyCutOff(name, profile);
        PlanRow plan =
                isPlan ? new PlanRow(profile.line(), name, offer.price(), termsOf(profile, offer, cutOff)) : null;
        Integer earlier = isPlan ? lines.putIfAbsent(name, profile.line()) : null;
        if (earlier != null) {
            throw new InvalidInput("The profile " + Remark.quote(name) + " is a repeat of line " + earlier + ".");
        }
        byName.put(name, new Profile(plan, offer, cutOff));
        leftOut(profile, offer, isPlan).forEach(setting -> rows.leaveOut(setting, name));
    }

    /** Gives a user their plan, which a built-in profile may not have become, and what else the profile means for them. */
    SubscriberRow assign(SubscriberRow user, String profileName, Service usedFor) {
        String name = nameOf(profileName);
        Profile profile = byName.get(name);
        boolean hasPlan =
                profile == null ? !name.equals(DEFAULT) && !name.equals(DEFAULT_ENCRYPTION) : profile.plan() != null;
        SubscriberRow row = user.withService(usedFor).withPlan(hasPlan ? name : null);
        uses.computeIfAbsent(name, unused -> EnumSet.noneOf(Service.class)).add(usedFor);
        return (profile == null || profile.cutOff() == null) ? row : CutOff.restricted(row, profile.cutOff());
    }

    /** Empty if the profile is no plan of this file's. */
    Optional<Mikhmon.Offer> offerOf(String profileName) {
        return planned(nameOf(profileName)).map(Profile::offer);
    }

    Optional<Terms> termsOf(String name) {
        return planned(name).map(Profile::plan).map(PlanRow::terms);
    }

    /** Leaves the name to a profile of User Manager, which adds a price and a period to this one's speed. */
    void giveUp(String name) {
        takenOver.add(name);
    }

    /** For a PPPoE user whose secret opens tunnels too. */
    void allowVpn(@Nullable String plan) {
        if (plan != null && byName.containsKey(plan)) {
            alsoForVpn.add(plan);
        } else {
            rows.note(
                    "Some secrets for any service have no profile in this file. If they use a VPN, allow that on their plan.");
        }
    }

    /** One plan for each service that a profile is used for, since a PPP profile can serve PPPoE and VPN alike. */
    void addPlans() {
        byName.keySet().stream()
                .filter(name -> !takenOver.contains(name))
                .flatMap(name -> planned(name).map(Profile::plan).stream())
                .forEach(plan -> uses.getOrDefault(plan.name(), Set.of(service))
                        .forEach(usedFor -> rows.add(new PlanRow(
                                plan.line(),
                                plan.name(),
                                plan.price(),
                                plan.terms()
                                        .withService(usedFor)
                                        .withAlsoServices(
                                                alsoForVpn.contains(plan.name())
                                                        ? List.of(Service.VPN)
                                                        : List.of())))));
    }

    private String nameOf(String written) {
        String name = Tidy.text(written);
        return (name.isEmpty() || (name.equals(DEFAULT) && !byName.containsKey(DEFAULT))) ? defaultName : name;
    }

    private Optional<Profile> planned(String name) {
        return Optional.ofNullable(byName.get(name)).filter(profile -> profile.plan() != null);
    }

    private Terms termsOf(Arguments profile, Mikhmon.Offer offer, @Nullable String cutOff) {
        if (offer.validity() == null) {
            rows.note("A RouterOS profile has no period, so its plan lasts one month.");
        }
        String speed = profile.get("rate-limit");
        String pool = poolOf(profile);
        Long idle = RouterValues.seconds("idle-timeout", profile.get("idle-timeout"));
        return PlanRow.plainTerms(
                        service,
                        requireNonNullElse(offer.validity(), RouterValues.MONTH),
                        (cutOff != null && speed.isEmpty()) ? CutOff.CRAWL : RouterValues.rateLimit(speed, rows::note))
                .withPool((pool.isEmpty() || Ipv4Address.parseOrNull(pool) != null) ? null : pool)
                .withIdleTimeoutSeconds(idle == null ? null : RouterValues.capped(idle))
                .withSessionLimit(RouterValues.sessions(profile.get("shared-users"), rows::note));
    }

    private String poolSetting() {
        return service == Service.HOTSPOT ? "address-pool" : "remote-address";
    }

    private String poolOf(Arguments profile) {
        return profile.isSet(poolSetting()) ? profile.get(poolSetting()) : "";
    }

    private @Nullable String whyCutOff(String name, Arguments profile) {
        for (String list : profile.get("address-list").split(",", -1)) {
            if (firewall.blocksList(list)) {
                return "Its profile " + Remark.quote(name) + " puts it in the address list " + Remark.quote(list)
                        + ", which the router's firewall cuts off.";
            }
        }
        if (firewall.blocksPool(poolOf(profile))) {
            return "Its profile " + Remark.quote(name) + " has the pool " + Remark.quote(poolOf(profile))
                    + ", which the router's firewall cuts off.";
        }
        return CutOff.isNamedBy(name) ? "By its name, " + Remark.quote(name) + " is for those who are cut off." : null;
    }

    private List<String> leftOut(Arguments profile, Mikhmon.Offer offer, boolean isPlan) {
        List<String> settings = new ArrayList<>(profile.besides(KNOWN));
        if (!isPlan) {
            Stream.of("idle-timeout", poolSetting(), "on-login")
                    .filter(profile::isSet)
                    .forEach(settings::add);
        } else if (Ipv4Address.parseOrNull(poolOf(profile)) != null) {
            settings.add(poolSetting());
        }
        if (!isPlan && !Set.of("", "1").contains(profile.get("shared-users"))) {
            settings.add("shared-users");
        }
        if (profile.isSet("on-login") && !offer.isMikhmons()) {
            settings.add("on-login");
        }
        if (offer.locksDevice()) {
            settings.add("Lock User");
        }
        if (Set.of("no", "false").contains(profile.get("only-one"))) {
            settings.add("only-one=no");
        }
        return settings;
    }
}
