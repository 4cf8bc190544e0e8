/** Booleans, comparisons, the conditional and the fixed point, with their instances. */
@NullMarked
package dev.symantics.boolfix;

import org.jspecify.annotations.NullMarked;
