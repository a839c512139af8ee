package lango.core.alerts;

import java.util.Currency;
import lango.core.money.Money;
import lango.core.payments.Payment;
import lango.core.slips.Slip;
import org.jspecify.annotations.Nullable;

/** A payment that is flagged, or a transfer that a subscriber says they have made. */
record WaitingMoney(
        String id,
        Money amount,
        String currency,
        String method,
        @Nullable String reference,
        boolean slip) {

    static WaitingMoney of(Payment payment) {
        return new WaitingMoney(
                payment.id(), payment.amount(), payment.currency(), payment.method(), payment.reference(), false);
    }

    /** It is known by its login. Its reference is a stranger's text, which has no place in a message from Lango. */
    static WaitingMoney of(Slip slip, Currency currency) {
        return new WaitingMoney(
                slip.id(),
                slip.amount(),
                currency.getCurrencyCode(),
                "bank",
                slip.login().text(),
                true);
    }
}
