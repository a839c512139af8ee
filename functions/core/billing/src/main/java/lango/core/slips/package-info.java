/** Transfers that no gateway reports: a subscriber says that they have paid, and staff check it. {@code orders} needs no staff. */
@NullMarked
package lango.core.slips;

import org.jspecify.annotations.NullMarked;
