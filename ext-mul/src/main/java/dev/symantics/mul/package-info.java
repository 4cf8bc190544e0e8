/** Multiplication: a new form, with its instances for the interpreters that came before it. */
@NullMarked
package dev.symantics.mul;

import org.jspecify.annotations.NullMarked;
