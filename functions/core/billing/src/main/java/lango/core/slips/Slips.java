package lango.core.slips;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import lango.core.lines.Whereabouts;
import lango.core.money.Money;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.payments.Destination;
import lango.core.payments.Destinations;
import lango.core.payments.Due;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.payments.RecordPayment;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.secrets.Sha256;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.Outbox;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Slips {

    private final Facts facts;
    private final Outbox outbox;
    private final Payments payments;
    private final Destinations destinations;
    private final Whereabouts whereabouts;
    private final SettingsStore settings;

    public Slips(
            Facts facts,
            Outbox outbox,
            Payments payments,
            Destinations destinations,
            Whereabouts whereabouts,
            SettingsStore settings) {
        this.facts = facts;
        this.outbox = outbox;
        this.payments = payments;
        this.destinations = destinations;
        this.whereabouts = whereabouts;
        this.settings = settings;
    }

    /** Oldest first. */
    public List<Slip> waiting() {
        return tray().waiting();
    }

    public Optional<Slip> latestOf(ConnectionId connection) {
        return tray().latestOf(connection, settings.now().now());
    }

    public SlipPhoto photo(String id) {
        return facts.find(SlipPhoto.key(Require.id("id", id))).orElseThrow(() -> new NotFound("photo", id));
    }

    /** Once for each {@code operation}. */
    public void send(Login login, @Nullable String reference, byte @Nullable [] photo, String operation) {
        Moment moment = settings.now();
        Due due = destinations.due(login, null);
        if (moment.settings().billing().transfer() == null || due.toOrder().signum() == 0) {
            throw new Conflict(null, "There is nothing to pay by transfer");
        }
        if (reference == null && photo == null) {
            throw new InvalidInput("reference", "or photo is required");
        }
        Require.optionalText("reference", reference, 64);
        ConnectionId connection = requireNonNull(due.destination().connectionId());
        String id = Sha256.hex(connection + "#" + operation).substring(0, 16);
        SlipTray tray = tray();
        if (tray.find(id).isPresent() || payments.find(Slip.paymentOf(id)).isPresent()) {
            return;
        }
        Slip slip = new Slip(id, connection, login, due.toOrder(), reference, photo != null, moment.now(), null);
        // Tried first, so that a full tray stores no photo.
        if (tray.adding(slip).find(id).isPresent() && photo != null) {
            facts.create(SlipPhoto.of(id, photo, moment.now()));
        }
        facts.edit(SlipTray.KEY, draft -> {
            SlipTray latest = draft.find().orElse(SlipTray.EMPTY);
            if (latest.find(id).isEmpty()) {
                draft.set(latest.adding(slip));
            }
        });
    }

    /** @param amount what arrived, if not what was asked for */
    public Payment approve(String id, @Nullable Money amount) {
        facts.edit(SlipTray.KEY, draft -> {
            SlipTray tray = draft.find().orElse(SlipTray.EMPTY);
            tray.find(id).filter(Slip::isWaiting).ifPresent(slip -> {
                draft.set(tray.without(id));
                draft.then(new RecordPayment(paymentFor(slip, requireNonNullElse(amount, slip.amount()))));
            });
        });
        outbox.finish(SlipTray.KEY);
        Payment payment = payments.find(Slip.paymentOf(id)).orElseThrow(() -> new NotFound("slip", id));
        payments.finish(payment);
        return payment;
    }

    /** The subscriber's bill then says that the money was not found. */
    public void refuse(String id) {
        facts.edit(
                SlipTray.KEY,
                draft -> draft.set(draft.find()
                        .filter(tray -> tray.find(id).isPresent())
                        .orElseThrow(() -> new NotFound("slip", id))
                        .refusing(id, settings.now().now())));
    }

    private Payment paymentFor(Slip slip, Money amount) {
        Moment moment = settings.now();
        Currency currency = moment.settings().currency();
        Optional<Destination> destination = whereabouts
                .find(slip.connection())
                .flatMap(destinations::ofLine)
                .map(where -> where.asking(slip.amount()));
        return Payment.arrived(
                        Slip.paymentOf(slip.id()),
                        "bank",
                        amount.requirePayable("amount", currency),
                        currency.getCurrencyCode(),
                        moment.now())
                .withReference(slip.reference())
                .placed(destination, currency);
    }

    private SlipTray tray() {
        return facts.find(SlipTray.KEY).orElse(SlipTray.EMPTY);
    }
}
