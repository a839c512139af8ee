package lango.core.importfile;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.customers.Standing;
import lango.core.money.Money;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.plans.Service;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import org.jspecify.annotations.Nullable;

/**
 * One login, in the same shape whatever file it came from. Null means that the file does not say.
 *
 * @param plan a name or an id
 * @param unpaid known to have no time left, although no date says so
 * @param voucher one that is neither unpaid nor has an expiry starts at its first login
 * @param billingDay present for a postpaid subscriber
 * @param warnings about what had to be left out
 * @param passwordAdvice what to do if it has no password, where the file says more than its {@link Source} does
 * @param planAssumed the plan is only the best name at hand: an existing connection keeps its own, and the plan for
 *     rows that name none serves if there is none of this name
 * @param expiryAssumed the expiry follows from today's date, so it extends no time that is paid
 */
@RecordBuilder
public record SubscriberRow(
        int line,
        Login login,
        @Nullable Secret password,
        @Nullable String plan,
        @Nullable Service service,
        @Nullable Instant expiresAt,
        boolean unpaid,
        boolean voucher,
        @Nullable Standing standing,
        boolean restricted,
        @Nullable Boolean autoIsolation,
        boolean autoRenew,
        @Nullable Ipv4Address staticIp,
        @Nullable Long timeLimitSeconds,
        @Nullable Long dataLimitBytes,
        @Nullable Integer billingDay,
        @Nullable Contact contact,
        @Nullable Money balance,
        List<String> warnings,
        @Nullable String passwordAdvice,
        @Nullable Integer sessionLimit,
        boolean planAssumed,
        boolean expiryAssumed)
        implements SubscriberRowBuilder.With {
    public SubscriberRow {
        if (password != null) {
            Connection.requireUsable(password);
        }
        Require.optionalText("plan", plan, 100);
        Require.optionalRange("billingDay", billingDay, 1, 31);
    }

    public SubscriberRow(
            int line,
            Login login,
            @Nullable Secret password,
            @Nullable String plan,
            @Nullable Service service,
            @Nullable Instant expiresAt,
            boolean unpaid,
            boolean voucher,
            @Nullable Standing standing,
            boolean restricted,
            @Nullable Boolean autoIsolation,
            boolean autoRenew,
            @Nullable Ipv4Address staticIp,
            @Nullable Long timeLimitSeconds,
            @Nullable Long dataLimitBytes,
            @Nullable Integer billingDay,
            @Nullable Contact contact,
            @Nullable Money balance,
            List<String> warnings) {
        this(
                line,
                login,
                password,
                plan,
                service,
                expiresAt,
                unpaid,
                voucher,
                standing,
                restricted,
                autoIsolation,
                autoRenew,
                staticIp,
                timeLimitSeconds,
                dataLimitBytes,
                billingDay,
                contact,
                balance,
                warnings,
                null,
                null,
                false,
                false);
    }

    /** An empty password is a missing one. */
    public static SubscriberRow of(int line, String login, String password) {
        if (login.isBlank()) {
            throw new InvalidInput("login", "is empty");
        }
        return SubscriberRowBuilder.builder()
                .line(line)
                .login(InvalidInput.naming("login", () -> new Login(login)))
                .password(password.isEmpty() ? null : new Secret(password))
                .warnings(List.of())
                .build();
    }

    public SubscriberRow warned(String warning) {
        return withWarnings(Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** Whether the file says anything about paid time. */
    public boolean knowsPaidTime() {
        return expiresAt != null || unpaid || voucher;
    }

    public boolean isUnusedVoucher() {
        return voucher && expiresAt == null && !unpaid;
    }
}
