package dev.symantics.form;

import dev.symantics.Kind;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a uniform rule is given for one {@link Parameter}. Its terms are already interpreted.
 *
 * @param <R> the witness of the interpreter
 */
public sealed interface Argument<R> {
    /** A Java value. */
    record Literal<R>(Object value) implements Argument<R> {}

    /** A term. */
    record Single<R>(Kind<R, ?> term) implements Argument<R> {}

    /** A list of terms. */
    record Many<R>(List<Kind<R, ?>> terms) implements Argument<R> {}

    /**
     * A binder.
     *
     * @param variables for each variable, the type that the term states for it, if any
     * @param body interprets the body, given what stands for each variable
     */
    record Binder<R>(List<Optional<Type<?>>> variables, Function<List<Kind<R, ?>>, Kind<R, ?>> body)
            implements Argument<R> {}

    /**
     * Carries arguments over to another interpreter, as a pass does with a form that it leaves alone.
     *
     * @param term converts each term and each binder's body
     * @param variable converts the other interpreter's variables back
     */
    static <R, S> List<Argument<S>> map(
            List<Argument<R>> arguments,
            Function<Kind<R, ?>, Kind<S, ?>> term,
            Function<Kind<S, ?>, Kind<R, ?>> variable) {
        List<Argument<S>> mapped = new ArrayList<>(arguments.size());
        for (Argument<R> argument : arguments) {
            mapped.add(
                    switch (argument) {
                        case Literal<R> literal -> new Literal<>(literal.value());
                        case Single<R> single -> new Single<>(term.apply(single.term()));
                        case Many<R> many -> new Many<>(each(many.terms(), term));
                        case Binder<R> binder ->
                            new Binder<>(
                                    binder.variables(),
                                    variables -> term.apply(binder.body().apply(each(variables, variable))));
                    });
        }
        return mapped;
    }

    // A loop, as a stream would put several more frames under each level of a deep term.
    private static <R, S> List<Kind<S, ?>> each(List<Kind<R, ?>> terms, Function<Kind<R, ?>, Kind<S, ?>> convert) {
        List<Kind<S, ?>> converted = new ArrayList<>(terms.size());
        for (Kind<R, ?> term : terms) {
            converted.add(convert.apply(term));
        }
        return converted;
    }
}
