package lango.core.settings;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.regex.Pattern;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * The operator's choices.
 *
 * @param publicUrl where subscribers and providers reach Lango, if not where it was deployed
 * @param groupRanges a group may have several, which are used in order
 */
@RecordBuilder
@StoredAs("settings")
public record Settings(
        ZoneId timeZone,
        Currency currency,
        int graceDays,
        int interimIntervalSeconds,
        int staleSessionSeconds,
        @Nullable String publicUrl,
        Isolation isolation,
        Operator operator,
        RouterSetup routerSetup,
        BlockRules blocks,
        PortalSettings portal,
        LoginRules logins,
        List<GroupRange> groupRanges,
        BillingRules billing)
        implements Fact, SettingsBuilder.With {

    public static final Settings DEFAULT = new Settings(
            ZoneId.of("UTC"),
            Currency.getInstance("USD"),
            0,
            300,
            900,
            null,
            Isolation.DEFAULT,
            Operator.DEFAULT,
            RouterSetup.DEFAULT,
            BlockRules.DEFAULT,
            PortalSettings.DEFAULT);

    static final Key<Settings> KEY = Key.of(Settings.class, "settings");

    private static final int MAX_GROUP_RANGES = 100;

    public static final Pattern ORIGIN = Pattern.compile("https?://[A-Za-z0-9][A-Za-z0-9.-]{0,252}(:\\d{1,5})?");

    public Settings {
        Require.present("timeZone", timeZone);
        if (Require.present("currency", currency).getDefaultFractionDigits() < 0) {
            throw new InvalidInput("currency", "must be a country's currency, such as IDR or KES");
        }
        Require.range("graceDays", graceDays, 0, 365);
        Require.range("interimIntervalSeconds", interimIntervalSeconds, 60, 86_400);
        Require.range("staleSessionSeconds", staleSessionSeconds, 120, 604_800);
        if (staleSessionSeconds < 2 * interimIntervalSeconds) {
            throw new InvalidInput(
                    "staleSessionSeconds",
                    "must be at least twice interimIntervalSeconds, or live sessions would be closed");
        }
        if (publicUrl != null && !ORIGIN.matcher(publicUrl).matches()) {
            throw new InvalidInput("publicUrl", "must be a URL without a path, such as https://pay.isp.example");
        }
        Require.present("isolation", isolation);
        operator = requireNonNullElse(operator, Operator.DEFAULT);
        routerSetup = requireNonNullElse(routerSetup, RouterSetup.DEFAULT);
        blocks = requireNonNullElse(blocks, BlockRules.DEFAULT);
        portal = requireNonNullElse(portal, PortalSettings.DEFAULT);
        logins = requireNonNullElse(logins, LoginRules.DEFAULT);
        billing = requireNonNullElse(billing, BillingRules.DEFAULT);
        groupRanges = Require.entries("groupRanges", groupRanges, MAX_GROUP_RANGES);
        for (GroupRange entry : groupRanges) {
            isolation.requireApartFrom("groupRanges", entry.range());
        }
    }

    public Settings(
            ZoneId timeZone,
            Currency currency,
            int graceDays,
            int interimIntervalSeconds,
            int staleSessionSeconds,
            @Nullable String publicUrl,
            Isolation isolation,
            Operator operator,
            RouterSetup routerSetup,
            BlockRules blocks,
            PortalSettings portal) {
        this(
                timeZone,
                currency,
                graceDays,
                interimIntervalSeconds,
                staleSessionSeconds,
                publicUrl,
                isolation,
                operator,
                routerSetup,
                blocks,
                portal,
                LoginRules.DEFAULT,
                List.of(),
                BillingRules.DEFAULT);
    }

    @Override
    public Key<Settings> key() {
        return KEY;
    }

    /** Where phone numbers without a country code are, if that is known. */
    public @Nullable String country() {
        return operator.countryGiven(currency);
    }

    public Duration staleLimit() {
        return Duration.ofSeconds(staleSessionSeconds);
    }
}
