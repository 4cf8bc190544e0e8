package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Syntax;
import dev.symantics.form.Stated;
import dev.symantics.type.Type;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Recursion.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax(instances = {FixEval.class, FixView.class, FixDuplicate.class, FixPartialEval.class, FixCps.class})
@SuppressWarnings("exports") // only generated code needs the instances
public interface FixSym<R> {
    /**
     * The body, in which each use of the variable evaluates the whole {@code fix} again. It is legal at any type, and
     * loops if it needs itself.
     */
    @Mixfix(value = "fix #body. $body", recursive = true)
    <A> Kind<R, A> fix(Function<Kind<R, A>, Kind<R, A>> body);

    /** A fixed point that states its type, for where javac cannot infer it. */
    default <A> Kind<R, A> fix(Type<A> type, Function<Kind<R, A>, Kind<R, A>> body) {
        return fix(Stated.of(type, body));
    }

    /** The fixed point, unrolled on demand. */
    final class Meaning {
        private Meaning() {}

        static <A> A fix(Function<Supplier<A>, A> body) {
            return body.apply(() -> fix(body));
        }
    }
}
