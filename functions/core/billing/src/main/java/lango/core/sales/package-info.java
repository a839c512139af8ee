/** Counts each voucher as one sale when it is first used, and keeps the totals that reports read. */
@NullMarked
package lango.core.sales;

import org.jspecify.annotations.NullMarked;
