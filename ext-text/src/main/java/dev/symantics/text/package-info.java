/** Text by code points, regular expressions, and bytes. */
@NullMarked
package dev.symantics.text;

import org.jspecify.annotations.NullMarked;
