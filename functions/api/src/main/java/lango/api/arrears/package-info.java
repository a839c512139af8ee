/** Who owes: the list, its reminders and the collector's round. */
@NullMarked
package lango.api.arrears;

import org.jspecify.annotations.NullMarked;
