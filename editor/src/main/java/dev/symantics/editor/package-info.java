/** What an editor offers to those who write rules, derived from the forms of any language. Start at {@link dev.symantics.editor.Assistant}. */
@NullMarked
package dev.symantics.editor;

import org.jspecify.annotations.NullMarked;
