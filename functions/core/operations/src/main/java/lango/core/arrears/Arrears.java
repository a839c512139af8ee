package lango.core.arrears;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.customers.Area;
import lango.core.customers.Customer;
import lango.core.directory.Directory;
import lango.core.directory.PayDay;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.problems.Require;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Backfill;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.Parallel;
import org.jspecify.annotations.Nullable;

/** Reads two indexes, of pay days and of debtors, so it costs what is owed and not what exists. */
@Singleton
public final class Arrears {
    private static final int MAX_DAYS = 366;

    /**
     * @param owings the earliest first
     * @param complete false while what was stored before an upgrade or a restore is still being listed
     */
    public record Listed(List<Owing> owings, boolean complete) {
        /** By area, with those who have none last. Each keeps its order. */
        public List<List<Owing>> byArea() {
            Comparator<Optional<String>> noneLast = Comparator.comparing((Optional<String> key) -> key.isEmpty())
                    .thenComparing(key -> key.orElse(""));
            return List.copyOf(owings.stream()
                    .collect(Collectors.groupingBy(
                            owing -> owing.area().map(Area::key), () -> new TreeMap<>(noneLast), Collectors.toList()))
                    .values());
        }
    }

    private final Facts facts;
    private final Lists lists;
    private final Directory directory;
    private final Debtors debtors;
    private final Plans plans;
    private final Backfill backfill;
    private final SettingsStore settings;

    public Arrears(
            Facts facts,
            Lists lists,
            Directory directory,
            Debtors debtors,
            Plans plans,
            Backfill backfill,
            SettingsStore settings) {
        this.facts = facts;
        this.lists = lists;
        this.directory = directory;
        this.debtors = debtors;
        this.plans = plans;
        this.backfill = backfill;
        this.settings = settings;
    }

    /** @param area null for everywhere */
    public Listed within(int days, @Nullable Area area) {
        Require.range("withinDays", days, 0, MAX_DAYS);
        boolean complete = backfill.catchUp();
        Moment moment = settings.now();
        Map<AccountId, List<Line>> dueLines = linesDueBy(moment.now().plus(Duration.ofDays(days)))
                .collect(Collectors.groupingBy(line -> AccountId.of(line.login(), line.connection())));
        List<AccountId> ids = Stream.concat(dueLines.keySet().stream(), debtors.all())
                .distinct()
                .toList();
        Facts.Snapshot read = facts.readAll(ids.stream()
                .flatMap(id -> Stream.<Key<?>>concat(
                        Stream.of(Account.key(id)),
                        Stream.ofNullable(id.customer()).map(Customer::key)))
                .toList());
        Map<String, Optional<Plan>> held = new ConcurrentHashMap<>();
        List<Payer> payers = ids.stream()
                .map(id -> new Payer(
                        read.find(Account.key(id)).orElse(Account.empty(id)),
                        Optional.ofNullable(id.customer())
                                .map(Customer::key)
                                .flatMap(read::find)
                                .orElse(null),
                        plan -> held.computeIfAbsent(plan, plans::findHeld),
                        moment))
                .filter(payer -> area == null || (payer.customer() != null && area.isHomeOf(payer.customer())))
                .toList();
        List<Owing> owings = Parallel.map(payers, payer -> {
                    List<Owing> forLines =
                            payer.owingFor(dueLines.getOrDefault(payer.account().id(), List.of()));
                    return forLines.isEmpty()
                            ? debtors.debtAloneOf(payer).stream().toList()
                            : forLines;
                })
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Owing::dueAt)
                        .thenComparing(owing ->
                                owing.line() == null ? "" : owing.line().login().text()))
                .toList();
        return new Listed(owings, complete);
    }

    /** A pay day can lag behind a payment, so the line has the last word. */
    private Stream<Line> linesDueBy(Instant last) {
        List<Login> logins = lists.all(PayDay.class, PayDay.upTo(last)).stream()
                .map(PayDay::login)
                .toList();
        return directory.read(logins).stream()
                .filter(line ->
                        PayDay.of(line).filter(day -> !day.at().isAfter(last)).isPresent());
    }
}
