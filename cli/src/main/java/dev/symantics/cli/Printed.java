package dev.symantics.cli;

import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.internal.Literals;

/** Types and values as the command line prints them: on one line, with nothing that a terminal would act on. */
final class Printed {
    private Printed() {}

    /** A type prints whole unless it is out of all proportion to its term, as one that keeps doubling is. */
    static String type(Term<?, ?> term) {
        return term.type().show((int) Math.min(Math.max(2_000, 12L * term.size()), Integer.MAX_VALUE / 2));
    }

    static String value(Object value, Term<?, ?> term) {
        if (term.type().isFunction()) {
            return "<function : " + type(term) + ">";
        }
        return value instanceof String string ? Literals.quoted(string) : text(value);
    }

    static String text(Object value) {
        String text = value.toString();
        return text.codePoints().anyMatch(Source::isInvisible) ? Literals.quoted(text) : text;
    }
}
