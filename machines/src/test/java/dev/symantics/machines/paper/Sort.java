package dev.symantics.machines.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** A type of the universe, with the means to make its values and to tell them apart. */
sealed interface Sort<A> {
    Sort<Long> INT = new Int();
    Sort<Boolean> BOOL = new Bool();

    Universe<A> universe();

    A sample(Random random);

    /** A number that depends on what a value does. */
    long digest(A value);

    /** Arguments, on top of some other stack. */
    Args<A, ?> args(Random random);

    static Sort<?> random(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 4)) {
            case 0 -> INT;
            case 1 -> BOOL;
            default -> new Arrow<>(random(random, depth - 1), random(random, depth - 1));
        };
    }

    /** Requires that two values do the same to a few stacks. */
    static <A> void assertSame(Sort<A> sort, Stacked<A> left, Stacked<A> right, Random random) {
        for (int i = 0; i < 3; i++) {
            Args<A, ?> stack = sort.args(random);
            Object expected = right.run(stack);
            Object actual = left.run(stack);
            assertThat(actual).isEqualTo(expected);
        }
    }

    record Int() implements Sort<Long> {
        @Override
        public Universe<Long> universe() {
            return Universe.INT;
        }

        @Override
        public Long sample(Random random) {
            return random.nextLong();
        }

        @Override
        public long digest(Long value) {
            return value;
        }

        @Override
        public Args<Long, ?> args(Random random) {
            return new Args.ForInt<>(List.of(random.nextInt()));
        }
    }

    record Bool() implements Sort<Boolean> {
        @Override
        public Universe<Boolean> universe() {
            return Universe.BOOL;
        }

        @Override
        public Boolean sample(Random random) {
            return random.nextBoolean();
        }

        @Override
        public long digest(Boolean value) {
            return value.hashCode();
        }

        @Override
        public Args<Boolean, ?> args(Random random) {
            return new Args.ForBool<>(List.of(random.nextInt()));
        }
    }

    record Arrow<A, B>(Sort<A> from, Sort<B> to) implements Sort<Function<A, B>> {
        @Override
        public Universe<Function<A, B>> universe() {
            return Universe.function(from.universe(), to.universe());
        }

        @Override
        public Function<A, B> sample(Random random) {
            long salt = random.nextLong();
            return x -> to.sample(new Random(salt * from.digest(x)));
        }

        @Override
        public long digest(Function<A, B> f) {
            return to.digest(f.apply(from.sample(new Random(1))));
        }

        @Override
        public Args<Function<A, B>, ?> args(Random random) {
            return new Args.Arg<>(from.universe().alpha(from.sample(random)), to.args(random));
        }
    }
}
