package lango.acceptance.faults.records;

/** What happened, noted outside Lango. The invariants hold Lango to it. */
public record Records(PaymentRecord payments, AccountingRecord accounting, SeatRecord seats, Deliveries deliveries) {
    public Records() {
        this(new PaymentRecord(), new AccountingRecord(), new SeatRecord(), new Deliveries());
    }
}
