package lango.core.notices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lango.core.channels.ChannelId;
import lango.core.channels.Medium;
import lango.core.contact.Language;
import lango.core.customers.Customer;
import lango.core.settings.Settings;
import lango.core.wording.NoticeKind;
import lango.core.wording.Phrasing;
import org.jspecify.annotations.Nullable;

/**
 * What there is to say about an event, and to whom.
 *
 * @param channels those that staff chose for it; if null, those that carry its kind
 */
record Letter(
        NoticeKind kind,
        Recipient to,
        Map<String, String> values,
        @Nullable List<ChannelId> channels) {
    private static final Set<String> PRIVATE = Set.of("link", "code");

    record Recipient(@Nullable String customer, Map<Medium, String> addresses, String name, Phrasing phrasing) {
        /** @param payersPhone for someone who has no account, or no number in it */
        static Recipient of(@Nullable Customer customer, @Nullable String payersPhone, Settings settings) {
            Optional<Customer> known = Optional.ofNullable(customer);
            Map<Medium, String> addresses = new TreeMap<>();
            known.map(Customer::phone)
                    .or(() -> Optional.ofNullable(payersPhone))
                    .ifPresent(phone -> addresses.put(Medium.PHONE, phone));
            known.map(Customer::email).ifPresent(email -> addresses.put(Medium.EMAIL, email));
            Phrasing phrasing = new Phrasing(
                    known.map(Customer::language).orElse(settings.operator().language()), settings);
            return new Recipient(
                    known.map(Customer::id).orElse(null),
                    addresses,
                    known.map(Customer::name).orElse(phrasing.stranger()),
                    phrasing);
        }

        Recipient onlyOn(Set<Medium> media) {
            Map<Medium, String> kept = new TreeMap<>(addresses);
            kept.keySet().retainAll(media);
            return new Recipient(customer, kept, name, phrasing);
        }

        Recipient onlyAt(Medium medium, String address) {
            return new Recipient(customer, Map.of(medium, address), name, phrasing);
        }
    }

    Letter {
        values = new HashMap<>(values);
        values.put("name", to.name());
        values.put("operator", to.phrasing().operator());
    }

    Letter(NoticeKind kind, Recipient to, Map<String, String> values) {
        this(kind, to, values, null);
    }

    Language language() {
        return to.phrasing().language();
    }

    /** For staff, who should not be able to verify someone's address or use their code. */
    Map<String, String> maskedValues() {
        Map<String, String> masked = new HashMap<>(values);
        PRIVATE.forEach(name -> masked.replace(name, "…"));
        return masked;
    }
}
