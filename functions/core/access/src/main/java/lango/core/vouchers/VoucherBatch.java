package lango.core.vouchers;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.plans.Plan;
import lango.core.secrets.Secret;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * Vouchers issued together, on the terms that their plan had then.
 *
 * @param codeList the codes with a space between them, so that they are encrypted as one
 * @param code null in a batch from before there was a choice
 * @param outlet null if the operator sells it
 */
@StoredAs("voucher-batch")
public record VoucherBatch(
        String id,
        Plan plan,
        Secret codeList,
        @Nullable Instant useBy,
        Instant createdAt,
        @Nullable String label,
        @Nullable CodeFormat code,
        boolean bindToDevice,
        @Nullable Outlet outlet)
        implements Fact {
    static final String LIST = "voucher-batches";

    public VoucherBatch(String id, Plan plan, Secret codeList, @Nullable Instant useBy, Instant createdAt) {
        this(id, plan, codeList, useBy, createdAt, null, null, false, null);
    }

    static String listOf(String agent) {
        return "voucher-batches-of#" + agent;
    }

    static Key<VoucherBatch> key(String id) {
        return Key.of(VoucherBatch.class, "voucher-batch#" + id);
    }

    public List<String> codes() {
        return List.of(codeList.reveal().split(" "));
    }

    public CodeFormat format() {
        return requireNonNullElse(code, CodeFormat.DEFAULT);
    }

    public boolean predatesStock() {
        return code == null;
    }

    public @Nullable String agent() {
        return outlet == null ? null : outlet.agent();
    }

    Connection connectionFor(String code) {
        return Connection.unpaid(new Secret(code), plan.terms(), createdAt)
                .withVoucher(new Voucher(id, useBy, null)
                        .withBindToDevice(bindToDevice)
                        .withFree(plan.price().signum() == 0 && !plan.unpriced()));
    }

    @Override
    public Key<VoucherBatch> key() {
        return key(id);
    }

    @Override
    public Listing listing() {
        return new Listing(LIST, Listing.sortable(createdAt) + id);
    }

    @Override
    public @Nullable Listing lookup() {
        return outlet == null
                ? null
                : new Listing(listOf(outlet.agent()), listing().order());
    }
}
