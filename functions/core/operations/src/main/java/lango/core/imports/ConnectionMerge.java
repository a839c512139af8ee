package lango.core.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.connections.Voucher;
import lango.core.customers.Standing;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.SubscriberRow;
import lango.core.plans.Terms;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.settings.Moment;
import org.jspecify.annotations.Nullable;

/** What a row makes of a connection. It never shortens paid time, lifts a suspension or ban, or revives a voucher. */
final class ConnectionMerge {
    /** The batch that imported vouchers name. */
    private static final String BATCH = "imported";

    private final Entry entry;
    private final SubscriberRow row;
    private final Moment moment;
    private final List<String> changes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Connection connection;

    /** @param old null for a new login */
    ConnectionMerge(Entry entry, @Nullable Connection old, Source source, Moment moment) {
        this.entry = entry;
        this.row = requireNonNull(entry.subscriber());
        this.moment = moment;
        this.connection = old == null ? created(entry, source, moment) : old;
        if (old == null) {
            describeNew();
        } else {
            mergePlan();
            mergePaidTime();
            mergeStanding();
            mergeDetails();
        }
    }

    Connection connection() {
        return connection;
    }

    List<String> changes() {
        return changes;
    }

    List<String> warnings() {
        return warnings;
    }

    /** With the row's own limits. */
    static Terms termsOf(SubscriberRow row, Terms plan) {
        Terms timed = row.timeLimitSeconds() == null ? plan : plan.withTimeLimitSeconds(row.timeLimitSeconds());
        Terms shared = row.sessionLimit() == null ? timed : timed.withSessionLimit(row.sessionLimit());
        return row.dataLimitBytes() == null ? shared : shared.withDataLimitBytes(row.dataLimitBytes());
    }

    private static Connection created(Entry entry, Source source, Moment moment) {
        SubscriberRow row = requireNonNull(entry.subscriber());
        if (row.password() == null) {
            throw new InvalidInput(Remark.quote(row.login().text()) + " has no password. "
                    + requireNonNullElse(row.passwordAdvice(), source.passwordAdvice()));
        }
        if (entry.terms() == null) {
            throw new InvalidInput(
                    Remark.quote(row.login().text()) + " has no plan. Choose one for such rows with the option plan.");
        }
        Connection unpaid = Connection.unpaid(row.password(), termsOf(row, entry.terms()), moment.now());
        PaidTime paid = row.expiresAt() == null ? unpaid.paid() : unpaid.paid().endingAt(row.expiresAt(), moment);
        return unpaid.with()
                .paid(paid)
                .standing(requireNonNullElse(row.standing(), Standing.ACTIVE))
                .restricted(row.restricted())
                .autoIsolation(row.knowsPaidTime() && requireNonNullElse(row.autoIsolation(), true))
                // For someone whose time is over, it would spend their balance on the spot.
                .autoRenew(row.autoRenew() && entry.priced() && !paid.isOver(moment))
                .staticIp(row.staticIp())
                .voucher(row.voucher() ? new Voucher(BATCH, null, row.isUnusedVoucher() ? null : moment.now()) : null)
                .build();
    }

    private void describeNew() {
        changes.add("plan " + connection.terms().plan());
        if (row.expiresAt() != null) {
            changes.add(paidUntil(row.expiresAt()));
        } else if (row.isUnusedVoucher()) {
            changes.add("starts at its first login");
        } else {
            changes.add(row.unpaid() ? "no paid time" : "no expiry, so autoIsolation is off");
        }
        if (row.autoRenew() && !connection.autoRenew()) {
            warnings.add("Automatic renewal is off, because "
                    + (entry.priced() ? "no paid time is running." : "the plan has no price."));
        }
        if (row.billingDay() != null) {
            warnings.add("Was postpaid with billing day " + row.billingDay()
                    + ". It is prepaid until you make it postpaid here.");
        }
    }

    /** A file that is behind on paid time is behind on the plan that was bought, too. */
    private void mergePlan() {
        Terms terms = entry.terms();
        String current = connection.paid().latestTerms().plan();
        if (terms == null
                || row.plan() == null
                || row.planAssumed()
                || terms.plan().equals(current)) {
            return;
        }
        Instant until = connection.paid().until();
        boolean isBehind = until != null
                && until.isAfter(moment.now())
                && (row.expiresAt() == null || row.expiresAt().isBefore(until));
        if (isBehind || connection.postpaid() != null) {
            warnings.add("It keeps the plan " + current + ", which it is paying for.");
        } else {
            change(
                    "plan " + terms.plan(),
                    connection.withPaid(connection.paid().replacingTerms(old -> termsOf(row, terms))));
        }
    }

    private void mergePaidTime() {
        Instant until = connection.paid().until();
        Instant expiry = row.expiresAt();
        if (connection.postpaid() != null
                || !(expiry != null || row.unpaid())
                || (row.expiryAssumed() && until != null)) {
            return;
        }
        if (until != null && (expiry == null || !expiry.isAfter(until))) {
            if (!until.equals(expiry) && until.isAfter(moment.now())) {
                warnings.add("It stays " + paidUntil(until) + ", which is later than the file says.");
            }
            return;
        }
        Voucher voucher = connection.voucher();
        if (voucher != null && voucher.usedAt() == null) {
            if (!row.voucher() && !BATCH.equals(voucher.batch())) {
                throw new Conflict(
                        null,
                        "The login " + Remark.quote(row.login().text())
                                + " is the code of a voucher that Lango issued.");
            }
            change("used", connection.withVoucher(voucher.usedAt(moment.now())));
        }
        if (expiry != null) {
            change(paidUntil(expiry), connection.withPaid(connection.paid().endingAt(expiry, moment)));
        }
        // It was off for want of a date, which has now come.
        if (until == null && row.autoIsolation() == null) {
            change("autoIsolation on", connection.withAutoIsolation(true));
        }
    }

    private void mergeStanding() {
        Standing standing = requireNonNullElse(row.standing(), connection.standing());
        if (standing.compareTo(connection.standing()) < 0) {
            warnings.add("It stays " + nameOf(connection.standing()) + ": an import does not lift that.");
        } else {
            change(nameOf(standing), connection.withStanding(standing));
        }
        change("restricted", connection.withRestricted(connection.restricted() || row.restricted()));
    }

    private void mergeDetails() {
        Terms current = connection.paid().latestTerms();
        if (!termsOf(row, current).equals(current)) {
            warnings.add("It keeps its limits of time, data and devices, which differ from the file's.");
        }
        if (row.password() != null) {
            change("new password", connection.withPassword(row.password()));
        }
        if (row.staticIp() != null) {
            change("address " + row.staticIp(), connection.withStaticIp(row.staticIp()));
        }
        if (row.autoIsolation() != null && (row.knowsPaidTime() || !row.autoIsolation())) {
            change(
                    "autoIsolation " + (row.autoIsolation() ? "on" : "off"),
                    connection.withAutoIsolation(row.autoIsolation()));
        }
    }

    private void change(String description, Connection changed) {
        if (!changed.equals(connection)) {
            changes.add(description);
            connection = changed;
        }
    }

    private String paidUntil(Instant end) {
        return "paid until "
                + DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).format(end.atZone(moment.zone()));
    }

    private static String nameOf(Standing standing) {
        return standing.name().toLowerCase(Locale.ROOT);
    }
}
