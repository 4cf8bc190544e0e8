package dev.symantics.editor;

/** Some text to put in the place of a stretch of a document. */
public record Edit(Span span, String text) {}
