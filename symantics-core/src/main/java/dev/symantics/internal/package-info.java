/** Terms as trees, and their type inference. This is shared among the library's modules, and is not API. */
@NullMarked
package dev.symantics.internal;

import org.jspecify.annotations.NullMarked;
