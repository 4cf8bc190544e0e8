package dev.symantics.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded inputs for a rule, also in the shapes that other libraries take. About half take each branch. */
public final class Inputs {
    static final int COUNT = 1024;

    /** One input, with the getters that SpEL reads. */
    public record Input(long a, long b, long c) {
        Map<String, Object> asMap() {
            return new HashMap<>(Map.of("a", a, "b", b, "c", c));
        }
    }

    /** Another library's evaluation of one input. */
    interface Peer<T> {
        long evaluate(T input) throws Exception;
    }

    private final long[] values =
            new SplittableRandom(1).longs(3L * COUNT, 0, 160).toArray();

    /** The sum of a rule over so many inputs. */
    long sum(Rule rule, int count) {
        long sum = 0;
        for (int i = 0; i < 3 * count; i += 3) {
            sum += rule.of(values[i], values[i + 1], values[i + 2]);
        }
        return sum;
    }

    /** The sum of a peer over all inputs, each put in the peer's shape beforehand. */
    <T> Callable<Long> summing(Function<Input, T> shape, Peer<T> peer) {
        List<T> shaped = all().map(shape).toList();
        return () -> {
            long sum = 0;
            for (int i = 0; i < COUNT; i++) {
                sum += peer.evaluate(shaped.get(i));
            }
            return sum;
        };
    }

    /**
     * What {@link #sum} must give. It does not call {@code sum}, since the JIT would then see two rules at that call
     * site, and compile slower code for the one that is timed.
     */
    long expected(Rule rule, int count) {
        return all().limit(count)
                .mapToLong(input -> rule.of(input.a, input.b, input.c))
                .sum();
    }

    private Stream<Input> all() {
        return IntStream.range(0, COUNT).mapToObj(i -> new Input(values[3 * i], values[3 * i + 1], values[3 * i + 2]));
    }
}
