/** Adding a form. */
@NullMarked
package course.lesson4;

import org.jspecify.annotations.NullMarked;
