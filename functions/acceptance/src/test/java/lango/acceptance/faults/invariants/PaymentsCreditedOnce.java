package lango.acceptance.faults.invariants;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lango.acceptance.faults.records.PaymentRecord;
import lango.acceptance.faults.rig.Rig;
import lango.acceptance.faults.town.Offer;
import lango.acceptance.faults.town.Subscription;

/**
 * Each acknowledged payment is in the ledger once, and no other payment or charge is there twice. Each renewal has become
 * paid time, and no balance holds the price of a line that is cut off.
 */
public record PaymentsCreditedOnce(Rig rig, PaymentRecord record) implements Invariant {
    @Override
    public List<String> breachesBy(Subscription subscription) {
        Books books = new Books(rig.api(), subscription.login());
        List<JsonNode> ledger = books.ledger();
        Map<String, List<Long>> credits = creditsByReference(ledger, books.payments());
        int periods = ofKind("renewal", ledger).size();
        int payments = credits.size();

        List<String> breaches = new ArrayList<>();
        for (PaymentRecord.Paid paid : record.of(subscription.login())) {
            List<Long> credited = credits.remove(paid.reference());
            if (credited == null ? paid.promised() : !credited.equals(List.of(paid.amount()))) {
                breaches.add(paid + " is credited as " + requireNonNullElse(credited, "nothing"));
            }
        }
        credits.forEach(
                (reference, amounts) -> breaches.add(reference + " was never paid, and is credited as " + amounts));
        long balance =
                ledger.stream().mapToLong(entry -> entry.get("amount").asLong()).sum();
        if (balance >= Offer.PRICE && books.connection().path("reason").asText().equals("PLAN_EXPIRED")) {
            breaches.add("It is cut off while it holds its price: " + ledger);
        }
        List<JsonNode> charges = ofKind("charge", ledger);
        if (periods < payments || balance < -Offer.PRICE * charges.size()) {
            breaches.add("Its payments bought too few periods, or too many: " + ledger);
        }
        if (charges.stream().map(charge -> charge.get("description")).distinct().count() < charges.size()) {
            breaches.add("A charge is there twice: " + charges);
        }
        paidTime(subscription, periods, books).ifPresent(breaches::add);
        return breaches;
    }

    private static Map<String, List<Long>> creditsByReference(List<JsonNode> ledger, List<JsonNode> payments) {
        Map<String, String> references = payments.stream()
                .collect(Collectors.toMap(
                        payment -> payment.get("id").asText(),
                        payment -> payment.path("reference").asText()));
        return ofKind("payment", ledger).stream()
                .collect(Collectors.groupingBy(
                        entry -> references.getOrDefault(entry.get("payment").asText(), entry.toString()),
                        HashMap::new,
                        Collectors.mapping(entry -> entry.get("amount").asLong(), Collectors.toList())));
    }

    private static List<JsonNode> ofKind(String kind, List<JsonNode> ledger) {
        return ledger.stream()
                .filter(entry -> entry.get("kind").asText().equals(kind))
                .toList();
    }

    /** A period that is bought after the cut-off starts then. For someone who pays ahead, the two bounds are one. */
    private Optional<String> paidTime(Subscription subscription, int periods, Books books) {
        Duration bought = subscription.offer().period().multipliedBy(periods);
        Instant earliest = subscription.firstExpiry().plus(bought);
        Instant latest = Collections.max(List.of(earliest, rig.now().plus(bought)));
        return Optional.of(Instant.parse(books.connection().get("expiresAt").asText()))
                .filter(end -> end.isBefore(earliest) || end.isAfter(latest))
                .map(end -> "%d periods last until %s, and not %s to %s".formatted(periods, end, earliest, latest));
    }
}
