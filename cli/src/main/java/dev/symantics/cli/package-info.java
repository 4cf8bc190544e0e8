/** The command line. It knows tables of engines, passes and formats, and nothing of their insides. */
@NullMarked
package dev.symantics.cli;

import org.jspecify.annotations.NullMarked;
