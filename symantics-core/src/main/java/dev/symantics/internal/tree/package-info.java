/** The checked tree, and the type inference that checks it. This is not API. */
@NullMarked
package dev.symantics.internal.tree;

import org.jspecify.annotations.NullMarked;
