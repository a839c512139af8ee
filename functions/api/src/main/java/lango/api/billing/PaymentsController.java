package lango.api.billing;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lango.api.callers.Caller;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.api.printing.Documents;
import lango.api.printing.Paper;
import lango.api.printing.Printer;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.orders.Intake;
import lango.core.paybill.AccountTexts;
import lango.core.payments.Cashier;
import lango.core.payments.Destination;
import lango.core.payments.Destinations;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Payments")
@Controller("/api/v1/payments")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class PaymentsController {
    /**
     * @param login renews this connection if there is enough for it
     * @param customer tops up this customer's balance instead
     * @param method cash (the default), bank, or a provider that failed to report the payment with this reference
     * @param plan to buy instead of the connection's own
     * @param periods the most that it buys, with the balance: 1 to 24, and 1 if not given
     */
    record PaymentBody(
            @Nullable Login login,
            @Nullable String customer,
            Money amount,
            @Nullable String method,
            @Nullable String reference,
            @Nullable String note,
            @Nullable String plan,
            @Nullable Integer periods) {}

    /**
     * @param amount what a payment in another currency is worth
     * @param remember whether later payments with the same account text go there too
     */
    record AssignmentBody(
            @Nullable Login login,
            @Nullable String customer,
            @Nullable Money amount,
            @Nullable Boolean remember) {}

    /** @param amount all that is left of the payment, if not given */
    record RefundBody(@Nullable Money amount, String note) {}

    private final Payments payments;
    private final Cashier cashier;
    private final Destinations destinations;
    private final AccountQueries accounts;
    private final Printer printer;
    private final Documents documents;
    private final AccountTexts accountTexts;
    private final Intake intake;
    private final NamedLogins logins;

    PaymentsController(
            Payments payments,
            Cashier cashier,
            Destinations destinations,
            AccountQueries accounts,
            Printer printer,
            Documents documents,
            AccountTexts accountTexts,
            Intake intake,
            NamedLogins logins) {
        this.payments = payments;
        this.cashier = cashier;
        this.destinations = destinations;
        this.accounts = accounts;
        this.printer = printer;
        this.documents = documents;
        this.accountTexts = accountTexts;
        this.intake = intake;
        this.logins = logins;
    }

    /** Newest first: one account's, or everyone's. Flagged ones are unassigned, refunded or in doubt. */
    @Get
    @Allowed(Permission.FIND)
    Page<PaymentView> listPayments(
            @QueryValue @Nullable String customer,
            @QueryValue @Nullable String login,
            @QueryValue(defaultValue = "false") boolean flagged,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        Page<Payment> page = (customer == null && login == null)
                ? payments.page(flagged, cursor, limit).filter(PaymentsController::isForCallersEyes)
                : payments.of(accounts.of(customer, login), cursor, limit)
                        .filter(payment -> !flagged || payment.flag() != null);
        Function<Destination, @Nullable Login> present = loginsOf(page.items());
        return page.map(payment -> PaymentView.of(payment, present));
    }

    /** Money that staff took in cash or saw at the bank. */
    @Post
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.COLLECT)
    PaymentView enterPayment(@Body PaymentBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        Money amount = Require.present("amount", body.amount());
        Destination destination = destinationOf(body);
        Cashier.Tender tender =
                Caller.current().tender(requireNonNullElse(body.method(), "cash"), body.reference(), body.note());
        if (!tender.isByHand() && tender.reference() != null) {
            intake.receiptTyped(tender.method(), tender.reference(), amount, destination);
        }
        return view(cashier.take(amount, destination, tender, Idempotency.operation("payment", key)));
    }

    @Get("/{id}")
    PaymentView getPayment(String id) {
        return view(payments.get(id));
    }

    /** A page to print, in en, id or sw, on a4 or 58mm. */
    @Get(value = "/{id}/receipt", produces = MediaType.TEXT_HTML)
    @Allowed(Permission.FIND)
    HttpResponse<String> printReceipt(
            String id, @QueryValue(defaultValue = "en") String lang, @QueryValue(defaultValue = "a4") String paper) {
        return printer.receipt(payments.get(id), lang, Paper.named(paper));
    }

    /** The receipt's number, and a link that opens it without a sign-in, in the subscriber's language. */
    @Get("/{id}/sharing")
    @Allowed(Permission.FIND)
    Documents.Sharing shareReceipt(String id) {
        return documents.share(payments.get(id));
    }

    /** Credits a payment that is unassigned or was reversed. */
    @Post("/{id}/assignment")
    @Allowed(Permission.SELL)
    PaymentView assignPayment(String id, @Body AssignmentBody body) {
        Payment assigned =
                payments.assign(id, destinations.named(body.customer(), logins.optional(body.login())), body.amount());
        if (Boolean.TRUE.equals(body.remember())) {
            accountTexts.remember(assigned);
        }
        return view(assigned);
    }

    /** Undoes a payment that was entered by mistake or went to the wrong account, and the period that it bought. */
    @Post("/{id}/reversal")
    @Allowed(Permission.MANAGE)
    PaymentView reversePayment(String id, @Body NoteBody body) {
        Payment reversed = payments.reverse(id, body.note());
        accountTexts.forget(reversed);
        return view(reversed);
    }

    /** Records money that staff have handed back. Lango itself sends none. */
    @Post("/{id}/refunds")
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.MANAGE)
    PaymentView refundPayment(String id, @Body RefundBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        return view(payments.refundedByStaff(
                id, Idempotency.operation("refund", key), body.amount(), Memo.requireNote(body.note())));
    }

    /** Staff have dealt with it. */
    @Delete("/{id}/flag")
    @Allowed(Permission.MANAGE)
    PaymentView clearPaymentFlag(String id) {
        return view(payments.flag(id, null));
    }

    /** Of everyone's payments, a collector sees only those that they took. */
    private static boolean isForCallersEyes(Payment payment) {
        Caller caller = Caller.current();
        return caller.role().has(Permission.VIEW)
                || (payment.heldBy() != null
                        && payment.heldBy().id().equals(caller.actor().id()));
    }

    private Destination destinationOf(PaymentBody body) {
        Destination named = destinations.named(body.customer(), logins.optional(body.login()));
        if (body.plan() == null && body.periods() == null) {
            return named;
        }
        return destinations
                .due(
                        logins.meantBy(Require.present("login", body.login())),
                        body.plan(),
                        requireNonNullElse(body.periods(), 1))
                .destination()
                .withBalance();
    }

    private PaymentView view(Payment payment) {
        return PaymentView.of(payment, loginsOf(List.of(payment)));
    }

    private Function<Destination, @Nullable Login> loginsOf(List<Payment> shown) {
        return destinations.presentLogins(shown.stream()
                .flatMap(payment -> Stream.ofNullable(payment.destination()))
                .toList());
    }
}
