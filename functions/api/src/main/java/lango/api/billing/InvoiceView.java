package lango.api.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.postpaid.Invoice;
import lango.core.postpaid.InvoiceStatus;
import lango.core.pricing.Price;
import org.jspecify.annotations.Nullable;

/**
 * @param id its number
 * @param owed what is still to be paid of it
 * @param tax among the items if it is added, and otherwise within them
 */
record InvoiceView(
        String id,
        @Nullable String customer,
        @Nullable String customerName,
        Login login,
        LocalDate date,
        LocalDate dueDate,
        List<Invoice.Item> items,
        Money total,
        String currency,
        InvoiceStatus status,
        @Nullable Instant paidAt,
        @Nullable String voidedBecause,
        Money owed,
        Price.@Nullable Levy tax) {

    static InvoiceView of(Invoice invoice, LocalDate today, Money owed) {
        return new InvoiceView(
                invoice.id(),
                invoice.account().customer(),
                invoice.customerName(),
                invoice.login(),
                invoice.date(),
                invoice.dueDate(),
                invoice.items(),
                invoice.total(),
                invoice.currency().getCurrencyCode(),
                invoice.statusOn(today),
                invoice.paidAt(),
                invoice.voidedBecause(),
                owed,
                invoice.tax());
    }
}
