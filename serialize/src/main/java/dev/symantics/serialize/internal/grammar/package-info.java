/** The text syntax of a language, assembled from its forms: what its tokens are, and which rules they can start. */
@NullMarked
package dev.symantics.serialize.internal.grammar;

import org.jspecify.annotations.NullMarked;
