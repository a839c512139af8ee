package lango.core.broadcasts;

import java.util.Objects;
import java.util.stream.Stream;
import lango.core.customers.Area;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * The customers of one area, router or plan. With none of the three, everyone.
 *
 * @param router that of a connection's latest session
 */
public record Audience(
        @Nullable String area,
        @Nullable String router,
        @Nullable String plan) {

    public static final Audience EVERYONE = new Audience(null, null, null);

    public Audience {
        if (Stream.of(area, router, plan).filter(Objects::nonNull).count() > 1) {
            throw new InvalidInput("Choose only one of area, router and plan");
        }
        area = area == null ? null : new Area(area).name();
        router = router == null ? null : Require.id("router", router);
        plan = plan == null ? null : Require.id("plan", plan);
    }
}
