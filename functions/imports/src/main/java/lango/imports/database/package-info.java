/** A database's tables, out of an SQL dump or a JSON backup. */
@NullMarked
package lango.imports.database;

import org.jspecify.annotations.NullMarked;
