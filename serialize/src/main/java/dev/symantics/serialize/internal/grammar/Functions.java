package dev.symantics.serialize.internal.grammar;

import dev.symantics.Lang;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The forms with which a language makes and applies functions, if it has any. The reader needs them for {@code let},
 * inputs and definitions, even where text cannot use them. It knows them by their notation, and not by name.
 */
public final class Functions {
    private final @Nullable Form lambda;
    private final @Nullable Form application;
    private final boolean hidden;

    Functions(Lang<?> language) {
        this.lambda = language.forms().stream()
                .filter(Functions::isLambda)
                .findFirst()
                .orElse(null);
        this.application = language.forms().stream()
                .filter(form -> form.notation() instanceof Notation.Application)
                .min(Comparator.comparing(form -> !form.result().isVariable()))
                .orElse(null);
        this.hidden = Stream.of(lambda, application)
                .anyMatch(form -> form != null && language.dialect().hidden().contains(form.name()));
    }

    /** Whether a rule is a backslash, a variable, a word and that variable's body. */
    public static boolean isLambda(Rule rule) {
        return rule.steps().size() == 4
                && rule.hasWordAt(0, Grammar.BACKSLASH)
                && rule.steps().get(1) instanceof Step.Variable
                && rule.steps().get(3) instanceof Step.Term;
    }

    private static boolean isLambda(Form form) {
        return Rules.declared(form).stream().anyMatch(Functions::isLambda);
    }

    public @Nullable Form lambda() {
        return lambda;
    }

    public @Nullable Form application() {
        return application;
    }

    /** Whether a function can be applied on the spot, as {@code let} does. */
    public boolean canBind() {
        return lambda != null && application != null;
    }

    /** Whether the language keeps them out of its text. */
    public boolean areHidden() {
        return hidden;
    }
}
