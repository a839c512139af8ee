package lango.acceptance.faults.town;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lango.acceptance.faults.records.PaymentRecord;
import lango.acceptance.faults.rig.Rig;
import lango.acceptance.faults.schedule.Counts;
import lango.acceptance.faults.schedule.Pause;
import lango.core.net.MacAddress;

/** The workload: households that log in, use data, expire and pay, each on a thread of its own. */
public final class Town implements AutoCloseable {
    private static final int HOUSEHOLDS = 15;

    private final List<Subscription> subscriptions = new ArrayList<>();
    private final List<Household> households = new ArrayList<>();
    private final Counts<Deed> deeds = new Counts<>(Deed.class);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Rig rig;
    private final Payer payer;

    public Town(Rig rig, PaymentRecord payments, long seed) {
        this.rig = rig;
        this.payer = new Payer(rig, payments, deeds);
        List<Offer> offers = List.of(Offer.values());
        for (Offer offer : offers) {
            rig.api().put("/plans/" + offer.id(), offer.plan()).ok();
        }
        Random random = new Random(seed);
        for (int number = 0; number < HOUSEHOLDS; number++) {
            moveIn(number, offers.get(number % offers.size()), new Random(random.nextLong()));
        }
    }

    private void moveIn(int number, Offer offer, Random random) {
        Duration left = offer == Offer.PAID_AHEAD ? Duration.ofHours(23) : Duration.ofSeconds(random.nextInt(5, 16));
        Subscription subscription =
                new Subscription(offer.id() + "-" + number, offer, rig.now().plus(left));
        rig.api()
                .post(
                        "/connections",
                        Map.of(
                                "login", subscription.login(),
                                "password", Subscription.PASSWORD,
                                "plan", offer.id(),
                                "expiresAt", subscription.firstExpiry().toString()))
                .ok();
        List<Device> devices = IntStream.rangeClosed(0, offer.seats())
                .mapToObj(device -> new Device(
                        subscription,
                        new MacAddress("02000000%02x%02x".formatted(number, device)),
                        rig.towers().get(random.nextInt(rig.towers().size())),
                        deeds))
                .toList();
        subscriptions.add(subscription);
        households.add(new Household(subscription, devices, payer, random, threads, deeds));
    }

    public List<Subscription> subscriptions() {
        return subscriptions;
    }

    public Counts<Deed> deeds() {
        return deeds;
    }

    /** The town lives, with its routers' timers and Lango's schedules, for as long as {@code story} takes. */
    public void liveThrough(Runnable story) {
        AtomicBoolean over = new AtomicBoolean();
        List<CompletableFuture<Void>> lives = Stream.of(
                        households.stream().<Runnable>map(household -> household::live),
                        rig.towers().stream().map(tower -> nowAndThen(tower::tick)),
                        Stream.of(nowAndThen(rig::runJobs)))
                .flatMap(steps -> steps)
                .map(step -> CompletableFuture.runAsync(
                        () -> {
                            while (!over.get()) {
                                step.run();
                            }
                        },
                        threads))
                .toList();
        try {
            story.run();
        } finally {
            over.set(true);
            lives.forEach(CompletableFuture::join);
        }
    }

    private static Runnable nowAndThen(Runnable step) {
        return () -> {
            step.run();
            Pause.upTo(Duration.ofSeconds(3));
        };
    }

    @Override
    public void close() {
        threads.shutdownNow();
        payer.close();
    }
}
