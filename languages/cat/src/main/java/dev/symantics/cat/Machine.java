package dev.symantics.cat;

/**
 * A running program, as the meaning of a {@link Word} sees it. The meaning takes from the stack and puts on it what the
 * word's type says. Taking what is not there ends the run with a problem.
 */
public interface Machine {
    /** Takes the top value, whatever its type. */
    Value pop();

    long popInt();

    boolean popBool();

    Value.Quotation popQuotation();

    void push(Value value);

    default void push(long value) {
        push(new Value.Int(value));
    }

    default void push(boolean value) {
        push(new Value.Bool(value));
    }

    /**
     * Puts terms in front of the rest of the program, to run from left to right once the meaning has returned. A word
     * runs a quotation this way: {@code m.continueWith(m.popQuotation().body())}.
     */
    void continueWith(CatTerm... terms);
}
