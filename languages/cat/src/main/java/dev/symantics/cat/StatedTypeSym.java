package dev.symantics.cat;

/**
 * Cat with definitions that state their types. An interpreter that implements only {@link CatSym} is given such a
 * definition without its type.
 *
 * @param <R> what a term means to an interpreter
 */
public interface StatedTypeSym<R> extends CatSym<R> {
    /** {@code define name : type { body }}, where the type is written as for {@link Word#of}. */
    R define(String name, String type, R body);

    /** A definition with a stated type, for any interpreter. A term that is written in Java calls this. */
    static <R> R define(CatSym<R> s, String name, String type, R body) {
        return s instanceof StatedTypeSym<R> stating ? stating.define(name, type, body) : s.define(name, body);
    }
}
