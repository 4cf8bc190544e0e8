package dev.symantics.base;

import dev.symantics.Bare;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.form.Stated;
import dev.symantics.type.Type;
import java.util.function.Function;

/**
 * Functions. A variable of the language is a variable of Java, so a term cannot be open.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface LamSym<R> {
    @Mixfix("\\#body -> $body")
    <A, B> Kind<R, Function<A, B>> lam(Function<Kind<R, A>, Kind<R, B>> body);

    @Bare
    <A, B> Kind<R, B> app(Kind<R, Function<A, B>> function, Kind<R, A> argument);

    /** A function that states the type of its variable, for where javac cannot infer it. */
    default <A, B> Kind<R, Function<A, B>> lam(Type<A> type, Function<Kind<R, A>, Kind<R, B>> body) {
        return lam(Stated.of(type, body));
    }

    /** Short for a function applied on the spot. */
    default <A, B> Kind<R, B> let(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body) {
        return app(lam(body), value);
    }

    /** Java's functions. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static <A, B> Function<A, B> lam(Function<A, B> body) {
            return body;
        }

        static <A, B> B app(Function<A, B> function, A argument) {
            return function.apply(argument);
        }
    }
}
