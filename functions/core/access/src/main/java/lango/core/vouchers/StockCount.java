package lango.core.vouchers;

/**
 * Codes by how they stand, or a difference between two such counts.
 *
 * @param finished used up, or spent on a top-up
 * @param voided revoked or past their date without having been used, or deleted
 */
public record StockCount(long unused, long inUse, long finished, long voided) {
    public static final StockCount NONE = new StockCount(0, 0, 0, 0);

    /** Those that a right guess would get in with. */
    long live() {
        return unused + inUse;
    }

    StockCount plus(StockCount other) {
        return new StockCount(
                unused + other.unused, inUse + other.inUse, finished + other.finished, voided + other.voided);
    }

    StockCount minus(StockCount other) {
        return new StockCount(
                unused - other.unused, inUse - other.inUse, finished - other.finished, voided - other.voided);
    }
}
