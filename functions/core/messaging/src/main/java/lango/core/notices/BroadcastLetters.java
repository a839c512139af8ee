package lango.core.notices;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import lango.core.broadcasts.Broadcasts;
import lango.core.customers.Customers;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.wording.NoticeKind;

@Singleton
public final class BroadcastLetters {

    private final Broadcasts broadcasts;
    private final Customers customers;
    private final SettingsStore settings;

    public BroadcastLetters(Broadcasts broadcasts, Customers customers, SettingsStore settings) {
        this.broadcasts = broadcasts;
        this.customers = customers;
        this.settings = settings;
    }

    /** Empty once the broadcast is over, or the customer is gone. */
    Optional<Letter> to(String customerId, String broadcastId) {
        Moment moment = settings.now();
        return broadcasts
                .find(broadcastId)
                .filter(broadcast -> broadcast.isCurrentAt(moment.now()))
                .flatMap(broadcast -> customers
                        .find(customerId)
                        .map(customer -> new Letter(
                                NoticeKind.BROADCAST,
                                Letter.Recipient.of(customer, null, moment.settings())
                                        .onlyOn(broadcast.media()),
                                Map.of(NoticeKind.STAFFS_WORDS, broadcast.text()),
                                broadcast.channels())));
    }
}
