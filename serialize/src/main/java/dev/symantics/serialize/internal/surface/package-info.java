/** The first stage of reading text: from characters to a tree that keeps every name, bracket and place. */
@NullMarked
package dev.symantics.serialize.internal.surface;

import org.jspecify.annotations.NullMarked;
