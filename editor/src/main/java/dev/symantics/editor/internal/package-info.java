/** What the assistance and its fronts share. It is not API. */
@NullMarked
package dev.symantics.editor.internal;

import org.jspecify.annotations.NullMarked;
