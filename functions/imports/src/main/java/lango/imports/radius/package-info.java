/** FreeRADIUS's tables, and the RADIUS attributes that they share with MikroTik's User Manager. */
@NullMarked
package lango.imports.radius;

import org.jspecify.annotations.NullMarked;
