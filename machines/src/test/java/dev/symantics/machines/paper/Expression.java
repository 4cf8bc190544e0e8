package dev.symantics.machines.paper;

import dev.symantics.Kind;
import java.util.Random;
import java.util.function.Function;

/** A random expression of section 2, at any type: partial applications and conditionals of functions included. */
record Expression<A>(Sort<A> sort, long seed) {
    private static final Sort<Function<Long, Long>> UNARY = new Sort.Arrow<>(Sort.INT, Sort.INT);
    private static final Sort<Function<Long, Function<Long, Long>>> BINARY = new Sort.Arrow<>(Sort.INT, UNARY);

    <R> Kind<R, A> in(Stage<R> stage) {
        return grow(stage, sort, 4, new Random(seed));
    }

    /** Section 2.1. */
    A eval() {
        return Direct.value(in(new Direct()));
    }

    Stacked<A> stackEval() {
        return StackEval.stacked(in(new StackEval()));
    }

    private static <R, A> Kind<R, A> grow(Stage<R> s, Sort<A> sort, int depth, Random random) {
        int choice = depth == 0 ? 0 : random.nextInt(5);
        if (choice == 1) {
            return s.if_(
                    grow(s, Sort.BOOL, depth - 1, random),
                    grow(s, sort, depth - 1, random),
                    grow(s, sort, depth - 1, random));
        } else if (choice > 1) {
            Sort<?> from = choice == 2 ? Sort.random(random, 1) : Sort.INT;
            return applied(s, from, sort, depth - 1, random);
        } else if (sort.equals(Sort.INT)) {
            return same(s.val(random.nextLong()));
        } else if (sort.equals(BINARY)) {
            return same(s.plus());
        }
        return s.primitive(new Primitive<>("SAMPLE", sort.universe(), sort.sample(random)));
    }

    private static <R, A, B> Kind<R, B> applied(Stage<R> s, Sort<A> from, Sort<B> to, int depth, Random random) {
        return s.app(grow(s, new Sort.Arrow<>(from, to), depth, random), grow(s, from, depth, random));
    }

    @SuppressWarnings("unchecked") // the sorts are equal
    private static <R, A> Kind<R, A> same(Kind<R, ?> e) {
        return (Kind<R, A>) e;
    }

    private static final class Direct extends Stage<Direct> {
        private record Value<A>(A value) implements Kind<Direct, A> {}

        static <A> A value(Kind<Direct, A> e) {
            return ((Value<A>) e).value;
        }

        @Override
        Kind<Direct, Long> val(long n) {
            return new Value<>(n);
        }

        @Override
        Kind<Direct, Function<Long, Function<Long, Long>>> plus() {
            return new Value<>(x -> y -> x + y);
        }

        @Override
        <A> Kind<Direct, Function<Boolean, Function<A, Function<A, A>>>> choose() {
            return new Value<>(c -> t -> e -> c ? t : e);
        }

        @Override
        <A> Kind<Direct, A> primitive(Primitive<A> primitive) {
            return new Value<>(primitive.value());
        }

        @Override
        <A, B> Kind<Direct, B> app(Kind<Direct, Function<A, B>> function, Kind<Direct, A> argument) {
            return new Value<>(value(function).apply(value(argument)));
        }
    }
}
