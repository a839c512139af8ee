package lango.core.alerts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.money.Money;
import lango.core.revenue.RevenueRow;
import lango.core.sales.SalesRow;
import lango.core.wording.Phrasing;
import lango.core.wording.Placeholders;

/** @param publicUrl empty if it is not known, and then an alert has no link */
record AlertWords(Phrasing phrasing, String publicUrl) {

    /** Keeps a message well within Telegram's 4,096 characters. */
    private static final int MOST_LINES = 15;

    Alert down(List<Outage> outages) {
        return alert(
                aboutRouters("down", outages),
                outages.stream()
                        .map(outage -> say(
                                "down.line",
                                Map.of("router", outage.router(), "since", phrasing.time(outage.since())))),
                "/routers");
    }

    Alert back(List<Outage> outages) {
        return alert(
                aboutRouters("back", outages),
                outages.stream()
                        .map(outage -> say(
                                "back.line",
                                Map.of(
                                        "router", outage.router(),
                                        "since", phrasing.time(outage.since()),
                                        "until", phrasing.time(requireNonNull(outage.upSince()))))),
                "/routers");
    }

    Alert needsStaff(List<WaitingMoney> waiting) {
        return alert(
                say(
                        waiting.size() == 1 ? "payments.one" : "payments.many",
                        Map.of("count", Integer.toString(waiting.size()))),
                waiting.stream()
                        .map(money -> phrasing.amount(money.amount(), money.currency()) + " · " + method(money.method())
                                + (money.reference() == null ? "" : " · " + money.reference())),
                waiting.stream().anyMatch(WaitingMoney::slip) ? "/payments?tab=transfers" : "/payments?flagged=true");
    }

    /** Payments and voucher sales stand side by side and are not added, as on the dashboard. */
    Alert takings(LocalDate day, List<RevenueRow> rows, List<SalesRow> sales) {
        Map<String, Money> byMethod = rows.stream()
                .collect(Collectors.toMap(RevenueRow::method, RevenueRow::amount, Money::plus, TreeMap::new));
        Money total = byMethod.values().stream().reduce(Money.ZERO, Money::plus);
        long count = rows.stream().mapToLong(RevenueRow::payments).sum();
        return alert(
                say("takings", Map.of("day", phrasing.date(day), "amount", phrasing.amount(total)))
                        + sales.stream()
                                .map(sold ->
                                        " " + say("takings.besides", Map.of("amount", phrasing.amount(sold.amount()))))
                                .collect(Collectors.joining()),
                Stream.of(
                                Stream.of(say("takings.count", Map.of("count", Long.toString(count)))),
                                byMethod.entrySet().stream()
                                        .map(sum -> method(sum.getKey()) + ": " + phrasing.amount(sum.getValue())),
                                sales.stream().map(this::vouchers))
                        .flatMap(lines -> lines),
                "/reports");
    }

    /** @param taken whether it was only the copy off the machine that failed */
    Alert backupFailed(boolean taken) {
        return alert(
                say(taken ? "backup.not_copied" : "backup.failed", Map.of()),
                Stream.of(say("backup.line", Map.of())),
                "/server");
    }

    Alert test() {
        return alert(say("test", Map.of()), Stream.of(say("test.line", Map.of())), "/");
    }

    private String vouchers(SalesRow day) {
        String sold = say(
                "takings.vouchers",
                Map.of("count", Long.toString(day.count()), "amount", phrasing.amount(day.amount())));
        return day.commission().signum() == 0
                ? sold
                : sold + " " + say("takings.commission", Map.of("amount", phrasing.amount(day.commission())));
    }

    private String aboutRouters(String key, List<Outage> outages) {
        return say(
                key + (outages.size() == 1 ? ".one" : ".many"),
                Map.of("router", outages.get(0).router(), "count", Integer.toString(outages.size())));
    }

    private Alert alert(String headline, Stream<String> details, String screen) {
        List<String> all = details.toList();
        List<String> lines = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_LINES)));
        if (all.size() > MOST_LINES) {
            lines.add(say("more", Map.of("count", Integer.toString(all.size() - MOST_LINES))));
        }
        if (!publicUrl.isEmpty()) {
            lines.add(publicUrl + "/admin" + screen);
        }
        return new Alert(
                requireNonNullElse(phrasing.settings().operator().name(), "Lango") + ": " + headline,
                String.join("\n", lines));
    }

    private String method(String id) {
        return bundle().containsKey("method." + id)
                ? bundle().getString("method." + id)
                : id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1);
    }

    private String say(String key, Map<String, String> values) {
        return Placeholders.fill(bundle().getString(key), name -> requireNonNull(values.get(name), name));
    }

    private ResourceBundle bundle() {
        return ResourceBundle.getBundle(
                "lango.core.alerts.alerts",
                Locale.forLanguageTag(phrasing.language().tag()));
    }
}
