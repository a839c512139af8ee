package lango.core.alerts;

import lango.core.money.Money;

import lango.core.payments.Payment;

import org.jspecify.annotations.Nullable;

/** A payment that needs staff. */
record WaitingMoney(String id, Money amount, String currency, String method, @Nullable String reference) {

    static WaitingMoney of(Payment payment) {
        return new WaitingMoney(payment.id(), payment.amount(), payment.currency(), payment.method(), payment.reference());
    }
}
