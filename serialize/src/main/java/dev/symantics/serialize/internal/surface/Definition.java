package dev.symantics.serialize.internal.surface;

import dev.symantics.Source;
import java.util.List;

/** {@code name = body} or {@code name(a, b) = body}, in a library. */
public record Definition(Surface.Name name, List<Part.Variable> parameters, Surface body, Source source) {}
