package dev.symantics.cat;

/**
 * A term of Cat, not known to be well typed: something that any interpreter can interpret. Write one as a generic
 * method, and refer to it.
 *
 * {@snippet :
 * static <R> R square(CatSym<R> s) {
 *     return s.sequence(List.of(s.dup(), s.mul()));
 * }
 *
 * CatTerm term = Example::square;
 * }
 */
@FunctionalInterface
public interface CatTerm {
    /** What this term means to an interpreter. */
    <R> R interpret(CatSym<R> s);
}
