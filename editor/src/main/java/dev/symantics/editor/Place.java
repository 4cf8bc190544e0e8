package dev.symantics.editor;

import dev.symantics.Source;

/** A stretch of a document or of one of its libraries. */
public record Place(Source source, Span span) {}
