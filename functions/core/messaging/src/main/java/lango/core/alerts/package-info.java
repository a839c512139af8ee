/** What the owner is told by Telegram or email: routers that are down, payments that need staff, backups and takings. */
@NullMarked
package lango.core.alerts;

import org.jspecify.annotations.NullMarked;
