package dev.symantics.editor;

import dev.symantics.Problem;

/**
 * A problem or a warning, with the stretch of the document to mark for it.
 *
 * @param span it may be empty, as where a text ends too soon
 * @param message the problem's own, after its place if that is in another file
 */
public record Diagnostic(Span span, boolean isWarning, String message, Problem problem) {}
