package lango.core.paybill;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lango.core.net.Login;

/** The logins that differ from a typed text only by spaces and punctuation, few enough to be read in one call. */
final class LooseLogins {

    private static final List<String> SEPARATORS = List.of("", " ", "-", "_", ".", "/");
    private static final Pattern PIECE = Pattern.compile("\\p{L}+|\\p{N}+");
    private static final int MOST_PIECES_MIXED = 4;
    private static final int LONGEST = 32;

    private LooseLogins() {}

    /** Its letters and digits, in lower case. */
    static String bare(String typed) {
        return String.join("", piecesOf(typed));
    }

    static List<Login> like(String typed) {
        String bare = bare(typed);
        if (bare.isEmpty() || bare.length() > LONGEST) {
            return List.of();
        }
        List<String> pieces = piecesOf(typed);
        Stream<String> joined = pieces.size() <= MOST_PIECES_MIXED
                ? joinings(pieces)
                : SEPARATORS.stream().map(separator -> String.join(separator, pieces));
        Stream<String> splitOnce = IntStream.range(1, bare.length())
                .boxed()
                .flatMap(at -> joinings(List.of(bare.substring(0, at), bare.substring(at))));
        return Stream.concat(joined, splitOnce)
                .distinct()
                .flatMap(text -> Stream.ofNullable(Login.parseOrNull(text)))
                .toList();
    }

    private static List<String> piecesOf(String typed) {
        return PIECE.matcher(typed.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static Stream<String> joinings(List<String> pieces) {
        if (pieces.size() == 1) {
            return pieces.stream();
        }
        return joinings(pieces.subList(1, pieces.size()))
                .flatMap(rest -> SEPARATORS.stream().map(separator -> pieces.get(0) + separator + rest));
    }
}
