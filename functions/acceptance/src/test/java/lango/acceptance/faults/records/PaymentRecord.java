package lango.acceptance.faults.records;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Every payment that was made, as its payer knows it. */
public final class PaymentRecord {
    /** @param promised whether it must be credited; any other may be, since its answer may have been lost */
    public record Paid(String reference, String login, long amount, boolean promised) {}

    private final Map<String, Paid> byReference = new ConcurrentHashMap<>();

    public void made(String reference, String login, long amount) {
        byReference.put(reference, new Paid(reference, login, amount, false));
    }

    public void promised(String reference) {
        byReference.computeIfPresent(reference, (same, paid) -> new Paid(same, paid.login(), paid.amount(), true));
    }

    public List<Paid> of(String login) {
        return byReference.values().stream()
                .filter(paid -> paid.login().equals(login))
                .toList();
    }
}
