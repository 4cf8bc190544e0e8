/**
 * The playground: a page for trying a language, and the local server behind it. {@link PlaygroundServer} speaks HTTP,
 * {@link Questions} answers the page, and the command line hands in a {@link Workbench} for each language.
 */
@NullMarked
package dev.symantics.editor.internal.playground;

import org.jspecify.annotations.NullMarked;
