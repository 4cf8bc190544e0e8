/** Terms: how one is captured from Java code, measured, and replayed into an interpreter. This is not API. */
@NullMarked
package dev.symantics.internal.term;

import org.jspecify.annotations.NullMarked;
