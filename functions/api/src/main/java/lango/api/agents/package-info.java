/** The routes for the shops that sell vouchers: what staff do with them, and what each sees of its own. */
@NullMarked
package lango.api.agents;

import org.jspecify.annotations.NullMarked;
