package dev.symantics.form;

/**
 * Plumbing for generated code, which you need not call: the arguments of a form's method or of its meaning, at the types
 * that the callee declares.
 */
public final class Values {
    private final Object[] values;

    Values(Object[] values) {
        this.values = values;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T get(int index) {
        return erased(values[index]);
    }

    /**
     * The one unchecked cast between typed instances and uniform rules. A form's arguments were checked against its
     * typing rule, by javac or by the reader, before their types were forgotten.
     */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T erased(Object value) {
        return (T) value;
    }
}
