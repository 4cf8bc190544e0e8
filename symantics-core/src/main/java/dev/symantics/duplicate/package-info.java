/** The duplicating interpreter, which runs two interpreters over one term. */
@NullMarked
package dev.symantics.duplicate;

import org.jspecify.annotations.NullMarked;
