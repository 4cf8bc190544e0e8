/**
 * The initial encodings of Kiselyov's "Typed Tagless Final Interpreters": terms as data. {@link
 * dev.symantics.initial.Exp} is first order (section 2.4), {@link dev.symantics.initial.Indexed} is typed with de Bruijn
 * indices (3.2), and {@link dev.symantics.initial.Ir} is typed with Java's own binders (3.5).
 *
 * <p>Each has {@code of} from the final encoding and {@code toTerm} back, and the two are inverse. These trees can be
 * matched on, but cannot gain a form.
 *
 * <p>The {@code equals}, {@code hashCode} and {@code toString} that Java gives a record recurse on the caller's stack.
 * For a tree thousands deep, call them inside {@link dev.symantics.Depth#run}.
 */
@NullMarked
package dev.symantics.initial;

import org.jspecify.annotations.NullMarked;
