/** Jazzer's targets: any input gives a problem that can be shown, or a program that is written and read back. */
@NullMarked
package dev.symantics.fuzz;

import org.jspecify.annotations.NullMarked;
