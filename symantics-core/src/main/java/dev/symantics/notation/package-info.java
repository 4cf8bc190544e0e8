/** What a language needs, beyond operators and patterns, to be written as its users would write it. */
@NullMarked
package dev.symantics.notation;

import org.jspecify.annotations.NullMarked;
