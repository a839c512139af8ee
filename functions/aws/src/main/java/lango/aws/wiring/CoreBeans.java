package lango.aws.wiring;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;
import lango.core.settings.Deployment;

/** Makes beans of core's singletons, so that core itself needs no framework. Each is made only when first needed. */
@Factory
@Import(
        annotated = "jakarta.inject.Singleton",
        packages = {
            "lango.core.accounting",
            "lango.core.accounts",
            "lango.core.agents",
            "lango.core.alerts",
            "lango.core.announcements",
            "lango.core.archive",
            "lango.core.arrears",
            "lango.core.attempts",
            "lango.core.audit",
            "lango.core.blocks",
            "lango.core.broadcasts",
            "lango.core.cash",
            "lango.core.channels",
            "lango.core.charges",
            "lango.core.commands",
            "lango.core.control",
            "lango.core.counter",
            "lango.core.customers",
            "lango.core.dashboard",
            "lango.core.deletions",
            "lango.core.diagnosis",
            "lango.core.directory",
            "lango.core.drift",
            "lango.core.enforcement",
            "lango.core.health",
            "lango.core.holders",
            "lango.core.hotspot",
            "lango.core.hub",
            "lango.core.imports",
            "lango.core.jobs",
            "lango.core.ledger",
            "lango.core.lines",
            "lango.core.links",
            "lango.core.logins",
            "lango.core.notices",
            "lango.core.orders",
            "lango.core.paybill",
            "lango.core.payments",
            "lango.core.plans",
            "lango.core.postpaid",
            "lango.core.prepaid",
            "lango.core.providers",
            "lango.core.revenue",
            "lango.core.routers",
            "lango.core.routerscript",
            "lango.core.sales",
            "lango.core.search",
            "lango.core.sessions",
            "lango.core.settings",
            "lango.core.signin",
            "lango.core.sites",
            "lango.core.slips",
            "lango.core.staff",
            "lango.core.store",
            "lango.core.subscribers",
            "lango.core.till",
            "lango.core.tokens",
            "lango.core.visitors",
            "lango.core.vouchers",
            "lango.core.wording",
        })
public final class CoreBeans {
    /** Whole seconds, as RADIUS has them. */
    @Singleton
    Clock clock() {
        return Clock.tickSeconds(ZoneOffset.UTC);
    }

    @Singleton
    Deployment deployment(@Value("${lango.url:}") String url, @Value("${lango.local:false}") boolean local) {
        return new Deployment(url, local);
    }
}
