/** Types and binders. */
@NullMarked
package course.lesson7;

import org.jspecify.annotations.NullMarked;
