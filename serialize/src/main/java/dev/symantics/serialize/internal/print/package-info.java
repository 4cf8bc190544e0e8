/**
 * Writes text. {@link dev.symantics.serialize.internal.print.Formatter} lays out a text that a person wrote. {@link
 * dev.symantics.serialize.internal.print.Printer} finds a text for a term, and has the formatter lay that out.
 */
@NullMarked
package dev.symantics.serialize.internal.print;

import org.jspecify.annotations.NullMarked;
