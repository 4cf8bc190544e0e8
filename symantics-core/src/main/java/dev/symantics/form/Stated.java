package dev.symantics.form;

import dev.symantics.Kind;
import dev.symantics.type.Type;
import java.util.function.Function;

/**
 * The body of a binder, with the type that the term states for its variable. It is passed like any other body, so an
 * instance that has no use for the type never sees it.
 *
 * @param <R> the witness of the interpreter
 * @param <A> the type of the variable
 * @param <B> the type of the body
 */
public final class Stated<R, A, B> implements Function<Kind<R, A>, Kind<R, B>> {
    private final Type<?> type;
    private final Function<Kind<R, A>, Kind<R, B>> body;

    Stated(Type<?> type, Function<Kind<R, A>, Kind<R, B>> body) {
        this.type = type;
        this.body = body;
    }

    /** A body whose variable has a stated type, for any form that binds one variable. */
    public static <R, A, B> Function<Kind<R, A>, Kind<R, B>> of(Type<A> type, Function<Kind<R, A>, Kind<R, B>> body) {
        return new Stated<>(type, body);
    }

    /** For a pass: a new body that states the same type as the old one, if that states any. */
    public static <R, S, A, B> Function<Kind<S, A>, Kind<S, B>> like(
            Function<Kind<R, A>, Kind<R, B>> old, Function<Kind<S, A>, Kind<S, B>> body) {
        return old instanceof Stated<?, ?, ?> stated ? new Stated<>(stated.type, body) : body;
    }

    Type<?> type() {
        return type;
    }

    @Override
    public Kind<R, B> apply(Kind<R, A> variable) {
        return body.apply(variable);
    }
}
