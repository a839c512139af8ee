package lango.core.alerts;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.money.Days;
import lango.core.payments.Payments;
import lango.core.revenue.Revenue;
import lango.core.routers.Reachability;
import lango.core.sales.SalesTotals;
import lango.core.settings.Moment;
import lango.core.slips.Slips;
import lango.core.store.Lists;

/** Compares how things stand with what the owner has been told. */
@Singleton
public final class Lookout {

    /** The watch as it is after a look, and what there is to tell. */
    record Look(Watch watch, List<Alert> alerts) {
        Look then(Function<Watch, Look> next) {
            Look later = next.apply(watch);
            return new Look(
                    later.watch(),
                    Stream.concat(alerts.stream(), later.alerts().stream()).toList());
        }
    }

    private final Reachability routers;
    private final Payments payments;
    private final Revenue revenue;
    private final Slips slips;
    private final SalesTotals sales;

    public Lookout(Reachability routers, Payments payments, Revenue revenue, Slips slips, SalesTotals sales) {
        this.routers = routers;
        this.payments = payments;
        this.revenue = revenue;
        this.slips = slips;
        this.sales = sales;
    }

    Look look(Watch before, AlertSettings wanted, AlertWords words, Moment moment) {
        List<AlertKind> kinds = wanted.kinds();
        LocalDate takingsDay = wanted.takingsDayAt(moment.now().atZone(moment.zone()));
        return new Look(before, List.of())
                .then(watch -> atRouters(
                        watch,
                        kinds.contains(AlertKind.ROUTERS) ? routers.downByRouter() : Map.of(),
                        words,
                        moment.now()))
                .then(watch -> atPayments(
                        watch,
                        kinds.contains(AlertKind.PAYMENTS)
                                ? needingStaff(moment.settings().currency())
                                : List.of(),
                        words))
                .then(watch -> kinds.contains(AlertKind.TAKINGS)
                        ? atTakings(watch, takingsDay, words)
                        : new Look(watch, List.of()));
    }

    /** Routers that fail together, as in a power cut, share a message. One that was removed is not mentioned again. */
    static Look atRouters(Watch watch, Map<String, Boolean> downByRouter, AlertWords words, Instant now) {
        Map<String, Outage> known =
                watch.outages().stream().collect(Collectors.toMap(Outage::router, outage -> outage));
        List<Outage> outages = new TreeMap<>(downByRouter)
                .entrySet().stream()
                        .flatMap(router ->
                                Outage.following(known.get(router.getKey()), router.getKey(), router.getValue(), now)
                                        .stream())
                        .toList();
        Predicate<Outage> wasOpen = outage -> Optional.ofNullable(known.get(outage.router()))
                .filter(old -> !old.over())
                .isPresent();
        List<Outage> begun = outages.stream()
                .filter(outage -> !outage.over() && !wasOpen.test(outage))
                .toList();
        List<Outage> ended = outages.stream()
                .filter(outage -> outage.over() && wasOpen.test(outage))
                .toList();
        return new Look(
                watch.withOutages(outages),
                Stream.concat(ifAny(begun, words::down), ifAny(ended, words::back))
                        .toList());
    }

    private static Look atPayments(Watch watch, List<WaitingMoney> waiting, AlertWords words) {
        List<WaitingMoney> fresh = waiting.stream()
                .filter(money -> !watch.payments().contains(money.id()))
                .toList();
        return new Look(
                watch.withPayments(waiting.stream().map(WaitingMoney::id).toList()),
                ifAny(fresh, words::needsStaff).toList());
    }

    private List<WaitingMoney> needingStaff(Currency currency) {
        return Stream.concat(
                        slips.waiting().stream().map(slip -> WaitingMoney.of(slip, currency)),
                        payments.page(true, null, Lists.MAX_PAGE).items().stream()
                                .map(WaitingMoney::of))
                .toList();
    }

    private Look atTakings(Watch watch, LocalDate day, AlertWords words) {
        LocalDate last = watch.takingsDay();
        if (last != null && !day.isAfter(last)) {
            return new Look(watch, List.of());
        }
        // The first look only notes the day: its hour passed before anyone had asked.
        return new Look(
                watch.withTakingsDay(day),
                last == null
                        ? List.of()
                        : List.of(words.takings(day, revenue.between(day, day), sales.wholeDays(new Days(day, day)))));
    }

    private static <T> Stream<Alert> ifAny(List<T> found, Function<List<T>, Alert> word) {
        return found.isEmpty() ? Stream.of() : Stream.of(word.apply(found));
    }
}
