package lango.core.paybill;

import static org.assertj.core.api.Assertions.assertThat;

import lango.core.net.Login;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LooseLoginsTest {

    @ParameterizedTest
    @CsvSource({"HSE 12, hse12", "hse12, hse-12", "#B-12/3, b12.3", "JOHNDOE, john.doe", "a 1 b 2 c, a-1-b-2-c"})
    void punctuationAndCaseDoNotMatter(String typed, String login) {
        assertThat(LooseLogins.like(typed)).contains(new Login(login));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HSE 12", "a1b2", "abcdefghijklmnopqrstuvwxyz0123 a1", "- -", ""})
    void noLetterOrDigitIsGuessedAndTheReadIsSmall(String typed) {
        assertThat(LooseLogins.like(typed))
                .hasSizeLessThan(400)
                .allMatch(login -> LooseLogins.bare(login.text()).equals(LooseLogins.bare(typed)));
    }
}
