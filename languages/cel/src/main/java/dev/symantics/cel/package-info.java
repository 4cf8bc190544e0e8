/** The Common Expression Language. Start at {@code Cel}. */
@NullMarked
package dev.symantics.cel;

import org.jspecify.annotations.NullMarked;
