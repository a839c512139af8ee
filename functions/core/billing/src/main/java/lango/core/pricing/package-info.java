/** What a period or a month costs one connection: its plan, extras, discount and tax. Pure sums; {@code ledger} books them. */
@NullMarked
package lango.core.pricing;

import org.jspecify.annotations.NullMarked;
