/** What staff and payers are told about one payment: what it will do, and what it did. It writes nothing but a receipt's number. */
@NullMarked
package lango.core.counter;

import org.jspecify.annotations.NullMarked;
