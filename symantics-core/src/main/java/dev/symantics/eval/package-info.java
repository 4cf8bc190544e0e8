/** The evaluator, by value, by name and by need. */
@NullMarked
package dev.symantics.eval;

import org.jspecify.annotations.NullMarked;
