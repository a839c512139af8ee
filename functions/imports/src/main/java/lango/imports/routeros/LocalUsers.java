package lango.imports.routeros;

import java.time.ZoneId;
import java.util.Set;
import lango.core.importfile.SubscriberRow;
import lango.core.net.Ipv4Address;
import lango.core.plans.Service;
import lango.imports.rows.Contacts;
import lango.imports.rows.CutOff;
import lango.imports.rows.PlaceAndNotes;
import lango.imports.rows.Rows;
import lango.imports.values.RouterValues;
import org.jspecify.annotations.Nullable;

/** The PPP secrets and hotspot users that a router keeps itself. */
final class LocalUsers {
    /** Those that are carried over, and what the router only records. */
    private static final Set<String> KNOWN = Arguments.names(
            "name password profile service remote-address address comment email disabled limit-uptime limit-bytes-total"
                    + " uptime bytes-in bytes-out");

    /** An export leaves out the default. */
    private static final Set<String> ANY_SERVICE = Set.of("any", "");

    private static final Set<String> VPN_SERVICES = Set.of("l2tp", "pptp", "sstp", "ovpn");

    private final Firewall firewall;
    private final ZoneId zone;
    private final Rows rows;

    LocalUsers(Firewall firewall, ZoneId zone, Rows rows) {
        this.firewall = firewall;
        this.zone = zone;
        this.rows = rows;
    }

    SubscriberRow secret(SubscriberRow login, Arguments secret, Profiles profiles) {
        Service service = VPN_SERVICES.contains(secret.get("service")) ? Service.VPN : Service.PPPOE;
        SubscriberRow row = profiles.assign(login, secret.get("profile"), service);
        if (ANY_SERVICE.contains(secret.get("service"))) {
            profiles.allowVpn(row.plan());
        }
        return PlaceAndNotes.ofNotes(secret.get("comment")).attachTo(settled(row, secret, "remote-address"));
    }

    SubscriberRow hotspotUser(SubscriberRow login, Arguments user, Profiles profiles) {
        SubscriberRow row = profiles.assign(login, user.get("profile"), Service.HOTSPOT)
                .withTimeLimitSeconds(RouterValues.seconds("limit-uptime", user.get("limit-uptime")))
                .withDataLimitBytes(RouterValues.bytes("limit-bytes-total", user.get("limit-bytes-total")));
        row = Contacts.attach(settled(row, user, "address"), "", "", "", user.get("email"));
        if (user.isSet("server")) {
            rows.note(
                    "The users' server is not imported, so they can log in at every site. To stop that, limit their plan to some routers.");
        }
        String comment = user.get("comment");
        if (Mikhmon.wrote(comment)) {
            rows.note("Mikhmon's expiry times are read in the time zone " + zone + ".");
        } else {
            row = PlaceAndNotes.ofNotes(comment).attachTo(row);
        }
        Mikhmon.Offer offer = profiles.offerOf(user.get("profile")).orElse(null);
        return lessWhatIsUsed(
                offer == null ? Mikhmon.withState(row, comment, zone) : Mikhmon.withState(row, comment, offer, zone),
                user);
    }

    private SubscriberRow settled(SubscriberRow row, Arguments user, String addressSetting) {
        Ipv4Address address = user.address(addressSetting);
        SubscriberRow addressed = rows.without(row.withStaticIp(address), user.besides(KNOWN));
        return (address == null || row.restricted() || !firewall.blocks(address))
                ? addressed
                : CutOff.restricted(addressed, "The router's firewall cuts off its address " + address + ".");
    }

    /** The API shows a user's counters, and an export does not. */
    private SubscriberRow lessWhatIsUsed(SubscriberRow row, Arguments user) {
        if (!user.values().containsKey("uptime")) {
            if (row.timeLimitSeconds() != null || row.dataLimitBytes() != null) {
                rows.note("Time and data that were used before are not imported, so limits start afresh.");
            }
            return row;
        }
        Long seconds = left(row.timeLimitSeconds(), RouterValues.seconds("uptime", user.get("uptime")));
        Long bytes = left(
                left(row.dataLimitBytes(), RouterValues.bytes("bytes-in", user.get("bytes-in"))),
                RouterValues.bytes("bytes-out", user.get("bytes-out")));
        return ((seconds != null && seconds <= 0) || (bytes != null && bytes <= 0))
                ? row.withExpiresAt(null).withUnpaid(true).warned("It has used up its time or data on the router.")
                : row.withTimeLimitSeconds(seconds).withDataLimitBytes(bytes);
    }

    private static @Nullable Long left(@Nullable Long limit, @Nullable Long used) {
        return (limit == null || used == null) ? limit : Long.valueOf(limit - used);
    }
}
