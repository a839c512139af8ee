package lango.core.connections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import lango.core.net.MacAddress;
import org.jspecify.annotations.Nullable;

/**
 * Marks a connection that was issued as a voucher. It is stored from the start, unpaid, so that first use is one write.
 *
 * @param useBy null if it can be started at any time
 * @param free whether its plan cost nothing
 * @param device the only one that may use it, for a trial
 * @param topUp names the top-up that it was spent on
 * @param bindToDevice whether it works only on the device that first uses it, and on those that were added
 * @param boundTo that first device
 * @param added devices without a browser that its guest has put on it
 */
@RecordBuilder
public record Voucher(
        String batch,
        @Nullable Instant useBy,
        @Nullable Instant usedAt,
        boolean free,
        @Nullable MacAddress device,
        boolean revoked,
        @Nullable String topUp,
        boolean bindToDevice,
        @Nullable MacAddress boundTo,
        List<MacAddress> added)
        implements VoucherBuilder.With {
    /** No batch can have these ids. */
    private static final String BOUGHT = "(bought)";

    private static final String TRIAL = "(trial)";

    private static final String IMPORTED = "imported";

    public enum State {
        @JsonProperty("unused")
        UNUSED,
        @JsonProperty("used")
        USED,
        @JsonProperty("spent")
        SPENT,
        @JsonProperty("expired")
        EXPIRED,
        @JsonProperty("revoked")
        REVOKED
    }

    public Voucher(
            String batch,
            @Nullable Instant useBy,
            @Nullable Instant usedAt,
            boolean free,
            @Nullable MacAddress device,
            boolean revoked,
            @Nullable String topUp) {
        this(batch, useBy, usedAt, free, device, revoked, topUp, false, null, List.of());
    }

    public Voucher(String batch, @Nullable Instant useBy, @Nullable Instant usedAt) {
        this(batch, useBy, usedAt, false, null, false, null);
    }

    /** A code from the portal. It has no period of its own: payments give it time. */
    public static Voucher bought(Instant now) {
        return new Voucher(BOUGHT, null, now);
    }

    public static Voucher trialFor(MacAddress device) {
        return new Voucher(TRIAL, null, null).withFree(true).withDevice(device);
    }

    public boolean isBought() {
        return batch.equals(BOUGHT);
    }

    /** Whether its first use is a sale. A trial is free, and a bought code is counted as its payment. */
    @JsonIgnore
    public boolean isForSale() {
        return !isBought() && !batch.equals(TRIAL);
    }

    @JsonIgnore
    public boolean isFromABatch() {
        return isForSale() && !batch.equals(IMPORTED);
    }

    /** The one that it is bound to, and those that were added. */
    public List<MacAddress> devices() {
        return Stream.concat(Stream.ofNullable(boundTo), added.stream())
                .distinct()
                .toList();
    }

    /** @param limit the plan's devices, which added ones can take up before any is bound */
    public boolean isKeptFrom(@Nullable MacAddress mac, int limit) {
        return bindToDevice && (mac == null || !devices().contains(mac)) && (boundTo != null || added.size() >= limit);
    }

    /** After a login from that device. */
    public Voucher usedOn(@Nullable MacAddress mac) {
        return (bindToDevice && boundTo == null && mac != null && !added.contains(mac)) ? withBoundTo(mac) : this;
    }

    public Voucher adding(MacAddress mac) {
        return devices().contains(mac)
                ? this
                : withAdded(Stream.concat(added.stream(), Stream.of(mac)).toList());
    }

    public Voucher without(List<MacAddress> macs) {
        return withAdded(added.stream().filter(mac -> !macs.contains(mac)).toList())
                .withBoundTo((boundTo == null || macs.contains(boundTo)) ? null : boundTo);
    }

    public State stateAt(Instant now) {
        if (revoked) {
            return State.REVOKED;
        }
        if (usedAt != null) {
            return topUp == null ? State.USED : State.SPENT;
        }
        return (useBy == null || now.isBefore(useBy)) ? State.UNUSED : State.EXPIRED;
    }

    public boolean isUsableAt(Instant now) {
        return stateAt(now) == State.UNUSED;
    }

    public boolean admits(@Nullable MacAddress mac) {
        return device == null || device.equals(mac);
    }

    public Voucher usedAt(Instant now) {
        return withUsedAt(now);
    }
}
