/**
 * Typed formatting, after section 4.2 of Kiselyov's "Typed Tagless Final Interpreters": one pattern that prints, scans
 * and gives its C format string. Start at {@link dev.symantics.format.Format}.
 */
@NullMarked
package dev.symantics.format;

import org.jspecify.annotations.NullMarked;
