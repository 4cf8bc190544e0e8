package dev.symantics.cat;

import java.util.List;

/**
 * The syntax of Cat in the final style: the paper's figure 1, with definitions. An interpreter implements it.
 *
 * <p>Cat infers its own types, so a term has no Java type but {@code R}. A primitive that an interpreter does not
 * override goes to {@link #word}, as a user's word does, so new words need no change to old interpreters.
 *
 * @param <R> what a term means to an interpreter
 */
public interface CatSym<R> {
    /** Pushes an integer. */
    R lit(long value);

    /** Pushes a boolean. */
    R bool(boolean value);

    /** {@code [body]}, which pushes the body as a value. */
    R quote(R body);

    /** Concatenation: each term in turn. With no terms, the null operation. */
    R sequence(List<R> terms);

    /** {@code define name { body }}, which stands at the top level and holds throughout the program. */
    R define(String name, R body);

    /** A use of one of the program's definitions. */
    R call(String name);

    /** A use of one of the language's words. */
    R word(Word word);

    /** Adds one. */
    default R succ() {
        return word(Primitives.SUCC);
    }

    /** Takes one away. */
    default R pred() {
        return word(Primitives.PRED);
    }

    /** The word {@code +}. */
    default R add() {
        return word(Primitives.ADD);
    }

    /** The word {@code -}: {@code 5 3 -} is 2. */
    default R sub() {
        return word(Primitives.SUB);
    }

    /** The word {@code *}. */
    default R mul() {
        return word(Primitives.MUL);
    }

    /** Compares: {@code 1 2 lteq} is true. */
    default R lteq() {
        return word(Primitives.LTEQ);
    }

    /** Drops the top value. */
    default R pop() {
        return word(Primitives.POP);
    }

    /** Copies the top value. */
    default R dup() {
        return word(Primitives.DUP);
    }

    /** Exchanges the top two values. */
    default R swap() {
        return word(Primitives.SWAP);
    }

    /** Turns a value into the quotation that pushes it. */
    default R constantly() {
        return word(Primitives.CONSTANTLY);
    }

    /** Joins two quotations into one. */
    default R compose() {
        return word(Primitives.COMPOSE);
    }

    /** Runs a quotation. */
    default R eval() {
        return word(Primitives.EVAL);
    }

    /** Runs a quotation with the value under it set aside. */
    default R dip() {
        return word(Primitives.DIP);
    }

    /** {@code test [then] [else] if}. */
    default R if_() {
        return word(Primitives.IF);
    }

    /** {@code [body] [test] while} runs the body for as long as the test gives true. */
    default R while_() {
        return word(Primitives.WHILE);
    }
}
