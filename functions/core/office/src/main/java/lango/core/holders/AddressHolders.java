package lango.core.holders;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.audit.Hindsight;
import lango.core.connections.Connection;
import lango.core.lines.Line;
import lango.core.lines.Whereabouts;
import lango.core.net.Ipv4Address;
import lango.core.problems.InvalidInput;
import lango.core.sessions.Holding;
import lango.core.sessions.Holdings;
import lango.core.sessions.Tenure;
import lango.core.store.Backfill;

/** A wrong name does harm, so this never picks: it gives every candidate, and says how sure each is. */
@Singleton
public final class AddressHolders {
    /** Whoever asks has a clock of their own. */
    private static final Duration MARGIN = Duration.ofMinutes(5);

    /**
     * @param items those whose stretch includes the time, the earliest first
     * @param nearby those who had it within five minutes, or got it between two of the router's records
     * @param complete false while the sessions from before an upgrade or a restore are still being read
     */
    public record Candidates(List<AddressHolder> items, List<AddressHolder> nearby, boolean complete) {}

    private final Holdings holdings;
    private final Backfill backfill;
    private final Whereabouts whereabouts;
    private final Hindsight hindsight;
    private final Clock clock;

    public AddressHolders(
            Holdings holdings, Backfill backfill, Whereabouts whereabouts, Hindsight hindsight, Clock clock) {
        this.holdings = holdings;
        this.backfill = backfill;
        this.whereabouts = whereabouts;
        this.hindsight = hindsight;
        this.clock = clock;
    }

    public Candidates of(Ipv4Address address, Instant at) {
        if (at.isBefore(Instant.EPOCH) || at.isAfter(clock.instant().plus(MARGIN))) {
            throw new InvalidInput("at", "must be a time that has passed");
        }
        boolean complete = backfill.catchUp();
        Instant from = at.minus(MARGIN);
        Instant to = at.plus(MARGIN);
        Map<Boolean, List<AddressHolder>> byCovering =
                holdings.between(address, from, to).stream()
                        .collect(Collectors.groupingBy(Holding::session))
                        .values()
                        .stream()
                        .flatMap(ofSession ->
                                onePerCustomer(ofSession.stream().flatMap(holding -> holdersOf(holding, at)), at))
                        .sorted(Comparator.comparing(AddressHolder::startedAt).thenComparing(AddressHolder::userName))
                        .collect(Collectors.partitioningBy(holder -> holder.covers(at)));
        return new Candidates(
                byCovering.getOrDefault(true, List.of()), byCovering.getOrDefault(false, List.of()), complete);
    }

    /** Late records can tell of one stretch twice. */
    private static Stream<AddressHolder> onePerCustomer(Stream<AddressHolder> ofSession, Instant at) {
        Comparator<AddressHolder> better = Comparator.comparing((AddressHolder holder) -> holder.covers(at))
                .thenComparing(AddressHolder::certain)
                .thenComparing(holder -> !holder.inferred());
        return ofSession
                .collect(Collectors.toMap(
                        holder -> Optional.ofNullable(holder.customer()),
                        holder -> holder,
                        BinaryOperator.maxBy(better)))
                .values()
                .stream();
    }

    private Stream<AddressHolder> holdersOf(Holding holding, Instant at) {
        Tenure tenure = holding.tenure();
        Line line = whereabouts.lastLineOf(holding.connection());
        Connection present = line.holds(holding.connection()) ? line.connection() : null;
        Hindsight.Spell whole = new Hindsight.Spell(
                tenure.inferred() && present != null ? present.customerId() : tenure.customer(),
                tenure.since(),
                holding.stoppedAt());
        List<Hindsight.Spell> spells = tenure.inferred()
                ? hindsight.customersOf(holding.connection(), holding.sessionStart(), whole)
                : List.of(whole);
        return spells.stream()
                .filter(spell ->
                        spell.from().equals(tenure.since()) || !spell.from().isAfter(at.plus(MARGIN)))
                .filter(spell -> spell.until() == null || !spell.until().isBefore(at.minus(MARGIN)))
                .map(spell -> new AddressHolder(
                        line.login(),
                        holding.handle().userName(),
                        present == null
                                || (spell.until() != null
                                        && present.createdAt().isAfter(spell.from())
                                        && !present.createdAt().isBefore(spell.until())),
                        spell.customer(),
                        spell.customer() == null
                                ? null
                                : hindsight.nameOf(spell.customer(), at).orElse(null),
                        holding.handle().router().name(),
                        holding.handle().mac(),
                        spell.from(),
                        spell.until(),
                        spell.includes(at) && holding.isSureAt(at),
                        tenure.inferred()));
    }
}
