package lango.imports.tables;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.customers.Location;
import lango.core.customers.Standing;
import lango.core.importfile.Field;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.SubscriberRow;
import lango.core.importfile.UnreadableFile;
import lango.core.net.Ipv4Address;
import lango.core.plans.Service;
import lango.core.problems.InvalidInput;
import lango.core.settings.Moment;
import lango.imports.routeros.Mikhmon;
import lango.imports.rows.Contacts;
import lango.imports.rows.PlaceAndNotes;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;
import lango.imports.values.RouterValues;

/** The rows under a header, from a CSV file or a sheet. */
final class SubscriberTable {

    private final Header header;
    private final Source source;
    private final Moment moment;
    private final DateColumn dates;
    private final AmountColumn amounts;
    private final DueDay dueDays;

    private SubscriberTable(Header header, List<TableRow> body, ReadOptions options, Moment moment, Rows rows) {
        this.header = header;
        this.source = header.source();
        this.moment = moment;
        this.dueDays = new DueDay(header, moment, rows::note);
        this.dates = new DateColumn(header, body, options.dateOrder(), moment.zone());
        this.amounts = new AmountColumn(
                body.stream().map(row -> header.cell(row, Field.BALANCE)).toList(),
                options.decimalMark(),
                moment.settings().currency(),
                rows::note);
    }

    /** @param table every row that is not empty, from the top */
    static ImportFile read(Header header, Stream<TableRow> table, ReadOptions options, Moment moment, Rows rows) {
        try {
            header.requireUsable();
            Map<Boolean, List<TableRow>> isBelow = table.filter(row -> row.line() != header.line())
                    .limit(ImportFile.MAX_ROWS + 1L)
                    .collect(Collectors.partitioningBy(row -> row.line() > header.line()));
            List<TableRow> above = requireNonNull(isBelow.get(false));
            List<TableRow> body = requireNonNull(isBelow.get(true));
            Rows.requireWithinLimit(above.size() + body.size());
            SubscriberTable reader = new SubscriberTable(header, body, options, moment, rows);
            TableNotes.of(header, above, body, moment.zone()).forEach(rows::note);
            body.forEach(row -> rows.attempt(
                    row.line(),
                    () -> rows.add(
                            reader.subscriber(row),
                            header.cell(row, Field.LOGIN).login())));
            return rows.toFile(reader.source, header.columns());
        } catch (UnreadableFile unreadable) {
            throw unreadable.among(header.columns());
        }
    }

    private SubscriberRow subscriber(TableRow row) {
        requireSound(row);
        String password = header.cell(row, Field.PASSWORD).text();
        String plan = value(row, Field.PLAN);
        String address = Tidy.plain(value(row, Field.STATIC_IP));
        SubscriberRow subscriber = SubscriberRow.of(
                        row.line(),
                        header.cell(row, Field.LOGIN).login(),
                        (header.isSpaced() && password.startsWith(" ")) ? password.substring(1) : password)
                .with()
                .plan(plan.isEmpty() ? null : plan)
                .service(source == Source.MIKHMON ? Service.HOTSPOT : null)
                .expiresAt(dueDays.standsForExpiry(row) ? null : dates.read(header.cell(row, Field.EXPIRES_AT)))
                .staticIp(
                        Set.of("", "0.0.0.0", "dynamic", "dinamis", "dhcp", "auto")
                                        .contains(address)
                                ? null
                                : InvalidInput.naming("staticIp", () -> new Ipv4Address(address)))
                .restricted(isYes(row, Field.RESTRICTED))
                .autoIsolation(Words.yesOrNo(Field.AUTO_ISOLATION, value(row, Field.AUTO_ISOLATION)))
                .autoRenew(isYes(row, Field.AUTO_RENEW))
                .timeLimitSeconds(RouterValues.seconds("timeLimit", value(row, Field.TIME_LIMIT)))
                .dataLimitBytes(RouterValues.bytes("dataLimit", value(row, Field.DATA_LIMIT)))
                .balance(amounts.read(row.line(), header.cell(row, Field.BALANCE)))
                .build();
        subscriber = withContact(withStatus(withBilling(subscriber, row), value(row, Field.STANDING)), row);
        subscriber = withPlaceAndNotes(dueDays.appliedTo(subscriber, row), row);
        if (source != Source.MIKHMON) {
            return subscriber;
        }
        String comment = value(row, Field.COMMENT);
        // To Mikhmon, an empty comment is that of an unused voucher.
        return Mikhmon.withState(
                subscriber.withVoucher(comment.isEmpty() && !header.has(Field.EXPIRES_AT)), comment, moment.zone());
    }

    private SubscriberRow withPlaceAndNotes(SubscriberRow subscriber, TableRow row) {
        String address = value(row, Field.ADDRESS);
        String location = value(row, Field.LOCATION);
        String comment = value(row, Field.COMMENT);
        String notes = value(row, Field.NOTES).isEmpty()
                ? ""
                : header.cell(row, Field.NOTES).lines();
        String degrees = PlaceAndNotes.joined(" ", value(row, Field.LATITUDE), value(row, Field.LONGITUDE))
                .replace(',', '.');
        // In a list from WinBox, "Address" is an IP address. "Location" is often a place's name.
        boolean isIp = Ipv4Address.parseOrNull(address) != null;
        boolean isPlace = address.isEmpty()
                && !location.contains("://")
                && Location.read(location).isEmpty();
        return new PlaceAndNotes(
                        isPlace ? location : (isIp ? "" : address),
                        value(row, Field.AREA),
                        (source == Source.MIKHMON && Mikhmon.wrote(comment)) ? notes : notes + "\n" + comment,
                        (isPlace || !degrees.isEmpty()) ? degrees : location)
                .attachTo(
                        isIp
                                ? subscriber.warned(
                                        "The address " + address
                                                + " is left out. If it is a static IP, choose its column with the option column, as in staticIp:5.")
                                : subscriber);
    }

    private void requireSound(TableRow row) {
        if (row.fault() != null) {
            throw new InvalidInput(row.fault());
        }
        if (header.isRepeatedBy(row)) {
            throw new InvalidInput("This is the header again.");
        }
        for (Field field : Field.values()) {
            Cell.Kind kind = header.cell(row, field).kind();
            if (kind == Cell.Kind.ERROR) {
                throw new InvalidInput(
                        field.toString(), "is a formula's error, or a number that the spreadsheet has rounded");
            }
            if (kind == Cell.Kind.DATE && (field == Field.LOGIN || field == Field.PASSWORD)) {
                throw new InvalidInput(
                        field.toString(),
                        "was turned into a date by the spreadsheet. Format the column as text, and type it again");
            }
        }
    }

    private SubscriberRow withBilling(SubscriberRow subscriber, TableRow row) {
        if (!Words.isPostpaid(value(row, Field.BILLING))) {
            return subscriber;
        }
        String day = Tidy.count(value(row, Field.BILLING_DAY));
        if (!day.matches("\\d{0,2}")) {
            throw new InvalidInput("billingDay", "is " + Remark.quote(day) + ", and must be a day of the month");
        }
        return day.isEmpty()
                ? subscriber.warned("Was postpaid, with no billing day. It is prepaid until you make it postpaid here.")
                : subscriber.withBillingDay(Integer.parseInt(day));
    }

    private SubscriberRow withStatus(SubscriberRow row, String text) {
        if (text.isEmpty() || source == Source.PHPNUXBILL_CSV) {
            return row;
        }
        if (header.isUnder(Field.STANDING, "disabled")) {
            return row.withStanding(
                    Objects.equals(Words.yesOrNo(Field.STANDING, text), true) ? Standing.SUSPENDED : Standing.ACTIVE);
        }
        return switch (Words.status(text)) {
            case ACTIVE -> row.withStanding(Standing.ACTIVE);
            case SUSPENDED -> row.withStanding(Standing.SUSPENDED);
            case BANNED -> row.withStanding(Standing.BANNED);
            // Isolated with time left can only be the staff's doing.
            case ISOLATED ->
                row.expiresAt() == null
                        ? row.withUnpaid(true)
                        : row.withRestricted(
                                row.expiresAt().isAfter(moment.now().plus(Duration.ofDays(1))));
        };
    }

    private SubscriberRow withContact(SubscriberRow subscriber, TableRow row) {
        String customer = value(row, Field.CUSTOMER);
        String name = value(row, Field.NAME);
        // A column that is just called "Customer" holds names more often than numbers.
        boolean isName = name.isEmpty() && customer.chars().noneMatch(Character::isDigit);
        return Contacts.attach(
                subscriber,
                isName ? "" : customer,
                isName ? customer : name,
                value(row, Field.PHONE),
                value(row, Field.EMAIL));
    }

    private boolean isYes(TableRow row, Field field) {
        return Objects.equals(Words.yesOrNo(field, value(row, field)), true);
    }

    private String value(TableRow row, Field field) {
        return header.has(field) ? header.cell(row, field).value() : "";
    }
}
