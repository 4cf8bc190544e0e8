/**
 * Terms with de Bruijn indices and the environment in their type, after section 3.3 of Kiselyov's "Typed Tagless Final
 * Interpreters". Start at {@link dev.symantics.debruijn.DeBruijn}.
 */
@NullMarked
package dev.symantics.debruijn;

import org.jspecify.annotations.NullMarked;
