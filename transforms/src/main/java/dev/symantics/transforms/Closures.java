package dev.symantics.transforms;

import dev.symantics.Kind;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.transforms.Partial.Known;
import dev.symantics.transforms.Partial.Unknown;
import dev.symantics.transforms.Partial.Value;
import java.util.List;
import java.util.function.Supplier;

/**
 * Decides which calls partial evaluation unfolds, and writes the code for the functions that remain.
 *
 * <p>In {@code let f = \x -> x + 1 in f 2 + g f}, where {@code g} is unknown, {@code f} becomes a {@link Closure}. The
 * call {@code f 2} is unfolded to {@code 3}. But {@code g} needs {@code f} at run time, so the closure's code is
 * written too, once, at the place of the {@code let}.
 */
final class Closures {
    /** A {@code lam}, not yet evaluated. */
    private final class Lambda<A> implements Partial<A> {
        private final Argument.Binder<PartialEval> binder;

        Lambda(Argument.Binder<PartialEval> binder) {
            this.binder = binder;
        }

        @Override
        public Value<A> evaluate() {
            return new Plain<>(binder);
        }
    }

    /**
     * A known function. It reserves a step in the current block when it is made, and writes its code there only if the
     * result turns out to need it.
     */
    private abstract class Closure<A> implements Value<A> {
        private final Residual place = blocks.add(new Residual(false));
        private final Form form;
        final boolean madeByUnfolding = budget.isAttempting();
        boolean isNamed;

        Closure(Form form) {
            this.form = form;
        }

        abstract List<Residual.Part> parts();

        abstract Value<?> call(Value<?> argument);

        /**
         * Writing the code evaluates the body. If this closure was made by unfolding, that can make another such
         * closure, without end. So in that case the body is evaluated as an attempt.
         */
        @Override
        public final Residual code() {
            if (place.isDefined()) {
                return place;
            }
            return place.define(
                    form,
                    madeByUnfolding
                            ? blocks.attempt(this::parts).orElseGet(() -> budget.withoutAttempts(this::parts))
                            : parts());
        }
    }

    private final class Plain<A> extends Closure<A> {
        private final Argument.Binder<PartialEval> binder;

        Plain(Argument.Binder<PartialEval> binder) {
            super(LamSymForms.LAM);
            this.binder = binder;
        }

        @Override
        List<Residual.Part> parts() {
            return List.of(blocks.binderBody(binder, false));
        }

        /**
         * A lambda that is applied where it is written, as that of a {@code let} is, has only this one use. Unfolding
         * it copies nothing, so it needs no attempt.
         */
        @Override
        Value<?> call(Value<?> argument) {
            Supplier<Value<?>> unfold = () -> Partial.evaluate(enter(binder, argument));
            return isNamed || madeByUnfolding
                    ? blocks.attempt(unfold).orElseGet(() -> leaveCall(this, argument))
                    : unfold.get();
        }
    }

    /** A recursive function, with the arguments that it has so far. It is unfolded when it has all, if any is known. */
    private abstract class Recursive<A> extends Closure<A> {
        private final int missing;
        private final boolean anyKnown;

        Recursive(Form form, int missing, boolean anyKnown) {
            super(form);
            this.missing = missing;
            this.anyKnown = anyKnown;
        }

        /** The {@code lam} that takes the next argument. */
        abstract Kind<PartialEval, ?> body();

        @Override
        final Value<?> call(Value<?> argument) {
            boolean known = anyKnown || argument instanceof Known<?>;
            if (missing > 1) {
                return new Applied<>(this, argument, missing - 1, known);
            }
            return known
                    ? blocks.<Value<?>>attempt(() -> Partial.evaluate(bodyAt(argument)))
                            .orElseGet(() -> leaveCall(this, argument))
                    : leaveCall(this, argument);
        }

        final Kind<PartialEval, ?> bodyAt(Value<?> argument) {
            return enter(((Lambda<?>) body()).binder, argument);
        }
    }

    private final class FixedPoint<A> extends Recursive<A> {
        private final Argument.Binder<PartialEval> binder;

        FixedPoint(Form fix, Argument.Binder<PartialEval> binder, int arity) {
            super(fix, arity, false);
            this.binder = binder;
        }

        @Override
        List<Residual.Part> parts() {
            return List.of(blocks.binderBody(binder, false));
        }

        @Override
        Kind<PartialEval, ?> body() {
            return enter(binder, this);
        }
    }

    private final class Applied<A> extends Recursive<A> {
        private final Recursive<?> function;
        private final Value<?> argument;

        Applied(Recursive<?> function, Value<?> argument, int missing, boolean anyKnown) {
            super(LamSymForms.APP, missing, anyKnown);
            this.function = function;
            this.argument = argument;
        }

        @Override
        List<Residual.Part> parts() {
            return application(function, argument);
        }

        @Override
        Kind<PartialEval, ?> body() {
            return function.bodyAt(argument);
        }
    }

    private final BlockBuilder blocks;
    private final Budget budget;

    Closures(BlockBuilder blocks, Budget budget) {
        this.blocks = blocks;
        this.budget = budget;
    }

    <A> Partial<A> lambda(Argument.Binder<PartialEval> binder) {
        return new Lambda<>(binder);
    }

    @SuppressWarnings("unchecked") // a binder forgets its types; javac has checked them at the form
    <B> Value<B> call(Value<?> function, Value<?> argument) {
        return (Value<B>) (function instanceof Closure<?> known ? known.call(argument) : leaveCall(function, argument));
    }

    /**
     * The value of a {@code fix}. Around a lambda, it is a known recursive function. Around anything else, as in {@code
     * fix x. x + 1}, it may loop, so it is left for run time.
     */
    <A> Value<A> fixedPoint(Form fix, Argument.Binder<PartialEval> binder) {
        Value<?> unknown = new Unknown<>(new Residual(false));
        int arity = 0;
        Kind<PartialEval, ?> body = enter(binder, unknown);
        while (body instanceof Lambda<?> lambda) {
            body = enter(lambda.binder, unknown);
            arity++;
        }
        return arity > 0
                ? new FixedPoint<>(fix, binder, arity)
                : new Unknown<>(blocks.add(fix, List.of(blocks.binderBody(binder, true)), true));
    }

    /** A value that is given a name, and so may be used many times from now on. */
    static <A> Value<A> named(Value<A> value) {
        if (value instanceof Closure<A> closure) {
            closure.isNamed = true;
        }
        return value;
    }

    private static Kind<PartialEval, ?> enter(Argument.Binder<PartialEval> binder, Value<?> argument) {
        return binder.body().apply(List.of(named(argument)));
    }

    private Value<?> leaveCall(Value<?> function, Value<?> argument) {
        return new Unknown<>(blocks.add(LamSymForms.APP, application(function, argument), true));
    }

    private static List<Residual.Part> application(Value<?> function, Value<?> argument) {
        return List.of(new Residual.Strict(function.code()), new Residual.Strict(argument.code()));
    }
}
