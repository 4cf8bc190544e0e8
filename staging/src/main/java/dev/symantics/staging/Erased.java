package dev.symantics.staging;

/** The module's one unchecked cast. */
final class Erased {
    private Erased() {}

    /** Bytecode has no type arguments. They were checked, by javac or by inference, before they were forgotten. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T cast(Object value) {
        return (T) value;
    }
}
