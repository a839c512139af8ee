package lango.core.agents;

import java.time.Instant;
import lango.core.plans.Plan;
import lango.core.problems.Require;
import lango.core.vouchers.CodeFormat;
import org.jspecify.annotations.Nullable;

/** @param id the same one gives the same batch, and no second charge */
public record BatchOrder(
        String id,
        Plan plan,
        int count,
        @Nullable Instant useBy,
        @Nullable String label,
        CodeFormat format,
        boolean bindToDevice,
        @Nullable Agent agent) {

    public BatchOrder {
        Require.optionalText("label", label, 60);
    }
}
