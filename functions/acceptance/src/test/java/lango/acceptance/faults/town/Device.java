package lango.acceptance.faults.town;

import java.util.function.BiConsumer;
import lango.acceptance.faults.rig.Tower;
import lango.acceptance.faults.schedule.Counts;
import lango.core.net.MacAddress;
import lango.local.simulator.Credentials;
import lango.local.simulator.LoginResult;
import lango.local.simulator.SimulatedSession;
import lango.local.simulator.Subscribers;

/** A modem or a phone at one router. While the router is out, it does nothing. */
final class Device {
    private final Subscription subscription;
    private final MacAddress mac;
    private final Tower tower;
    private final Counts<Deed> deeds;
    /** The latest, which may be over. */
    private volatile SimulatedSession session;

    Device(Subscription subscription, MacAddress mac, Tower tower, Counts<Deed> deeds) {
        this.subscription = subscription;
        this.mac = mac;
        this.tower = tower;
        this.deeds = deeds;
    }

    boolean isOnline() {
        return tower.subscribers().at(mac).isPresent();
    }

    boolean isSlowedDown() {
        return Offer.FAIR_SPEED.equals(session.rateLimit());
    }

    LoginResult dial() {
        if (!tower.isServing()) {
            return new LoginResult.Refused("The router is out");
        }
        LoginResult result = subscription.offer() == Offer.HOTSPOT_MINUTE
                ? tower.subscribers().logInAtHotspot(Credentials.pap(subscription.login(), Subscription.PASSWORD), mac)
                : tower.subscribers().dial(subscription.login(), Subscription.PASSWORD, mac);
        if (result instanceof LoginResult.Online online) {
            session = online.session();
        }
        return result;
    }

    void transfer(long uploadBytes, long downloadBytes) {
        session.transfer(uploadBytes, downloadBytes);
    }

    void report() {
        act(Deed.INTERIM_UPDATE, Subscribers::sendInterim);
    }

    void hangUp() {
        act(Deed.STOP, Subscribers::hangUp);
    }

    void vanish() {
        act(Deed.STOP_LOST, Subscribers::lose);
    }

    private void act(Deed deed, BiConsumer<Subscribers, SimulatedSession> action) {
        if (tower.isServing() && isOnline()) {
            action.accept(tower.subscribers(), session);
            deeds.add(deed);
        }
    }
}
