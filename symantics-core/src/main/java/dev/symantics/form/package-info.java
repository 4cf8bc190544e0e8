/** Forms: the generated descriptions of a syntax, which let one uniform rule stand for every form that it has never met. */
@NullMarked
package dev.symantics.form;

import org.jspecify.annotations.NullMarked;
