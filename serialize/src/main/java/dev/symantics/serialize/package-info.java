/**
 * Writes terms and reads them back.
 *
 * <p>The readers are open: they are assembled from the forms of the language that they are given, and name none
 * themselves. They parse and check types once, and return a term that fits every interpreter, or the problems.
 */
@NullMarked
package dev.symantics.serialize;

import org.jspecify.annotations.NullMarked;
