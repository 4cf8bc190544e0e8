/** What the processor writes. */
@NullMarked
package course.lesson8;

import org.jspecify.annotations.NullMarked;
