package lango.imports.tables;

import java.util.Set;
import java.util.stream.Stream;
import lango.core.importfile.Field;
import lango.core.importfile.Remark;
import lango.core.problems.InvalidInput;
import lango.imports.text.Tidy;
import org.jspecify.annotations.Nullable;

/** The English and Indonesian words of columns that hold a choice. */
final class Words {
    private static final Set<String> YES = Set.of("true", "yes", "y", "ya", "1", "on", "aktif", "enabled", "benar");
    private static final Set<String> NO =
            Set.of("false", "no", "n", "tidak", "0", "off", "nonaktif", "disabled", "salah");

    enum Status {
        ACTIVE("active aktif enabled enable on online offline lunas paid true yes ya 1"),
        /** Cut off for not paying. */
        ISOLATED(
                "isolated isolate isolir terisolir diisolir isolasi terisolasi expired expire kadaluarsa kedaluwarsa overdue unpaid nunggak menunggak"),
        SUSPENDED(
                "suspended suspend disabled disable inactive nonaktif tidakaktif ditangguhkan limited stop stopped berhenti off"
                        + " blocked block blok blokir diblokir terblokir locked paused deactivated dinonaktifkan putus cuti false no tidak 0"),
        BANNED("banned ban terminated terminate");

        private final String words;

        Status(String words) {
            this.words = " " + words + " ";
        }
    }

    private Words() {}

    static @Nullable Boolean yesOrNo(Field field, String text) {
        String word = Tidy.word(text);
        if (!text.isEmpty() && !YES.contains(word) && !NO.contains(word)) {
            throw new InvalidInput(field.toString(), "is " + Remark.quote(text) + ", and must be yes or no");
        }
        return text.isEmpty() ? null : YES.contains(word);
    }

    static Status status(String text) {
        String word = " " + Tidy.word(text) + " ";
        return Stream.of(Status.values())
                .filter(status -> status.words.contains(word))
                .findAny()
                .orElseThrow(
                        () -> new InvalidInput(
                                "The status " + Remark.quote(text)
                                        + " is none of active, isolated, suspended and banned. Change it, or leave the column out with the option column, as in \"standing:\"."));
    }

    static boolean isPostpaid(String text) {
        return Set.of("postpaid", "pascabayar").contains(Tidy.word(text));
    }
}
