/** Runs files of rules with their results. */
@NullMarked
package example.rules;

import org.jspecify.annotations.NullMarked;
