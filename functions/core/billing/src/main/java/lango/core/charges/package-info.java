/** What staff bill besides the plan: one-off charges, recurring extras and discounts. {@code pricing} adds them up. */
@NullMarked
package lango.core.charges;

import org.jspecify.annotations.NullMarked;
