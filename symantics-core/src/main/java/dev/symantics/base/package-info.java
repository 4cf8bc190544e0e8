/** The base syntax: integers, sums and functions. */
@NullMarked
package dev.symantics.base;

import org.jspecify.annotations.NullMarked;
