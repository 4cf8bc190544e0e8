/**
 * Tests for any language, from its forms alone. A {@link dev.symantics.testkit.Generator} makes terms, and a {@link
 * dev.symantics.testkit.Trial} holds them to each {@link dev.symantics.testkit.Law}.
 */
@NullMarked
package dev.symantics.testkit;

import org.jspecify.annotations.NullMarked;
