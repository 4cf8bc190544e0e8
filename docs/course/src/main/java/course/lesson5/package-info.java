/** De-serialization and the duplicator. */
@NullMarked
package course.lesson5;

import org.jspecify.annotations.NullMarked;
