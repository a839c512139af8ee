package lango.core.imports;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.core.money.Money;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import org.jspecify.annotations.Nullable;

/** Finds each row's plan among Lango's and the file's. A plan that Lango has is never changed. */
final class PlanMatching {
    private static final int MAX_NOTES = 60;
    private static final List<Map.Entry<String, Function<Terms, @Nullable Object>>> OTHER_TERMS = List.of(
            Map.entry("period", Terms::period),
            Map.entry("dataLimitBytes", Terms::dataLimitBytes),
            Map.entry("timeLimitSeconds", Terms::timeLimitSeconds),
            Map.entry("sessionLimit", Terms::sessionLimit),
            Map.entry("pool", Terms::pool),
            Map.entry("idleTimeoutSeconds", Terms::idleTimeoutSeconds));

    private final List<Plan> plans;
    private final Map<String, List<Plan>> byName = new HashMap<>();
    private final Map<String, Plan> asInFile = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Currency currency;

    PlanMatching(List<Plan> existing, List<PlanRow> brought, Currency currency) {
        this.plans = new ArrayList<>(existing);
        this.currency = currency;
        for (PlanRow row : brought) {
            try {
                bring(row);
            } catch (InvalidInput invalid) {
                entries.add(Entry.rejected(row.line(), invalid.getMessage()));
            }
        }
        plans.forEach(plan -> Stream.of(plan.id(), plan.name())
                .map(PlanMatching::folded)
                .distinct()
                .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(plan)));
    }

    /** The plans to create, and those that cannot be. */
    List<Entry> planEntries() {
        return entries;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** @param fallback serves a row that names no plan */
    Entry entryOf(SubscriberRow row, @Nullable Plan fallback) {
        try {
            String name = row.plan();
            boolean fallsBack =
                    name == null || (row.planAssumed() && fallback != null && !byName.containsKey(folded(name)));
            Entry entry = Entry.of(row, fallsBack ? fallback : named(requireNonNull(name), row.service()));
            if (entry.terms() != null) {
                ConnectionMerge.termsOf(row, entry.terms());
            }
            return entry;
        } catch (InvalidInput invalid) {
            return Entry.rejected(row.line(), invalid.getMessage());
        }
    }

    /** By id or by name. A subscriber of the file keeps the file's terms until their next renewal. */
    Plan named(String name, @Nullable Service service) {
        List<Plan> found = byName.getOrDefault(folded(name), List.of());
        found = narrowed(
                narrowed(found, plan -> plan.terms().service() == service), plan -> asInFile.containsKey(plan.id()));
        found = narrowed(found, plan -> plan.id().equals(name));
        if (found.isEmpty()) {
            throw new InvalidInput(
                    "There is no plan " + Remark.quote(name) + ". Create one with that name or id, and import again.");
        }
        if (found.size() > 1) {
            throw new InvalidInput("Several plans are called " + Remark.quote(name) + ". Use an id, such as "
                    + found.get(0).id() + ".");
        }
        return asInFile.getOrDefault(found.get(0).id(), found.get(0));
    }

    private void bring(PlanRow row) {
        Plan same = plans.stream()
                .filter(plan -> plan.terms().service() == row.terms().service() && !asInFile.containsKey(plan.id()))
                .filter(plan -> folded(plan.name()).equals(folded(row.name()))
                        || plan.id().equals(row.name()))
                .max(Comparator.comparing(
                        plan -> plan.terms().speed().equals(row.terms().speed())))
                .orElse(null);
        if (same != null) {
            if (!same.terms().speed().equals(row.terms().speed())) {
                note("The plan " + Remark.quote(row.name()) + " stays at "
                        + same.terms().speed() + ". The file's new connections get its "
                        + row.terms().speed() + " until they renew.");
            }
            if (!row.terms().alsoServices().stream().allMatch(same.terms()::includes)) {
                note(
                        "The plan " + Remark.quote(row.name())
                                + (row.terms().alsoServices().equals(List.of(Service.VPN))
                                        ? " does not allow a VPN. The file's new connections may use one until they renew."
                                        : " is not for every service. The file's new connections may use any until they renew."));
            }
            noteOtherDifferences(row, same.terms());
            List<Service> also = Stream.concat(
                            same.terms().alsoServices().stream(), row.terms().alsoServices().stream())
                    .toList();
            asInFile.put(
                    same.id(),
                    same.withTerms(same.terms().withSpeed(row.terms().speed()).withAlsoServices(also)));
            return;
        }
        if (plans.size() >= Plans.MAX_PLANS) {
            throw new InvalidInput("There can be at most " + Plans.MAX_PLANS + " plans.");
        }
        Money price = row.price();
        Terms terms = row.terms().withPlan(freeId(row.name()));
        Plan plan = (price == null || !price.fits(currency))
                ? new Plan(row.name(), Money.ZERO, terms, true)
                : new Plan(row.name(), price, terms);
        if (plan.unpriced()) {
            notes.add(
                    "Plans that come without a price are not for sale, and renew nobody automatically, until you give them one.");
        }
        plans.add(plan);
        asInFile.put(plan.id(), plan);
        entries.add(Entry.of(row.line(), plan));
    }

    private void noteOtherDifferences(PlanRow row, Terms kept) {
        List<String> differing = OTHER_TERMS.stream()
                .filter(term -> !Objects.equals(
                        term.getValue().apply(kept), term.getValue().apply(row.terms())))
                .map(Map.Entry::getKey)
                .toList();
        if (!differing.isEmpty()) {
            note("The plan " + Remark.quote(row.name()) + " stays as it is, although the file differs in: "
                    + String.join(", ", differing) + ".");
        }
    }

    private void note(String difference) {
        notes.add(
                notes.size() < MAX_NOTES
                        ? difference
                        : "Still more plans differ from the file's than can be named here.");
    }

    private String freeId(String name) {
        String slug = Normalizer.normalize(folded(name), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String stem = slug.isEmpty() ? "plan" : slug.substring(0, Math.min(slug.length(), 50));
        Set<String> taken = plans.stream().map(plan -> folded(plan.id())).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + "-" + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<Plan> narrowed(List<Plan> plans, Predicate<Plan> preferred) {
        return plans.stream().anyMatch(preferred)
                ? plans.stream().filter(preferred).toList()
                : plans;
    }

    private static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
