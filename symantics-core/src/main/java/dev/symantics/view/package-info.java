/** The view: a term as fully bracketed text. */
@NullMarked
package dev.symantics.view;

import org.jspecify.annotations.NullMarked;
