/**
 * The annotation processor. It first reads a declaration into a model, refusing what is wrong on the user's own line,
 * and then writes source from the model alone.
 */
@NullMarked
package dev.symantics.derive;

import org.jspecify.annotations.NullMarked;
