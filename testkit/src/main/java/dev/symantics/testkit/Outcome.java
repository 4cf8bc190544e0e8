package dev.symantics.testkit;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * The result of a run, in a form that {@code equals} can compare. Functions cannot be compared, so each is replaced by
 * a table of what it gives for some arguments: {@code \x -> x + 1} may become {@code [3 -> 4, -1 -> 0]}. The arguments
 * depend on the seed alone, so two engines are asked the same questions.
 *
 * @param seen the value, or the failure
 * @param fails whether the run failed, or any call of a function that came out of it
 */
record Outcome(Object seen, boolean fails) {
    private static final int ARGUMENTS = 4;

    /** It has no place, since one term may have been read from a text and the other not. */
    private record Failure(Problem problem) {
        @Override
        public String toString() {
            return "a failure (" + problem + ")";
        }
    }

    private record Row(String argument, Object result) {
        @Override
        public String toString() {
            return argument + " -> " + result;
        }
    }

    /**
     * Performs a run, and records its outcome.
     *
     * @throws SymanticsException if the run reaches a limit or is interrupted, which is no outcome
     */
    static Outcome of(Supplier<?> run, Type<?> type, Samples samples, long seed) {
        Watcher watcher = new Watcher(samples);
        Object seen = watcher.attempt(run, type, new SplittableRandom(seed), ARGUMENTS);
        return new Outcome(seen, watcher.fails);
    }

    /** A type whose samples are needed to make the outcome of a value of this type, but are missing. */
    static Optional<Type<?>> lacking(Type<?> type, Samples samples) {
        return lacking(type, false, samples);
    }

    private static Optional<Type<?>> lacking(Type<?> type, boolean isArgument, Samples samples) {
        if (isArgument ? samples.has(type) : !isTransparent(type)) {
            return Optional.empty();
        } else if (!isTransparent(type)) {
            return Optional.of(type);
        }
        return lacking(type.arguments().getLast(), isArgument, samples)
                .or(() -> type.isFunction()
                        ? lacking(type.arguments().getFirst(), !isArgument, samples)
                        : Optional.empty());
    }

    /** Whether a function hides inside a class that cannot be looked into, where it would be compared by identity. */
    static boolean isOpaque(Type<?> type) {
        return isTransparent(type)
                ? type.arguments().stream().anyMatch(Outcome::isOpaque)
                : TypingRule.parts(type).anyMatch(Type::isFunction);
    }

    private static boolean isTransparent(Type<?> type) {
        return type.isFunction() || type.javaClass() == List.class || type.javaClass() == Optional.class;
    }

    private static final class Watcher {
        private final Samples samples;
        private boolean fails;

        Watcher(Samples samples) {
            this.samples = samples;
        }

        Object attempt(Supplier<?> run, Type<?> type, RandomGenerator random, int arguments) {
            try {
                return see(run.get(), type, random, arguments);
            } catch (SymanticsException e) {
                if (e.problem().kind() == ProblemKind.LIMIT || e.problem().kind() == ProblemKind.INTERRUPTED) {
                    throw e;
                }
                fails = true;
                return new Failure(Problem.of(e.kind(), e.problem().message()));
            }
        }

        private Object see(Object value, Type<?> type, RandomGenerator random, int arguments) {
            if (type.isFunction()) {
                List<Row> table = new ArrayList<>();
                while (table.size() < arguments) {
                    Object argument = make(type.arguments().getFirst(), random);
                    Supplier<?> call = () -> erased(value).apply(argument);
                    Object result = attempt(call, type.arguments().getLast(), random, Math.max(arguments / 2, 1));
                    table.add(new Row(argument.toString(), result));
                }
                return table;
            }
            Function<Object, Object> element =
                    part -> see(part, type.arguments().getFirst(), random, 1);
            return switch (value) {
                case List<?> list
                when isTransparent(type) -> list.stream().map(element).toList();
                case Optional<?> optional when isTransparent(type) -> optional.map(element);
                default -> value;
            };
        }

        private Object make(Type<?> type, RandomGenerator random) {
            if (samples.has(type) || !isTransparent(type)) {
                return samples.pick(type, random);
            } else if (type.isFunction()) {
                return new MadeFunction(
                        type.arguments().getFirst(), type.arguments().getLast(), random.nextInt(1000));
            }
            List<Object> elements = new ArrayList<>();
            for (int left = random.nextInt(4); left > 0; left--) {
                elements.add(make(type.arguments().getFirst(), random));
            }
            return type.javaClass() == List.class
                    ? List.copyOf(elements)
                    : elements.stream().findFirst();
        }

        @SuppressWarnings("unchecked") // the value has a function's type, and is given only what that type takes
        private static Function<Object, Object> erased(Object function) {
            return (Function<Object, Object>) function;
        }

        /** A function whose result depends on all that can be seen of its argument, and on nothing else. */
        private final class MadeFunction implements Function<Object, Object> {
            private final Type<?> from;
            private final Type<?> to;
            private final int number;

            MadeFunction(Type<?> from, Type<?> to, int number) {
                this.from = from;
                this.to = to;
                this.number = number;
            }

            @Override
            public Object apply(Object argument) {
                Object seen = see(argument, from, new SplittableRandom(number), 1);
                return make(to, new SplittableRandom(31L * seen.toString().hashCode() + number));
            }

            @Override
            public String toString() {
                return "<function " + number + ">";
            }
        }
    }
}
