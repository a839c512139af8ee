/** Who holds the cash that staff have taken, until they hand it over. */
@NullMarked
package lango.core.cash;

import org.jspecify.annotations.NullMarked;
