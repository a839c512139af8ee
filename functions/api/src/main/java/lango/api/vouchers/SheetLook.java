package lango.api.vouchers;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Set;
import lango.api.http.Parameters;
import lango.core.problems.InvalidInput;
import org.jspecify.annotations.Nullable;

/** @param preview whether it is one page of made-up codes */
public record SheetLook(
        boolean roll,
        Design design,
        boolean qr,
        boolean preview,
        @Nullable String language) {

    public enum Design {
        @JsonProperty("plain")
        PLAIN(24),
        @JsonProperty("banner")
        BANNER(24),
        @JsonProperty("ticket")
        TICKET(12),
        @JsonProperty("dense")
        DENSE(60);

        final int perPage;

        Design(int perPage) {
            this.perPage = perPage;
        }
    }

    public static SheetLook of(
            String paper, @Nullable String design, boolean qr, boolean preview, @Nullable String language) {
        if (!Set.of("a4", "58mm").contains(paper)) {
            throw new InvalidInput("paper", "must be a4 or 58mm");
        }
        return new SheetLook(
                paper.equals("58mm"),
                Parameters.choice("design", design, Design.class).orElse(Design.PLAIN),
                qr,
                preview,
                language);
    }
}
