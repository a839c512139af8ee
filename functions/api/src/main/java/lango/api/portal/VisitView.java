package lango.api.portal;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import lango.core.access.Reason;
import lango.core.broadcasts.Broadcast;
import lango.core.channels.Channels;
import lango.core.channels.Medium;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.devices.Block;
import lango.core.hotspot.Pass;
import lango.core.money.Money;
import lango.core.net.MacAddress;
import lango.core.plans.Plan;
import lango.core.plans.Terms;
import lango.core.providers.ProviderProfile;
import lango.core.settings.PortalSettings;
import lango.core.settings.Settings;
import lango.core.vouchers.VoucherCode;
import lango.core.wording.NoticeKind;
import org.jspecify.annotations.Nullable;

/**
 * All that the portal's first page needs, in one answer.
 *
 * @param loginUrl a registered router's login page
 * @param routerRefusal what the router's error means, as a refusal's code
 * @param order one that this browser was in the middle of paying
 * @param sends which messages can be promised, because a channel carries them
 */
record VisitView(
        PortalOperator operator,
        @Nullable PortalBlock block,
        List<PortalPlan> plans,
        @Nullable PortalPlan trial,
        List<PortalGateway> gateways,
        @Nullable String loginUrl,
        @Nullable String routerRefusal,
        @Nullable PortalPass pass,
        @Nullable String order,
        boolean signedIn,
        List<PortalBroadcast> broadcasts,
        PortalSends sends) {

    /** @param area the one that it is for, if it is for one */
    record PortalBroadcast(
            String text, Instant at, @Nullable String area) {
        static PortalBroadcast of(Broadcast broadcast) {
            return new PortalBroadcast(
                    broadcast.text(),
                    broadcast.createdAt(),
                    broadcast.audience().area());
        }
    }

    record PortalSends(boolean code, boolean verification) {
        static PortalSends through(Channels channels) {
            return new PortalSends(
                    channels.anyCarries(NoticeKind.CODE, Medium.PHONE),
                    channels.anyCarries(NoticeKind.VERIFICATION, Medium.EMAIL));
        }
    }

    record PortalOperator(
            @Nullable String name,
            @Nullable String logo,
            String colour,
            String language,
            String currency,
            String timeZone,
            @Nullable String supportPhone,
            @Nullable String isolationMessage,
            @Nullable String redirectUrl,
            @Nullable String address,
            boolean macLogin) {
        static PortalOperator of(Settings settings) {
            PortalSettings portal = settings.portal();
            return new PortalOperator(
                    settings.operator().name(),
                    portal.logo(),
                    portal.colour(),
                    settings.operator().language().tag(),
                    settings.currency().getCurrencyCode(),
                    settings.timeZone().getId(),
                    portal.supportPhone(),
                    portal.isolationMessage(),
                    portal.redirectUrl(),
                    settings.operator().address(),
                    portal.macLogin());
        }
    }

    /** Without the login, author and notes: anyone can claim a MAC. */
    record PortalBlock(
            Block.Kind kind, String reason, @Nullable Instant until, String device) {}

    record PortalPlan(
            String id,
            String name,
            Money price,
            String period,
            long downloadKbps,
            @Nullable Long dataLimitBytes,
            @Nullable Long timeLimitSeconds,
            int devices) {
        static PortalPlan of(Plan plan) {
            Terms terms = plan.terms();
            return new PortalPlan(
                    plan.id(),
                    plan.name(),
                    plan.price(),
                    terms.period().toString(),
                    terms.speed().downloadKbps(),
                    terms.dataLimitBytes(),
                    terms.timeLimitSeconds(),
                    terms.sessionLimit());
        }
    }

    record PortalGateway(String id, String name, boolean promptsPhone, boolean hasChannels) {
        static PortalGateway of(ProviderProfile profile) {
            return new PortalGateway(
                    profile.id(), profile.name(), profile.promptsPhone(), profile.has(ProviderProfile.Trait.CHANNELS));
        }
    }

    /**
     * @param code only one that this browser bought
     * @param added the devices that were put on it; null if it is no voucher that can take any
     */
    record PortalPass(
            boolean active,
            @Nullable Reason reason,
            @Nullable String code,
            @Nullable Instant expiresAt,
            @Nullable Long bytesLeft,
            @Nullable Long secondsLeft,
            @Nullable List<MacAddress> added) {
        static PortalPass of(Pass pass) {
            Connection connection = pass.connection();
            Voucher voucher = connection.voucher();
            boolean bought = voucher != null && voucher.isBought();
            return new PortalPass(
                    pass.isActive(),
                    pass.access().reason(),
                    bought ? VoucherCode.printed(pass.login().text().toUpperCase(Locale.ROOT)) : null,
                    connection.paid().until(),
                    connection.paid().bytesLeft(),
                    connection.paid().secondsLeft(),
                    (voucher == null || voucher.device() != null) ? null : voucher.added());
        }
    }
}
