/**
 * Passes from terms to terms. Each is an interpreter with its context made explicit, which emits into another
 * interpreter. A pass keeps the value; a term that fails or loops still does; and forms that are not pure run as often
 * as before, in the same order.
 */
@NullMarked
package dev.symantics.transforms;

import org.jspecify.annotations.NullMarked;
