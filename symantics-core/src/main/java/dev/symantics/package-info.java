/** What every language shares: the annotations that declare one, its terms, and problems and limits. */
@NullMarked
package dev.symantics;

import org.jspecify.annotations.NullMarked;
