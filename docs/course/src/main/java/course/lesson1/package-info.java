/** The expression problem. */
@NullMarked
package course.lesson1;

import org.jspecify.annotations.NullMarked;
