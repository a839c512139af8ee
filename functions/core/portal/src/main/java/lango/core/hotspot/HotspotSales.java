package lango.core.hotspot;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lango.core.connections.Voucher;
import lango.core.devices.KnownLogin;
import lango.core.net.Login;
import lango.core.orders.Checkouts;
import lango.core.orders.Order;
import lango.core.orders.Payer;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.plans.Service;
import lango.core.problems.InvalidInput;
import lango.core.secrets.Secret;
import lango.core.settings.PortalSettings;
import lango.core.settings.SettingsStore;
import lango.core.till.Till;
import lango.core.visitors.Visit;
import lango.core.visitors.Visitor;
import lango.core.visitors.Visitors;
import lango.core.vouchers.VoucherCode;

/** Sells hotspot plans to guests who have no account. */
@Singleton
public final class HotspotSales {
    private final Till till;
    private final Checkouts checkouts;
    private final Visitors visitors;
    private final Passes passes;
    private final ProvisionalConnections provisional;
    private final Plans plans;
    private final SettingsStore settings;
    private final LostCodes lostCodes;

    public HotspotSales(
            Till till,
            Checkouts checkouts,
            Visitors visitors,
            Passes passes,
            ProvisionalConnections provisional,
            Plans plans,
            SettingsStore settings,
            LostCodes lostCodes) {
        this.till = till;
        this.checkouts = checkouts;
        this.visitors = visitors;
        this.passes = passes;
        this.provisional = provisional;
        this.plans = plans;
        this.settings = settings;
        this.lostCodes = lostCodes;
    }

    /** The cheapest first. */
    public List<Plan> onSale() {
        PortalSettings portal = settings.current().portal();
        return plans.all().stream()
                .filter(plan -> plan.terms().service() == Service.HOTSPOT
                        && plan.price().signum() > 0)
                .filter(plan ->
                        !portal.hiddenPlans().contains(plan.id()) && !plan.id().equals(portal.trialPlan()))
                .sorted(Comparator.comparing(Plan::price))
                .toList();
    }

    public Order sell(Visit visit, String planId, Payer payer) {
        Plan plan = onSale().stream()
                .filter(offered -> offered.id().equals(planId))
                .findAny()
                .orElseThrow(() -> new InvalidInput("plan", "must be a hotspot plan that is on sale"));
        Order order = till.order(visit, payer, checked -> checkouts.renew(loginFor(visit, plan), plan.id(), checked));
        lostCodes.remember(order);
        return order;
    }

    /** A guest keeps their code from one purchase to the next. It exists before the order, so no payment is homeless. */
    private Login loginFor(Visit visit, Plan plan) {
        Visitor seen = visitors.of(visit);
        Optional<Pass> renewable = passes.all(seen).filter(Pass::isRenewable).findFirst();
        if (renewable.isPresent() && !renewable.get().credentials().equals(seen.bought())) {
            return renewable.get().login();
        }
        String code = VoucherCode.random();
        KnownLogin fresh = new KnownLogin(new Login(code), new Secret(code));
        // Of two taps at once, the second finds the first one's code.
        KnownLogin bought = requireNonNull(visitors.change(
                        visit,
                        visitor -> (renewable.isEmpty() && Objects.equals(visitor.bought(), seen.bought()))
                                ? visitor.withBought(fresh)
                                : visitor)
                .bought());
        return provisional
                .ensure(bought, plan, Voucher.bought(settings.now().now()))
                .login();
    }
}
