/** Who has not paid, and who must pay soon. */
@NullMarked
package lango.core.arrears;

import org.jspecify.annotations.NullMarked;
