/**
 * Meta-D, the language of Pašalić, Taha and Sheard's "Tagless staged interpreters for typed languages". {@link
 * dev.symantics.metad.MetadProgram} is the way in.
 *
 * <p>{@code Parser} makes {@code Raw} trees. The checkers turn those into {@code Type}s and {@code Expr}s. {@code
 * Normalizer} evaluates a type to a {@code Normal}, and {@code Machine} an expression to a {@code Value}. {@code
 * CodeBuilder} makes code of brackets and of values, and {@code Printer} writes it as text.
 */
@NullMarked
package dev.symantics.metad;

import org.jspecify.annotations.NullMarked;
