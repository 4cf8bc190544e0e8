/** Tests for any language, from its forms alone. Start at {@link dev.symantics.testkit.Generator}. */
@NullMarked
package dev.symantics.testkit;

import org.jspecify.annotations.NullMarked;
