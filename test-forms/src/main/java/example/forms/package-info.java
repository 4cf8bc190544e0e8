/** Syntaxes such as a user would write, which the tests of several modules share. They are not published. */
@NullMarked
package example.forms;

import org.jspecify.annotations.NullMarked;
