package dev.symantics.serialize.internal.surface;

/** The names that a text may use without binding them. The parser must know them, since they hide the language's words. */
public interface Names {
    boolean isDefinition(String name);

    boolean isInput(String name);

    /** Whether any other name is a field of an input. */
    boolean allowsAnyName();
}
