/** Pattern matching by explicit context. */
@NullMarked
package course.lesson6;

import org.jspecify.annotations.NullMarked;
