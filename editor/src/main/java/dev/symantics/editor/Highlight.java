package dev.symantics.editor;

/** A token or a comment, and what it is. It may take several lines. */
public record Highlight(Span span, Role role) {}
