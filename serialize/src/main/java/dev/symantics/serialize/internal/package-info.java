/** Strict JSON in the versioned envelope, for every stored format of the library. Not public API. */
@NullMarked
package dev.symantics.serialize.internal;

import org.jspecify.annotations.NullMarked;
