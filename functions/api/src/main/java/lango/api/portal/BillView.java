package lango.api.portal;

import java.time.Instant;
import java.util.Optional;
import lango.api.printing.QrCode;
import lango.core.access.Access;
import lango.core.access.Reason;
import lango.core.connections.PaidTime;
import lango.core.connections.Promise;
import lango.core.money.Money;
import lango.core.settings.BankTransfer;
import lango.core.settings.BillingRules;
import lango.core.till.BillState;
import lango.core.till.Bills;
import org.jspecify.annotations.Nullable;

/**
 * @param name masked, and left out for a bill that was found by phone number
 * @param amount what is due
 * @param details only for a pay link
 * @param toPay what an order would collect, which for a bill that is paid is the next period
 * @param paidUntil only while it is paid
 * @param promisedUntil only while they are online on a promise
 * @param promiseDays that they may take now; 0 for none
 */
record BillView(
        @Nullable String name,
        Money amount,
        @Nullable BillDetails details,
        BillState state,
        Money toPay,
        @Nullable Instant paidUntil,
        @Nullable Instant promisedUntil,
        int promiseDays,
        boolean payOnline,
        @Nullable BillTransfer transfer) {

    record BillDetails(
            String login,
            String plan,
            boolean active,
            @Nullable Reason reason) {}

    record BillTransfer(String details, @Nullable QrCode qr) {}

    static BillView of(Bills.Bill bill, boolean withDetails, BillingRules rules) {
        BankTransfer transfer = rules.transfer();
        Optional<PaidTime> online = bill.access() instanceof Access.Active active
                ? Optional.of(active.connection().paid())
                : Optional.empty();
        return new BillView(
                bill.maskedName(),
                bill.due().amount(),
                withDetails
                        ? new BillDetails(
                                bill.login().text(),
                                bill.due().plan().name(),
                                bill.access() instanceof Access.Active,
                                bill.access().reason())
                        : null,
                bill.state(),
                bill.due().toOrder(),
                bill.state() == BillState.PAID ? online.map(PaidTime::until).orElse(null) : null,
                online.map(PaidTime::promise).map(Promise::until).orElse(null),
                bill.mayPromise() ? rules.promiseDays() : 0,
                !rules.hideOnlinePayment(),
                transfer == null
                        ? null
                        : new BillTransfer(
                                transfer.details(), transfer.qr() == null ? null : QrCode.of(transfer.qr())));
    }
}
