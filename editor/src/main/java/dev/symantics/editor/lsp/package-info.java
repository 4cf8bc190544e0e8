/** A language server for any language: a thin front on the assistance, which speaks the protocol through LSP4J. */
@NullMarked
package dev.symantics.editor.lsp;

import org.jspecify.annotations.NullMarked;
