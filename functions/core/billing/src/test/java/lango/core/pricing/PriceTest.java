package lango.core.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import lango.core.connections.Tariff;
import lango.core.money.Money;
import lango.core.settings.Tax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceTest {

    private static final Currency RUPIAH = Currency.getInstance("IDR");

    @ParameterizedTest
    @CsvSource({
        "IDR, 150000, 11, false, 166500, 16500",
        "IDR, 150000, 11, true, 150000, 14865",
        "USD, 9.99, 7.25, false, 10.71, 0.72",
        "KES, 1500, 16, true, 1500, 206.90"
    })
    void taxIsAddedOrContained(
            String currency, String price, String percent, boolean included, String total, String tax) {
        Price taxed = Price.taxed(
                List.of(new Price.Part(Price.Kind.PLAN, "Home", Money.parse(price))),
                new Tax("Tax", new BigDecimal(percent), included, null),
                Currency.getInstance(currency));

        assertThat(taxed.total()).hasToString(total);
        assertThat(taxed.tax().amount()).hasToString(tax);
    }

    @Test
    void aDiscountIsOffThePlanAloneAndNeverMoreThanIt() {
        List<Tariff.Extra> rental = List.of(new Tariff.Extra("Router", Money.parse("20000")));

        assertThat(amountsOf(new Tariff(rental, null, new BigDecimal("12.5")))).containsExactly("-18750", "20000");
        assertThat(amountsOf(new Tariff(rental, Money.parse("999999"), null))).containsExactly("-150000", "20000");
    }

    private static List<String> amountsOf(Tariff tariff) {
        return Price.tariffParts(tariff, Money.parse("150000"), whole -> whole, RUPIAH).stream()
                .map(part -> part.amount().toString())
                .toList();
    }
}
