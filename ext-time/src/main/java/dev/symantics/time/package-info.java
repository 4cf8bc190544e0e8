/** Timestamps and durations as CEL has them, and dates. */
@NullMarked
package dev.symantics.time;

import org.jspecify.annotations.NullMarked;
