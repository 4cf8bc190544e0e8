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

/** Functions under partial evaluation: which calls are unfolded, and what is left of those that are not. */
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

    /** A known function. It has a place in the code from the start, which is filled only if the result needs it. */
    private abstract class Closure<A> implements Value<A> {
        private final Residual place = residue.add(new Residual(false));
        private final Form form;
        final boolean isCopy = budget.isAttempting();
        boolean isNamed;

        Closure(Form form) {
            this.form = form;
        }

        abstract List<Residual.Part> parts();

        abstract Value<?> call(Value<?> argument);

        /** Unfolding in the body of a copy can make another copy, without end; so that too is an attempt. */
        @Override
        public final Residual code() {
            if (place.isDefined()) {
                return place;
            }
            return place.define(
                    form,
                    isCopy
                            ? residue.attempt(this::parts).orElseGet(() -> budget.withoutAttempts(this::parts))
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
            return List.of(residue.under(binder, false));
        }

        /** A function of the source that has no name, as in a {@code let}, is used this once: its body only moves. */
        @Override
        Value<?> call(Value<?> argument) {
            Supplier<Value<?>> unfold = () -> Partial.evaluate(enter(binder, argument));
            return isNamed || isCopy ? residue.attempt(unfold).orElseGet(() -> leave(this, argument)) : unfold.get();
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
                    ? residue.<Value<?>>attempt(() -> Partial.evaluate(bodyAt(argument)))
                            .orElseGet(() -> leave(this, argument))
                    : leave(this, argument);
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
            return List.of(residue.under(binder, false));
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

    private final Residue residue;
    private final Budget budget;

    Closures(Residue residue, Budget budget) {
        this.residue = residue;
        this.budget = budget;
    }

    <A> Partial<A> lambda(Argument.Binder<PartialEval> binder) {
        return new Lambda<>(binder);
    }

    @SuppressWarnings("unchecked") // a binder forgets its types; javac has checked them at the form
    <B> Value<B> call(Value<?> function, Value<?> argument) {
        return (Value<B>) (function instanceof Closure<?> known ? known.call(argument) : leave(function, argument));
    }

    /** Only the fixed point of a {@code lam} is a value. Any other is left as it is, and may loop. */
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
                : new Unknown<>(residue.add(fix, List.of(residue.under(binder, true)), true));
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

    private Value<?> leave(Value<?> function, Value<?> argument) {
        return new Unknown<>(residue.add(LamSymForms.APP, application(function, argument), true));
    }

    private static List<Residual.Part> application(Value<?> function, Value<?> argument) {
        return List.of(new Residual.Strict(function.code()), new Residual.Strict(argument.code()));
    }
}
