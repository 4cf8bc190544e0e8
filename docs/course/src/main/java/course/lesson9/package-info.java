/** Staging. */
@NullMarked
package course.lesson9;

import org.jspecify.annotations.NullMarked;
