/** Checked and unsigned integers, doubles, their math, and conversions among them. */
@NullMarked
package dev.symantics.numbers;

import org.jspecify.annotations.NullMarked;
