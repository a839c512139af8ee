package lango.imports.radius;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lango.core.importfile.PlanRow;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.imports.rows.Rows;

/** A RADIUS server lets any user differ from their group. Each such difference becomes a plan, so that it outlasts a renewal. */
public final class PlanVariants {
    private static final int MAX_STEM = 60;

    private record Variant(String name, Terms terms) {}

    private final Map<Variant, String> names = new HashMap<>();
    private final Map<String, Integer> timesUsed = new HashMap<>();
    private final Rows rows;

    public PlanVariants(Rows rows) {
        this.rows = rows;
    }

    /** A RADIUS server does not say which service a login is for, so its plans serve all. */
    public static Terms forAnyService(Terms terms) {
        return terms.withAlsoServices(List.of(Service.values()));
    }

    /** The name of the plan with these terms, which is added the first time. */
    public String nameOf(PlanRow usual, Terms own) {
        Variant variant = new Variant(usual.name(), own);
        String known = names.get(variant);
        if (known != null) {
            return known;
        }
        String stem = usual.name().substring(0, Math.min(usual.name().length(), MAX_STEM));
        String name = own.equals(usual.terms())
                ? usual.name()
                : stem + " " + own.speed().steady() + (own.sessionLimit() > 1 ? " x" + own.sessionLimit() : "");
        int times = timesUsed.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
        PlanRow plan = new PlanRow(usual.line(), times == 1 ? name : name + " (" + times + ")", usual.price(), own);
        rows.add(plan);
        names.put(variant, plan.name());
        return plan.name();
    }
}
