package lango.local.demo;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lango.core.routers.Routers;
import lango.core.routerscript.RouterScripts;
import lango.core.secrets.Secret;
import lango.core.settings.Deployment;
import lango.core.settings.SettingsStore;
import lango.local.parts.Ports;
import lango.local.simulator.SimulatedRouter;
import lango.local.simulator.Wiring;
import lango.serve.parts.CannotStart;
import lango.serve.parts.DataFolder;
import org.jspecify.annotations.Nullable;

/** The simulated router of {@code lango dev}. It does not exist until the demo, or a request, starts it. */
@Singleton
public final class DevRouter {
    public static final String ID = "simulated";

    private static final Duration REDIAL_EVERY = Duration.ofSeconds(10);

    private final Ports ports;
    private final DataFolder data;
    private final Clock clock;
    private final Routers routers;
    private final SettingsStore settings;
    private final Deployment deployment;
    private @Nullable SimulatedRouter running;

    DevRouter(
            Ports ports, DataFolder data, Clock clock, Routers routers, SettingsStore settings, Deployment deployment) {
        this.ports = ports;
        this.data = data;
        this.clock = clock;
        this.routers = routers;
        this.settings = settings;
        this.deployment = deployment;
    }

    /** Starts it the first time, and registers it whenever it is not. */
    public synchronized SimulatedRouter get() {
        if (running == null) {
            running = start();
        } else if (routers.find(ID).isEmpty()) {
            register(running);
        }
        return running;
    }

    private SimulatedRouter start() {
        Wiring wiring = Wiring.of(
                ID,
                data.secret("radius-secret"),
                ports.radiusAuth(),
                ports.radiusAccounting(),
                new Wiring.Ports(ports.simulator(0), ports.simulator(1), ports.simulator(2)));
        SimulatedRouter router;
        try {
            router = new SimulatedRouter(wiring, clock);
        } catch (IOException taken) {
            throw new CannotStart("The simulated router cannot listen: " + taken.getMessage());
        }
        register(router);
        keepUsersOfItsOwn(router);
        router.hotspot()
                .serveLoginPage(() -> RouterScripts.of(routers.get(ID), settings.current(), deployment)
                        .loginPage());
        // The sessions of an earlier run ended with it.
        router.subscribers().reboot();
        router.every(Duration.ofSeconds(1), router.subscribers()::tick);
        router.every(REDIAL_EVERY, router.subscribers()::redial);
        return router;
    }

    /** Something to import. */
    private static void keepUsersOfItsOwn(SimulatedRouter router) {
        router.api().addFullUser("admin", new Secret("demo1234"));
        router.configuration()
                .replace(
                        "/ppp/profile",
                        List.of(Map.of("name", "Lama 5M", "rate-limit", "2M/5M"), Map.of("name", "ISOLIR")));
        router.configuration()
                .replace(
                        "/ppp/secret",
                        List.of(
                                secret("lama-wati", "Lama 5M"),
                                secret("lama-joko", "Lama 5M"),
                                secret("lama-tono", "ISOLIR")));
    }

    private static Map<String, String> secret(String name, String profile) {
        return Map.of("name", name, "password", "demo1234", "profile", profile, "service", "pppoe");
    }

    private void register(SimulatedRouter router) {
        routers.save(ID, earlier -> router.registration(ID));
    }

    @PreDestroy
    synchronized void stop() throws IOException {
        if (running != null) {
            running.close();
        }
    }
}
