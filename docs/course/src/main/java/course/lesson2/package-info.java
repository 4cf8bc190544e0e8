/** The final encoding. */
@NullMarked
package course.lesson2;

import org.jspecify.annotations.NullMarked;
