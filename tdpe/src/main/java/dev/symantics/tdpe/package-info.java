/**
 * Turns values back into terms. {@link dev.symantics.tdpe.Tdpe} reads a Java function back as a term, and {@link
 * dev.symantics.tdpe.Normalize} reads a term's own value back as its normal form.
 */
@NullMarked
package dev.symantics.tdpe;

import org.jspecify.annotations.NullMarked;
