/** Whom an account number means that a payer typed on a phone. {@code payments} knows only exact logins and customer numbers. */
@NullMarked
package lango.core.paybill;

import org.jspecify.annotations.NullMarked;
