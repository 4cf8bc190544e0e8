package dev.symantics.editor;

import dev.symantics.Source;
import dev.symantics.serialize.ReaderBase;
import dev.symantics.type.Type;
import org.jspecify.annotations.Nullable;

/** A text, and how it is to be read. */
record Subject(
        ReaderBase<?, ?> reader,
        Source source,
        boolean isLibrary,
        @Nullable Type<?> expected) {}
