package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.cel.CelText;
import dev.symantics.dyn.DynSym;
import dev.symantics.internal.Literals;
import dev.symantics.serialize.Text;
import java.util.Optional;

/** Types and values as the command line prints them: on one line, with nothing that a terminal would act on. */
final class Printed {
    private Printed() {}

    /**
     * The type of what a rule gives. A type can double in length with each {@code let}, so one that is far longer than its
     * term is cut short.
     */
    static String type(Rule rule) {
        int maxLength = (int) Math.min(Math.max(2_000, 12L * rule.term().size()), Integer.MAX_VALUE / 2);
        return rule.result().show(maxLength, rule.term().language()::typeName);
    }

    /** The value of a rule, as its language would write it. */
    static String value(Object value, Rule rule, Limits limits) {
        Lang<?> language = rule.term().language();
        if (rule.result().isFunction()) {
            return "<function : " + type(rule) + ">";
        } else if (language.includes(DynSym.class)) {
            return text(CelText.show(value, limits));
        }
        return language.dialect().tokens().stream()
                .filter(token -> token.type().isInstance(value))
                .findFirst()
                .map(token -> token.write(value))
                .or(() -> constant(value, language))
                .map(Printed::text)
                .orElseGet(() -> value instanceof String string ? Literals.quoted(string) : text(value));
    }

    /** A language with no literal for truth values may have a word for each, such as {@code TRUE}. */
    private static Optional<String> constant(Object value, Lang<?> language) {
        return value instanceof Boolean && !language.includes(BoolSym.class)
                ? Text.words(language).stream()
                        .filter(word -> word.equalsIgnoreCase(value.toString()))
                        .findFirst()
                : Optional.empty();
    }

    static String text(Object value) {
        String text = value.toString();
        return text.codePoints().anyMatch(Source::isInvisible) ? Literals.quoted(text) : text;
    }

    /** A problem whose message says that it is only a warning. */
    static Problem warning(Problem problem) {
        Problem marked = Problem.of(problem.kind(), "warning: " + problem.message())
                .at(problem.line().orElse(0), problem.column().orElse(0));
        return problem.source().map(marked::inSource).orElse(marked);
    }
}
