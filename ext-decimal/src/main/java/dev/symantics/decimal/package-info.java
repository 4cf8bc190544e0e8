/** Exact decimals, with rounding. */
@NullMarked
package dev.symantics.decimal;

import org.jspecify.annotations.NullMarked;
