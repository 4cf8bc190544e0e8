/** The standard language, which brings every interpreter of the library with it. */
@NullMarked
package dev.symantics.pcf;

import org.jspecify.annotations.NullMarked;
