/** What the readers of all formats share: limits, scope, stated types and the list of problems. */
@NullMarked
package dev.symantics.serialize.internal.read;

import org.jspecify.annotations.NullMarked;
