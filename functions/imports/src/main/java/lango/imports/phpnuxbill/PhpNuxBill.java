package lango.imports.phpnuxbill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lango.core.customers.Standing;
import lango.core.importfile.DateOrder;
import lango.core.importfile.ImportFile;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.SubscriberRow;
import lango.core.importfile.UnreadableFile;
import lango.core.money.Money;
import lango.core.net.Ipv4Address;
import lango.core.plans.Service;
import lango.core.problems.InvalidInput;
import lango.core.settings.Moment;
import lango.imports.database.SqlStatements;
import lango.imports.database.Tables;
import lango.imports.database.Tables.Row;
import lango.imports.rows.Contacts;
import lango.imports.rows.PlaceAndNotes;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.WrittenDate;

/** Customers with their latest recharges and balances, plans and unused vouchers, from PHPNuxBill's database. */
public final class PhpNuxBill {
    private static final String CUSTOMERS = "tbl_customers";
    private static final String RECHARGES = "tbl_user_recharges";
    private static final String VOUCHERS = "tbl_voucher";
    private static final String EXTRAS = "tbl_customers_fields";
    public static final Set<String> TABLES =
            Set.of(CUSTOMERS, RECHARGES, "tbl_plans", "tbl_bandwidth", VOUCHERS, "tbl_appconfig", EXTRAS);

    /** A running one first, then the one that ends last. */
    private static final Comparator<Row> BEST_FIRST = Comparator.comparing(PhpNuxBill::isOn)
            .thenComparing(PhpNuxBill::endOf)
            .reversed();

    private final Rows rows;
    private final NuxPlans plans;
    private final Moment moment;
    private final ZoneId zone;

    private PhpNuxBill(Tables dump, Moment moment, Rows rows) {
        this.rows = rows;
        this.plans = new NuxPlans(dump, rows);
        this.moment = moment;
        this.zone = dump.rowsOf("tbl_appconfig").stream()
                .filter(setting -> Tidy.word(setting.get("setting")).equals("timezone"))
                .map(setting -> Tidy.text(setting.get("value")))
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .findFirst()
                .map(ZoneId::of)
                .orElse(moment.zone());
    }

    public static ImportFile read(String text, Moment moment, Rows rows) {
        return read(SqlStatements.read(text, TABLES), moment, rows);
    }

    public static ImportFile read(Tables dump, Moment moment, Rows rows) {
        for (String table : List.of(CUSTOMERS, RECHARGES, "tbl_plans")) {
            if (!dump.has(table)) {
                throw new UnreadableFile("This dump or backup has no " + table
                        + ". Dump the whole database of PHPNuxBill or FreeRADIUS, with its structure.");
            }
        }
        new PhpNuxBill(dump, moment, rows).read(dump);
        return rows.toFile(Source.PHPNUXBILL_DUMP, List.of());
    }

    private void read(Tables dump) {
        rows.note("Expiry times are read in the time zone " + zone + ".");
        rows.note("PHPNuxBill's transactions, logs and used vouchers are not imported.");
        noteExtras(dump);
        if (!dump.has(VOUCHERS)) {
            rows.note("The dump has no " + VOUCHERS + ", so no unused vouchers are imported.");
        }
        Map<String, List<Row>> recharges = dump.rowsOf(RECHARGES).stream()
                .filter(recharge -> !recharge.get("type").equalsIgnoreCase("Balance"))
                .sorted(BEST_FIRST)
                .collect(Collectors.groupingBy(
                        recharge -> recharge.get("customer_id"), LinkedHashMap::new, Collectors.toList()));
        for (Row customer : dump.rowsOf(CUSTOMERS)) {
            customer(customer, requireNonNullElse(recharges.remove(customer.get("id")), List.of()));
        }
        recharges.values().stream()
                .flatMap(List::stream)
                .filter(PhpNuxBill::isOn)
                .forEach(recharge -> rows.attempt(recharge.line(), () -> runningVoucher(recharge)));
        dump.rowsOf(VOUCHERS).stream()
                .filter(voucher -> voucher.get("status").equals("0"))
                .forEach(voucher -> rows.attempt(voucher.line(), () -> unusedVoucher(voucher)));
    }

    /** Among a customer's own fields are their extra bills, and the day on which their period ends. */
    private void noteExtras(Tables dump) {
        Map<String, String> logins = new HashMap<>();
        dump.rowsOf(CUSTOMERS).forEach(customer -> logins.put(customer.get("id"), customer.get("username")));
        dump.rowsOf(EXTRAS).stream()
                .filter(field -> logins.containsKey(field.get("customer_id"))
                        && !field.get("field_value").isBlank())
                .forEach(field ->
                        rows.leaveOut(field.get("field_name"), requireNonNull(logins.get(field.get("customer_id")))));
    }

    /** One connection for each login that they have recharged. The first carries the balance. */
    private void customer(Row customer, List<Row> recharges) {
        if (recharges.isEmpty()) {
            Service service = NuxPlans.serviceOf(customer.get("service_type"));
            rows.attempt(
                    customer.line(),
                    () -> rows.add(
                            withBalance(login(customer, service).withUnpaid(true), customer),
                            credential(customer, "username", service)));
        }
        Set<String> logins = new HashSet<>();
        for (Row recharge : recharges) {
            Service service = NuxPlans.serviceOf(recharge.get("type"));
            if (logins.add(credential(customer, "username", service).toLowerCase(Locale.ROOT))) {
                rows.attempt(customer.line(), () -> {
                    SubscriberRow row = recharged(login(customer, service), recharge)
                            .withAutoRenew(customer.get("auto_renewal").equals("1"));
                    rows.add(
                            logins.size() == 1 ? withBalance(row, customer) : row,
                            credential(customer, "username", service));
                });
            } else if (isOn(recharge)) {
                rows.attempt(recharge.line(), () -> {
                    throw new InvalidInput(Remark.quote(customer.get("username")) + " has a second running plan, "
                            + Remark.quote(recharge.get("namebp"))
                            + ", under the same login. Only the one that ends last is imported.");
                });
            }
        }
    }

    private static SubscriberRow login(Row customer, Service service) {
        String address =
                service == Service.HOTSPOT ? "" : customer.get("pppoe_ip").strip();
        SubscriberRow row = SubscriberRow.of(
                        customer.line(),
                        credential(customer, "username", service),
                        credential(customer, "password", service))
                .withService(service)
                .withStaticIp(
                        address.isEmpty() ? null : InvalidInput.naming("pppoe_ip", () -> new Ipv4Address(address)))
                .withStanding(
                        switch (customer.get("status")) {
                            case "", "Active" -> Standing.ACTIVE;
                            case "Banned" -> Standing.BANNED;
                            default -> Standing.SUSPENDED;
                        });
        boolean hasDistrict = !customer.get("district").isBlank();
        return new PlaceAndNotes(
                        PlaceAndNotes.joined(
                                ", ",
                                customer.get("address"),
                                hasDistrict ? customer.get("city") : "",
                                customer.get("state"),
                                customer.get("zip")),
                        customer.get(hasDistrict ? "district" : "city"),
                        "",
                        customer.get("coordinates"))
                .attachTo(Contacts.attach(
                        row,
                        "phpnuxbill:" + customer.get("username"),
                        customer.get("fullname"),
                        customer.get("phonenumber"),
                        customer.get("email")));
    }

    private static String credential(Row customer, String column, Service service) {
        String own = service == Service.HOTSPOT ? "" : customer.get("pppoe_" + column);
        return own.isEmpty() ? customer.get(column) : own;
    }

    private static SubscriberRow withBalance(SubscriberRow row, Row customer) {
        String balance = customer.get("balance");
        return balance.isEmpty() ? row : row.withBalance(InvalidInput.naming("balance", () -> Money.parse(balance)));
    }

    private SubscriberRow recharged(SubscriberRow row, Row recharge) {
        Instant end = WrittenDate.parse(endOf(recharge))
                .flatMap(date -> date.end(DateOrder.DAY_FIRST, zone))
                .orElseThrow(() -> new InvalidInput(
                        "The recharge of " + Remark.quote(row.login().text()) + " ends on "
                                + Remark.quote(endOf(recharge)) + ", which is not a real date."));
        SubscriberRow planned = row.withPlan(
                plans.find(recharge.get("plan_id")).map(PlanRow::name).orElse(Tidy.text(recharge.get("namebp"))));
        boolean stoppedEarly = !isOn(recharge) && end.isAfter(moment.now());
        return stoppedEarly ? planned.withUnpaid(true) : planned.withExpiresAt(end);
    }

    /** A voucher that logged in through RADIUS has a recharge under customer 0. */
    private void runningVoucher(Row recharge) {
        String code = recharge.get("username");
        if (!recharge.get("customer_id").equals("0")) {
            throw new InvalidInput("The recharge of " + Remark.quote(code) + " belongs to a customer who is not in "
                    + CUSTOMERS + ".");
        }
        rows.add(
                recharged(SubscriberRow.of(recharge.line(), code, code), recharge)
                        .withService(NuxPlans.serviceOf(recharge.get("type")))
                        .withVoucher(true),
                code);
    }

    private void unusedVoucher(Row voucher) {
        PlanRow plan = plans.find(voucher.get("id_plan"))
                .orElseThrow(() -> new InvalidInput("The plan of voucher number " + Remark.quote(voucher.get("id"))
                        + " is not among the imported plans."));
        rows.add(
                SubscriberRow.of(voucher.line(), voucher.get("code"), voucher.get("code"))
                        .withPlan(plan.name())
                        .withService(plan.terms().service())
                        .withVoucher(true),
                voucher.get("code"));
    }

    private static boolean isOn(Row recharge) {
        return recharge.get("status").equalsIgnoreCase("on");
    }

    private static String endOf(Row recharge) {
        return recharge.get("expiration") + " " + recharge.get("time");
    }
}
