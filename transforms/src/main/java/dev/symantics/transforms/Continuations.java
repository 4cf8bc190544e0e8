package dev.symantics.transforms;

import dev.symantics.Any;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.transforms.Cps.Answer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Continuations, and the code that joins them. A continuation is either a variable of the result or a Java function.
 * The one-pass transform applies a Java function at once, so it leaves nothing in the result; it is written out as a
 * lambda only where it has to be passed.
 *
 * <p>For example, in {@code 1 + f 2} the continuation of {@code 1} is applied at once. That of {@code f 2} has to be
 * passed to {@code f}, so the result is {@code \k -> f 2 (\v -> k (1 + v))}.
 */
final class Continuations {
    /** An expression of the result that calls no continuation, and how freely it may be moved. */
    record Value(Kind<Any, ?> code, Nature nature) {
        static Value variable(Kind<Any, ?> code) {
            return new Value(code, Nature.VARIABLE);
        }
    }

    /** How freely an expression may be moved or copied. */
    enum Nature {
        /** May be used any number of times. */
        VARIABLE,
        /** May be used once, at any later time. */
        TOTAL,
        /** May fail or have an effect, so it must be used before anything else that can. */
        EFFECTFUL
    }

    /** What is to be done with a value. It is applied once. */
    @FunctionalInterface
    interface Continuation {
        Kind<Any, Answer> apply(Value value);
    }

    /** A continuation that is a variable of the result, and so may be applied in several places. */
    private final class Named implements Continuation {
        private final Kind<Any, ?> variable;

        Named(Kind<Any, ?> variable) {
            this.variable = variable;
        }

        @Override
        public Kind<Any, Answer> apply(Value value) {
            Kind<Any, Answer> code = app(variable, value.code);
            latestJump = new Jump(code, variable, value.code);
            return code;
        }
    }

    /** Code that only hands a value to a named continuation. */
    private record Jump(Kind<Any, ?> code, Kind<Any, ?> to, Kind<Any, ?> with) {}

    private final Interpreter<Any> target;
    private @Nullable Jump latestJump;

    Continuations(Interpreter<Any> target) {
        this.target = target;
    }

    Continuation named(Kind<Any, ?> variable) {
        return new Named(variable);
    }

    /** A continuation as a term of the result. */
    Kind<Any, ?> reify(Continuation k) {
        return asValue(k).code;
    }

    /** Names a continuation that is to be used more than once, so that its code is not copied: a join point. */
    Kind<Any, Answer> joined(Continuation k, Function<Kind<Any, ?>, Kind<Any, Answer>> rest) {
        return let(asValue(k), name -> rest.apply(name.code));
    }

    /**
     * A continuation as a lambda, or as just {@code k} where the lambda would be {@code \v -> k v}. Emitted code cannot
     * be taken apart, so that case is found by comparing the lambda's body with the latest jump that was emitted.
     */
    @SuppressWarnings("ReferenceEquality") // Emitted code has no equality but its identity.
    private Value asValue(Continuation k) {
        if (k instanceof Named named) {
            return Value.variable(named.variable);
        }
        Kind<Any, ?> function = lam(v -> {
            Kind<Any, Answer> body = k.apply(Value.variable(v));
            if (latestJump != null && (latestJump.code != body || latestJump.with != v)) {
                latestJump = null;
            }
            return body;
        });
        Jump only = latestJump;
        latestJump = null;
        return only == null ? new Value(function, Nature.TOTAL) : Value.variable(only.to);
    }

    /** Computes a value here, and goes on with its name. */
    Kind<Any, Answer> let(Value value, Continuation rest) {
        return value.nature == Nature.VARIABLE ? rest.apply(value) : app(reify(rest), value.code);
    }

    <A> Kind<Any, A> lam(Function<Kind<Any, ?>, ? extends Kind<Any, ?>> body) {
        return bind(LamSymForms.LAM, body);
    }

    <A> Kind<Any, A> bind(Form form, Function<Kind<Any, ?>, ? extends Kind<Any, ?>> body) {
        return form.call(
                target, List.of(new Argument.Binder<>(List.of(Optional.empty()), x -> body.apply(x.getFirst()))));
    }

    <A> Kind<Any, A> app(Kind<Any, ?> function, Kind<Any, ?> argument) {
        return LamSymForms.APP.call(target, List.of(new Argument.Single<>(function), new Argument.Single<>(argument)));
    }
}
