/** Adding an interpreter. */
@NullMarked
package course.lesson3;

import org.jspecify.annotations.NullMarked;
