/** A value whose type is known only at run time, such as parsed JSON. {@code DynSym} joins all of its syntax. */
@NullMarked
package dev.symantics.dyn;

import org.jspecify.annotations.NullMarked;
