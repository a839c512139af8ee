package lango.acceptance.faults.town;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import lango.acceptance.faults.schedule.Counts;
import lango.acceptance.faults.schedule.Pause;
import lango.core.access.Reason;
import lango.local.simulator.LoginResult;

/** One subscriber, with one device more than their plan has seats. The devices are spread over the routers. */
final class Household {
    private final Subscription subscription;
    private final List<Device> devices;
    private final Payer payer;
    private final Random random;
    private final Executor threads;
    private final Counts<Deed> deeds;
    private boolean hadAccess;
    private boolean wantsToPay;

    Household(
            Subscription subscription,
            List<Device> devices,
            Payer payer,
            Random random,
            Executor threads,
            Counts<Deed> deeds) {
        this.subscription = subscription;
        this.devices = devices;
        this.payer = payer;
        this.random = random;
        this.threads = threads;
        this.deeds = deeds;
    }

    /** Waits a moment, and then does one thing. */
    void live() {
        Pause.of(Duration.ofMillis(random.nextInt(100, 700)));
        List<Device> online = devices.stream().filter(Device::isOnline).toList();
        int choice = random.nextInt(100);
        if (choice < 25 && (wantsToPay || (subscription.offer() == Offer.PAID_AHEAD && choice < 15))) {
            wantsToPay = false;
            payer.pay(subscription.login());
        } else if (online.isEmpty() || choice < 45) {
            dialAtOnce();
        } else {
            use(online.get(random.nextInt(online.size())), choice);
        }
    }

    private void use(Device device, int choice) {
        device.transfer(random.nextLong(1L << 28), random.nextLong(1L << 31));
        wantsToPay |= device.isSlowedDown();
        if (choice < 85) {
            device.report();
        } else if (choice < 97) {
            device.hangUp();
        } else {
            device.vanish();
        }
    }

    private void dialAtOnce() {
        devices.stream()
                .filter(device -> !device.isOnline())
                .map(device -> CompletableFuture.supplyAsync(device::dial, threads))
                .toList()
                .forEach(dialling -> hear(dialling.join()));
    }

    private void hear(LoginResult result) {
        if (result instanceof LoginResult.Online online) {
            deeds.add(Deed.LOGIN);
            noteAccess(online.session().group() == null);
        } else if (result.equals(refusal(Reason.PLAN_EXPIRED))) {
            noteAccess(false);
        } else if (result.equals(refusal(Reason.SESSION_LIMIT))) {
            deeds.add(Deed.REFUSED_FOR_WANT_OF_A_SEAT);
        }
    }

    private void noteAccess(boolean hasAccess) {
        if (hadAccess && !hasAccess && subscription.offer() != Offer.CAPPED) {
            deeds.add(Deed.EXPIRY);
        }
        hadAccess = hasAccess;
        wantsToPay = !hasAccess;
    }

    private static LoginResult refusal(Reason reason) {
        return new LoginResult.Refused(reason.message());
    }
}
