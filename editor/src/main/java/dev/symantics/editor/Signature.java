package dev.symantics.editor;

import java.util.List;

/**
 * One way to finish the call that the cursor is in.
 *
 * @param label such as {@code String.startsWith(prefix: String): Bool}
 * @param parameters the stretch of the label for each argument
 * @param active the position among those of the argument that the cursor is at; past the last if there are too many
 * @param documentation plain text, which may be empty
 */
public record Signature(String label, List<Span> parameters, int active, String documentation) {}
