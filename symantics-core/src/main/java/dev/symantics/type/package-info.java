/** Types as values: what a term is checked against, and the evidence that makes a cast safe. */
@NullMarked
package dev.symantics.type;

import org.jspecify.annotations.NullMarked;
