package lango.core.connections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import lango.core.customers.Owner;
import lango.core.customers.Standing;
import lango.core.net.ConnectionId;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.settings.AllowedHost;
import lango.core.settings.Moment;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * One line or device's right to log in.
 *
 * @param claimCode present if it is restricted until a customer claims it
 * @param group the router's address list while it is active
 * @param id see {@link #idAt}
 * @param allowedHosts what it may reach while it is isolated, besides what everyone may
 */
@RecordBuilder
public record Connection(
        Secret password,
        PaidTime paid,
        @Nullable Owner owner,
        Standing standing,
        boolean restricted,
        boolean autoIsolation,
        boolean autoRenew,
        @Nullable Secret claimCode,
        @Nullable Ipv4Address staticIp,
        @Nullable String group,
        @Nullable Voucher voucher,
        @Nullable Postpaid postpaid,
        Instant createdAt,
        @Unaudited @Nullable ConnectionId id,
        List<AllowedHost> allowedHosts,
        @Nullable Tariff tariff,
        @Unaudited @Nullable Spending spending)
        implements ConnectionBuilder.With {

    /** The most that RADIUS carries in User-Password. */
    private static final int MAX_PASSWORD_BYTES = 128;

    /** They are in the item that every interim update writes. */
    private static final int MAX_HOSTS = 10;

    public Connection {
        requireUsable(password);
        Require.present("standing", standing);
        Require.optionalText("group", group, 64);
        allowedHosts = Require.entries("allowedHosts", allowedHosts, MAX_HOSTS);
        for (AllowedHost host : allowedHosts) {
            if (!host.namesOneHost()) {
                throw new InvalidInput(
                        "allowedHosts", "must each be one name or one IPv4 address, which " + host.name() + " is not");
            }
        }
    }

    public Connection(
            Secret password,
            PaidTime paid,
            @Nullable Owner owner,
            Standing standing,
            boolean restricted,
            boolean autoIsolation,
            boolean autoRenew,
            @Nullable Secret claimCode,
            @Nullable Ipv4Address staticIp,
            @Nullable String group,
            @Nullable Voucher voucher,
            @Nullable Postpaid postpaid,
            Instant createdAt) {
        this(
                password,
                paid,
                owner,
                standing,
                restricted,
                autoIsolation,
                autoRenew,
                claimCode,
                staticIp,
                group,
                voucher,
                postpaid,
                createdAt,
                null,
                List.of(),
                null,
                null);
    }

    public static void requireUsable(Secret password) {
        String text = Require.present("password", password).reveal();
        if (text.isEmpty() || text.getBytes(UTF_8).length > MAX_PASSWORD_BYTES || text.indexOf(0) >= 0) {
            throw new InvalidInput("password", "must be 1 to " + MAX_PASSWORD_BYTES + " bytes long, without NUL");
        }
    }

    public static Connection unpaid(Secret password, Terms terms, Instant now) {
        return new Connection(
                password,
                PaidTime.unpaid(terms),
                null,
                Standing.ACTIVE,
                false,
                true,
                false,
                null,
                null,
                null,
                null,
                null,
                now);
    }

    public Terms terms() {
        return paid.terms();
    }

    public @Nullable String customerId() {
        return owner == null ? null : owner.id();
    }

    public boolean hasStanding(Standing wanted) {
        return standing == wanted || (owner != null && owner.standing() == wanted);
    }

    /** Suspended or banned, itself or through its customer. */
    public boolean isShutOut() {
        return hasStanding(Standing.SUSPENDED) || hasStanding(Standing.BANNED);
    }

    public Tariff tariffOrNone() {
        return requireNonNullElse(tariff, Tariff.NONE);
    }

    /** See {@link Spending#HELD}. */
    public Connection heldIfLapsed(Moment moment) {
        return moment.settings().billing().spendBalance() && paid.isOver(moment) ? withSpending(Spending.HELD) : this;
    }

    /** Whether the login alone is enough. An imported voucher can have a password of its own. */
    public boolean isCode(String login) {
        return voucher != null && password.reveal().equalsIgnoreCase(login.strip());
    }

    /** Whether it is a voucher that is bound to other devices than this. */
    public boolean isKeptFrom(@Nullable MacAddress mac) {
        return voucher != null && voucher.isKeptFrom(mac, terms().sessionLimit());
    }

    public Connection asOf(Moment moment) {
        return withPaid(paid.asOf(moment));
    }

    /** As a login at this moment would find it: an unused voucher has its period, starting now. */
    public Connection usedAt(Moment moment) {
        if (voucher == null || !voucher.isUsableAt(moment.now())) {
            return asOf(moment);
        }
        return withVoucher(voucher.usedAt(moment.now())).withPaid(paid.renewed(paid.latestTerms(), moment));
    }

    /** @param login the one that it has now */
    public ConnectionId idAt(Login login) {
        return ConnectionId.of(login, id);
    }
}
