package lango.acceptance.faults.rig;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import lango.acceptance.faults.records.Records;
import lango.acceptance.faults.schedule.Pause;
import lango.acceptance.faults.schedule.Weather;
import lango.acceptance.faults.wire.RadiusRelay;
import lango.core.secrets.Secret;
import lango.local.parts.Ports;
import lango.local.simulator.ApiServer;
import lango.local.simulator.CoaServer;
import lango.local.simulator.SimulatedRouter;
import lango.local.simulator.Subscribers;
import lango.local.simulator.Wiring;

/** A simulated router, with the relays through which it reaches FreeRADIUS. */
public final class Tower implements Part, AutoCloseable {
    private final RadiusRelay logins;
    private final RadiusRelay accounting;
    private final SimulatedRouter router;
    private volatile boolean connected = true;
    private volatile boolean serving = true;

    Tower(String name, Ports radius, Secret secret, Clock clock, Weather weather, Records records) throws IOException {
        logins = new RadiusRelay(radius.radiusAuth(), secret.reveal(), () -> connected, weather, records);
        accounting = new RadiusRelay(radius.radiusAccounting(), secret.reveal(), () -> connected, weather, records);
        router =
                new SimulatedRouter(Wiring.of(name, secret, logins.port(), accounting.port(), Wiring.Ports.ANY), clock);
        records.seats().watch(router);
    }

    public String name() {
        return router.wiring().identity();
    }

    public Subscribers subscribers() {
        return router.subscribers();
    }

    public boolean isServing() {
        return serving;
    }

    /** Applies time-outs, and sends the interim updates that are due. */
    public void tick() {
        if (serving) {
            subscribers().tick();
        }
    }

    /** The body of PUT /routers/{id}. */
    Map<String, Object> registration(boolean withApi) {
        Wiring wiring = router.wiring();
        Map<String, Object> body = new HashMap<>(Map.of(
                "nasIdentifier", name(),
                "address", wiring.address().text(),
                "radiusSecret", wiring.radiusSecret().reveal(),
                "coaPort", router.coa().port()));
        if (withApi) {
            body.put(
                    "api",
                    Map.of(
                            "port", router.api().port(),
                            "username", wiring.apiUser(),
                            "password", wiring.apiPassword().reveal()));
        }
        return body;
    }

    boolean holdsNothingBack() {
        return logins.holdsNothingBack() && accounting.holdsNothingBack();
    }

    /** A power cut: its sessions vanish without a Stop, and it comes back with Accounting-On. */
    @Override
    public synchronized void killFor(Duration outage) {
        serving = false;
        subscribers().online().forEach(subscribers()::lose);
        silenceFor(outage);
        subscribers().reboot();
        serving = true;
    }

    /** Its sessions stay, but nothing goes in or out. */
    @Override
    public synchronized void pauseFor(Duration outage) {
        serving = false;
        silenceFor(outage);
        serving = true;
    }

    private void silenceFor(Duration outage) {
        connected = false;
        router.api().behave(ApiServer.Behaviour.SILENT);
        router.coa().behave(CoaServer.Behaviour.SILENT);
        Pause.of(outage);
        router.coa().behave(CoaServer.Behaviour.NORMAL);
        router.api().behave(ApiServer.Behaviour.NORMAL);
        connected = true;
    }

    @Override
    public void close() throws IOException {
        router.close();
        logins.close();
        accounting.close();
    }
}
