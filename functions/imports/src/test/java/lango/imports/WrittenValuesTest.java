package lango.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lango.core.importfile.DateOrder;
import lango.core.money.Money;
import lango.core.net.RateLimit;
import lango.imports.values.RouterValues;
import lango.imports.values.WrittenAmount;
import lango.imports.values.WrittenDate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenValuesTest {
    private static final ZoneId JAKARTA = ZoneId.of("Asia/Jakarta");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            46412                          | 2027-01-25T17:00:00Z
            46412.5                        | 2027-01-25T05:00:00Z
            Senin, 25 Januari 2027         | 2027-01-25T17:00:00Z
            17 Agt 2027 pukul 08.30 WITA   | 2027-08-17T00:30:00Z
            January 25th, 2027 1:05 PM     | 2027-01-25T06:05:00Z
            2027-01-25T10:00:00.000Z       | 2027-01-25T10:00:00Z
            2027-01-25 10:00:00+0300       | 2027-01-25T07:00:00Z
            1800871200                     | 2027-01-25T10:00:00Z
            """)
    void aDateWithoutATimeEndsWithItsLocalDay(String written, Instant end) {
        assertThat(WrittenDate.parse(written).flatMap(date -> date.end(DateOrder.DAY_FIRST, JAKARTA)))
                .contains(end);
    }

    @ParameterizedTest
    @ValueSource(strings = {"31/02/2027", "30", "soon", "25/01", "2027-01-25 25:00", "1/2/345", "25 Ju 2027"})
    void whatIsNoDateIsNotGuessed(String written) {
        assertThat(WrittenDate.parse(written).flatMap(date -> date.end(DateOrder.DAY_FIRST, JAKARTA)))
                .isEmpty();
    }

    @Property(seed = "8", tries = 1000)
    void everySpellingOfADayIsThatDay(
            @ForAll @IntRange(max = 9000) int days, @ForAll("patterns") String pattern, @ForAll boolean indonesian) {
        LocalDate day = LocalDate.of(2015, 1, 1).plusDays(days);
        String written = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(indonesian ? "id" : "en"))
                .format(day);
        DateOrder order = pattern.startsWith("M") ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;

        assertThat(WrittenDate.parse(written).flatMap(date -> date.end(order, JAKARTA)))
                .as(written)
                .contains(day.plusDays(1).atStartOfDay(JAKARTA).toInstant());
    }

    @Provide
    Arbitrary<String> patterns() {
        return Arbitraries.of(
                "yyyy-MM-dd",
                "yyyy/M/d",
                "yyyyMMdd",
                "dd/MM/yyyy",
                "d.M.yy",
                "M/d/yyyy",
                "d-MMM-yy",
                "EEEE, d MMMM yyyy",
                "MMM d, yyyy",
                "MMM/dd/yyyy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            150.000        | 150000
            Rp. 150.000,-  | 150000
            KSh 1,450.00   | 1450
            1 450,5        | 1450.50
            1,50,000       | 150000
            (500)          | -500
            -Rp5.000       | -5000
            0.125          | 0.125
            150k           |
            150 rb         |
            1.2.3          |
            1,45.00        |
            """)
    void amountsAreReadAsWrittenOrNotAtAll(String written, String value) {
        assertThat(WrittenAmount.likelyValue(written))
                .isEqualTo(Optional.ofNullable(value).map(Money::parse));
    }

    @Property(seed = "8", tries = 1000)
    void everySpellingOfAnAmountIsThatAmount(
            @ForAll @LongRange(min = -99_999_999, max = 99_999_999_999L) long cents,
            @ForAll @IntRange(max = 3) int place,
            @ForAll boolean padded) {
        Locale locale = Locale.forLanguageTag(List.of("en", "id", "fr", "sv").get(place));
        BigDecimal value = BigDecimal.valueOf(cents, 2);
        String written = new DecimalFormat(padded ? "#,##0.00" : "#,##0.##", DecimalFormatSymbols.getInstance(locale))
                .format(value);

        assertThat(WrittenAmount.likelyValue(written)).as(written).contains(new Money(value));
    }

    @Property(seed = "8", tries = 300)
    void routerTimesAndSpeedsReadBackAsTheyWereWritten(@ForAll @IntRange(min = 1, max = 9_000_000) int number) {
        Duration time = Duration.ofSeconds(number);
        RateLimit speed = RateLimit.of(number, 1000L * (1 + number % 100));

        assertThat(RouterValues.seconds(
                        "time",
                        "%dw%dd%dh%dm%ds"
                                .formatted(
                                        time.toDays() / 7,
                                        time.toDays() % 7,
                                        time.toHoursPart(),
                                        time.toMinutesPart(),
                                        time.toSecondsPart())))
                .isEqualTo(number);
        assertThat(RouterValues.rateLimit(speed.toString(), note -> {})).isEqualTo(speed);
    }
}
