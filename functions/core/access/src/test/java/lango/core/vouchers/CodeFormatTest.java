package lango.core.vouchers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import lango.core.problems.InvalidInput;
import lango.core.vouchers.CodeFormat.Alphabet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeFormatTest {
    private static final Instant NOW = Instant.EPOCH;
    private static final CodeFormat EIGHT_DIGITS = new CodeFormat(8, Alphabet.DIGITS, "");

    private static Inventory withLive(CodeFormat format, int live) {
        return Inventory.EMPTY.moved(format, new StockCount(live - 1, 1, 5000, 5000));
    }

    private static void assertNeeds(int length, Inventory inventory, CodeFormat format, int count) {
        assertThatThrownBy(() -> inventory.holding("new", format, count, NOW))
                .isInstanceOf(InvalidInput.class)
                .hasMessageEndingWith("A length of " + length + " would do");
    }

    @ParameterizedTest
    @CsvSource({
        "10, MIXED, '', ABCDEFGHJK, ABCDE-FGHJK",
        "9, DIGITS, '', 001234567, 001-234-567",
        "10, DIGITS, 07, 070012345678, 07-001-234-5678",
        "6, LETTERS, wr, WRABCDEF, WR-ABCDEF"
    })
    void aCodeIsPrintedWithDashesThatALoginIgnores(
            int length, Alphabet alphabet, String prefix, String code, String printed) {
        assertThat(new CodeFormat(length, alphabet, prefix).printed(code)).isEqualTo(printed);
        assertThat(VoucherCode.withoutSeparators(printed)).isEqualTo(code);
    }

    @Test
    void oneInAMillionIsTheLimitAndOnlyLiveCodesCount() {
        assertThat(withLive(EIGHT_DIGITS, 60)
                        .holding("new", EIGHT_DIGITS, 40, NOW)
                        .holds())
                .hasSize(1);
        assertNeeds(9, withLive(EIGHT_DIGITS, 60), EIGHT_DIGITS, 41);
        assertNeeds(9, Inventory.EMPTY, new CodeFormat(4, Alphabet.DIGITS, ""), 1000);
    }

    @Test
    void aLengthThatIsCrowdedTooIsNotSuggested() {
        assertNeeds(10, withLive(EIGHT_DIGITS.withLength(9), 1000), EIGHT_DIGITS, 101);
    }

    @Test
    void aPrefixHidesNothingButKeepsItsCodesApart() {
        CodeFormat shopA = new CodeFormat(8, Alphabet.DIGITS, "A");
        assertNeeds(9, withLive(shopA, 100), shopA, 1);
        assertThat(withLive(shopA, 100)
                        .holding("new", new CodeFormat(8, Alphabet.DIGITS, "B"), 100, NOW)
                        .holds())
                .hasSize(1);
    }

    @Test
    void codesOfAnotherFormatCountWhereTheyHaveThisShape() {
        assertNeeds(9, withLive(new CodeFormat(7, Alphabet.DIGITS, "1"), 10), EIGHT_DIGITS, 91);
    }

    @Test
    void aBatchThatIsBeingMadeCountsUntilItsHoldLapses() {
        Inventory held = Inventory.EMPTY.holding("first", EIGHT_DIGITS, 100, NOW);
        assertNeeds(9, held, EIGHT_DIGITS, 1);
        assertThat(held.holding("first", EIGHT_DIGITS, 100, NOW))
                .as("its own repeat")
                .isEqualTo(held);
        assertThat(held.holding("new", EIGHT_DIGITS, 100, NOW.plusSeconds(600)).holds())
                .hasSize(1);
    }
}
