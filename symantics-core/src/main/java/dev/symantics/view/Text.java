package dev.symantics.view;

import dev.symantics.Kind;

/** The view's {@code repr}: prints a term, given how many variables are in scope. */
@FunctionalInterface
interface Text<A> extends Kind<View, A> {
    void print(StringBuilder out, int level);

    static <A> Text<A> narrow(Kind<View, A> kind) {
        return (Text<A>) kind;
    }

    static <A> Text<A> of(String word) {
        return new Word<>(word);
    }

    /**
     * Puts brackets around a negative literal, for a place where it would be misread: {@code f -1} is a subtraction.
     */
    static <A> Kind<View, A> tight(Kind<View, A> term) {
        return term instanceof Word<A>(String word) && word.startsWith("-") ? of("(" + word + ")") : term;
    }

    /** A name or a literal. */
    record Word<A>(String word) implements Text<A> {
        @Override
        public void print(StringBuilder out, int level) {
            out.append(word);
        }
    }
}
