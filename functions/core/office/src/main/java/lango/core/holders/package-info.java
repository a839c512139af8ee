/** Says who had an IP address at a given time. */
@NullMarked
package lango.core.holders;

import org.jspecify.annotations.NullMarked;
