package lango.imports.phpnuxbill;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.money.Money;
import lango.core.plans.PlanPeriod;
import lango.core.plans.Service;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import lango.imports.database.Tables;
import lango.imports.database.Tables.Row;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.RouterValues;
import lango.imports.values.WrittenAmount;
import org.jspecify.annotations.Nullable;

/** PHPNuxBill's plans, joined to their bandwidths. */
final class NuxPlans {
    private final Map<String, PlanRow> byId = new HashMap<>();
    private final Rows rows;

    NuxPlans(Tables dump, Rows rows) {
        this.rows = rows;
        Map<String, Row> bandwidths = new HashMap<>();
        dump.rowsOf("tbl_bandwidth").forEach(bandwidth -> bandwidths.put(bandwidth.get("id"), bandwidth));
        Set<String> names = new HashSet<>();
        for (Row plan : dump.rowsOf("tbl_plans")) {
            if (plan.get("type").equalsIgnoreCase("Balance")) {
                rows.note("Balance plans are not imported: in Lango a top-up can be of any amount.");
                continue;
            }
            rows.attempt(plan.line(), () -> {
                Terms terms = termsOf(plan, bandwidths.get(plan.get("id_bw")));
                String name = Tidy.text(plan.get("name_plan"));
                // Each router can have its own plan of one name.
                boolean first = names.add(terms.service() + name.toLowerCase(Locale.ROOT));
                PlanRow row = new PlanRow(
                        plan.line(), first ? name : name + " (" + plan.get("id") + ")", priceOf(plan), terms);
                byId.put(plan.get("id"), row);
                rows.add(row);
            });
        }
    }

    Optional<PlanRow> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    static Service serviceOf(String type) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "pppoe" -> Service.PPPOE;
            case "vpn" -> Service.VPN;
            default -> Service.HOTSPOT;
        };
    }

    /** A plan that costs nothing there was for staff to hand out, or a trial: it must not become free for all here. */
    private static @Nullable Money priceOf(Row plan) {
        return WrittenAmount.likelyValue(plan.get("price"))
                .filter(price -> price.signum() > 0 && !plan.get("enabled").equals("0"))
                .orElse(null);
    }

    private Terms termsOf(Row plan, @Nullable Row bandwidth) {
        if (bandwidth == null) {
            throw new InvalidInput(
                    "The bandwidth of the plan " + Remark.quote(plan.get("name_plan")) + " is not in tbl_bandwidth.");
        }
        String rates = rate(bandwidth, "rate_up") + "/" + rate(bandwidth, "rate_down") + " " + bandwidth.get("burst");
        Service service = serviceOf(plan.get("type"));
        Terms terms = PlanRow.plainTerms(service, periodOf(plan), RouterValues.rateLimit(rates, rows::note))
                .withPool(plan.get("pool").isBlank() ? null : plan.get("pool"))
                .withSessionLimit((int) Math.max(1, Math.min(number(plan, "shared_users"), Terms.MAX_SESSIONS)));
        if (!plan.get("routers").isBlank() && !plan.get("is_radius").equals("1")) {
            rows.note(
                    "A plan's router is not imported, so its users can log in at every site. To stop that, limit the plan to some routers.");
        }
        if (plan.get("prepaid").equals("no")) {
            rows.note("PHPNuxBill's postpaid plans come in as prepaid, with the time that their customers have left.");
        }
        Stream.of("plan_expired", "on_login", "on_logout")
                .filter(column -> !Set.of("", "0").contains(plan.get(column).strip()))
                .forEach(column -> rows.leaveOut(column, plan.get("name_plan")));
        if (plan.get("validity_unit").equals("Period")) {
            rows.leaveOut("expired_date", plan.get("name_plan"));
        }
        if (number(plan, "shared_users") > Terms.MAX_SESSIONS) {
            rows.note("A plan allows at most " + Terms.MAX_SESSIONS + " sessions at once.");
        }
        if (!Tidy.word(plan.get("typebp")).equals("limited")) {
            return terms;
        }
        rows.note("Time and data that were used before are not imported, so limits start afresh.");
        long seconds =
                number(plan, "time_limit") * (Tidy.word(plan.get("time_unit")).equals("hrs") ? 3600 : 60);
        long bytes =
                number(plan, "data_limit") << (Tidy.word(plan.get("data_unit")).equals("gb") ? 30 : 20);
        return terms.withTimeLimitSeconds(
                        (seconds == 0 || plan.get("limit_type").equals("Data_Limit")) ? null : seconds)
                .withDataLimitBytes((bytes == 0 || plan.get("limit_type").equals("Time_Limit")) ? null : bytes);
    }

    private static String rate(Row bandwidth, String column) {
        String unit = bandwidth.get(column + "_unit");
        return number(bandwidth, column)
                + switch (Tidy.word(unit)) {
                    case "mbps" -> "M";
                    case "kbps" -> "k";
                    default ->
                        throw new InvalidInput(
                                column + "_unit", "is " + Remark.quote(unit) + ", and must be Kbps or Mbps");
                };
    }

    private static PlanPeriod periodOf(Row plan) {
        long count = number(plan, "validity");
        return InvalidInput.naming(
                "validity",
                () -> PlanPeriod.parse(
                        switch (plan.get("validity_unit")) {
                            case "Mins" -> "PT" + count + "M";
                            case "Hrs" -> "PT" + count + "H";
                            case "Days" -> "P" + count + "D";
                            case "Months", "Period" -> "P" + count + "M";
                            default ->
                                throw new InvalidInput(
                                        "has the unknown unit " + Remark.quote(plan.get("validity_unit")));
                        }));
    }

    private static long number(Row row, String column) {
        String text = Tidy.count(row.get(column));
        if (!text.matches("\\d{0,9}")) {
            throw new InvalidInput(column, Remark.quote(text) + " is not a whole number");
        }
        return text.isEmpty() ? 0 : Long.parseLong(text);
    }
}
