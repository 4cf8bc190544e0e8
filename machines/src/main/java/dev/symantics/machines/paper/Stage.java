package dev.symantics.machines.paper;

import dev.symantics.Kind;
import java.util.function.Function;

/**
 * An interpreter of section 2. The paper's expressions are constants and applications, so a stage gives those, and each
 * form of {@link Arithmetic} is a constant applied to its arguments.
 *
 * @param <R> the witness of the stage
 */
abstract class Stage<R> implements Arithmetic<R> {
    abstract Kind<R, Long> val(long n);

    abstract Kind<R, Function<Long, Function<Long, Long>>> plus();

    /** The paper's {@code if}. */
    abstract <A> Kind<R, Function<Boolean, Function<A, Function<A, A>>>> choose();

    abstract <A> Kind<R, A> primitive(Primitive<A> primitive);

    abstract <A, B> Kind<R, B> app(Kind<R, Function<A, B>> function, Kind<R, A> argument);

    @Override
    public final Kind<R, Long> lit(long n) {
        return val(n);
    }

    @Override
    public final Kind<R, Long> neg(Kind<R, Long> a) {
        return app(primitive(Primitive.NEG), a);
    }

    @Override
    public final Kind<R, Long> add(Kind<R, Long> a, Kind<R, Long> b) {
        return app(app(plus(), a), b);
    }

    @Override
    public final Kind<R, Boolean> bool(boolean b) {
        return primitive(b ? Primitive.TRUE : Primitive.FALSE);
    }

    @Override
    public final Kind<R, Boolean> leq(Kind<R, Long> a, Kind<R, Long> b) {
        return app(app(primitive(Primitive.LEQ), a), b);
    }

    @Override
    public final <A> Kind<R, A> if_(Kind<R, Boolean> test, Kind<R, A> yes, Kind<R, A> no) {
        return app(app(app(this.<A>choose(), test), yes), no);
    }

    /**
     * A stage that treats all constants alike, as their stack operations.
     *
     * @param <R> the witness of the stage
     */
    abstract static class OfOperations<R> extends Stage<R> {
        abstract <A> Kind<R, A> constant(Stacked<A> operation);

        @Override
        final Kind<R, Long> val(long n) {
            return constant(Operations.push(n));
        }

        @Override
        final Kind<R, Function<Long, Function<Long, Long>>> plus() {
            return constant(Operations.add());
        }

        @Override
        final <A> Kind<R, Function<Boolean, Function<A, Function<A, A>>>> choose() {
            return constant(Operations.cond());
        }

        @Override
        final <A> Kind<R, A> primitive(Primitive<A> primitive) {
            return constant(primitive.operation());
        }
    }
}
