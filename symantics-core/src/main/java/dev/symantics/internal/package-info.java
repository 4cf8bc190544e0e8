/** Small parts that the library's modules share. This is not API. */
@NullMarked
package dev.symantics.internal;

import org.jspecify.annotations.NullMarked;
