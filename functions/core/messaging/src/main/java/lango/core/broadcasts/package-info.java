/** What staff say to many customers at once: who is meant, how far it has got, and which visitor of the portal sees it. */
@NullMarked
package lango.core.broadcasts;

import org.jspecify.annotations.NullMarked;
