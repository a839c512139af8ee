/** The shops that sell vouchers, on consignment or from a deposit, and the making of batches for them or for the counter. */
@NullMarked
package lango.core.agents;

import org.jspecify.annotations.NullMarked;
