package dev.symantics.benchmarks;

import com.googlecode.aviator.AviatorEvaluator;
import dev.symantics.benchmarks.Subject.Effort;
import dev.symantics.type.Type;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;

/** Functions that recurse or loop. */
final class Recursions {
    private static final Type<Function<Long, Long>> TYPE = Type.function(Type.INT, Type.INT);

    private static final String FIB = "fix fib. \\n -> if n <= 1 then n else fib (n - 1) + fib (n - 2)";

    private static final String SUM =
            "\\n -> (fix go. \\i -> \\sum -> if i <= 0 then sum else go (i - 1) (sum + i)) n 0";

    private static final String HIGHER_ORDER = """
            let compose = \\f -> \\g -> \\x -> f (g x) in
            let twice = \\f -> \\x -> f (f x) in
            \\n -> let step = twice (compose (\\x -> x * x) (\\x -> x + n)) in
                  (fix go. \\i -> \\x -> if i <= 0 then x else go (i - 1) (step x + i)) n 0
            """;

    private static final long ROUNDS = 10_000;

    private Recursions() {}

    static List<Row> rows() {
        Subject evaluator = fib(Engine.EVALUATOR);
        Subject aviator = fib("Aviator", Effort.ORDINARY, () -> {
            var script =
                    AviatorEvaluator.compile("fn fib(n) { n <= 1 ? n : fib(n - 1) + fib(n - 2) } fib(start)", true);
            return n -> (Long) script.execute(script.newEnv("start", n));
        });
        Subject walker = fib("tagged walker", Effort.ORDINARY, () -> {
            Walker.Value fib = Walker.run(Engine.read(FIB, TYPE));
            return n -> fib.apply(n).asLong();
        });
        return List.of(
                compiled("fib 25", FIB, Recursions::fib, 25, 1.15),
                new Row("fib 25", evaluator, aviator, 0.5),
                new Row("fib 25", evaluator, walker, 1),
                new Row("fib 25", fib(Engine.STACK), evaluator),
                new Row("fib 25", fib(Engine.MACHINE), evaluator),
                compiled("tail-recursive sum to 10,000", SUM, Recursions::sum, ROUNDS, 1.15),
                compiled("higher-order loop of 10,000", HIGHER_ORDER, Recursions::higherOrder, ROUNDS, 1.5));
    }

    private static long fib(long n) {
        return n <= 1 ? n : fib(n - 1) + fib(n - 2);
    }

    private static Subject fib(Engine engine) {
        return fib(engine.label, Effort.ORDINARY, () -> engine.run(Engine.read(FIB, TYPE))::apply);
    }

    private static Subject fib(String name, Effort effort, Callable<LongUnaryOperator> make) {
        return subject(name, effort, Recursions::fib, 25, make);
    }

    private static long sum(long n) {
        long sum = 0;
        for (long i = n; i > 0; i--) {
            sum += i;
        }
        return sum;
    }

    private static long higherOrder(long n) {
        LongUnaryOperator step = twice(compose(x -> x * x, x -> x + n));
        long x = 0;
        for (long i = n; i > 0; i--) {
            x = step.applyAsLong(x) + i;
        }
        return x;
    }

    private static LongUnaryOperator compose(LongUnaryOperator f, LongUnaryOperator g) {
        return x -> f.applyAsLong(g.applyAsLong(x));
    }

    private static LongUnaryOperator twice(LongUnaryOperator f) {
        return x -> f.applyAsLong(f.applyAsLong(x));
    }

    private static Row compiled(String work, String text, LongUnaryOperator java, long argument, double goal) {
        return new Row(
                work,
                subject("compiled", Effort.CLOSE, java, argument, () -> Engine.compile(text, LongUnaryOperator.class)),
                subject("Java", Effort.CLOSE, java, argument, () -> java),
                goal);
    }

    private static Subject subject(
            String name, Effort effort, LongUnaryOperator reference, long argument, Callable<LongUnaryOperator> make) {
        return new Subject(name, 1, effort, () -> {
            LongUnaryOperator function = make.call();
            return Subject.giving(reference.applyAsLong(argument), () -> function.applyAsLong(argument));
        });
    }
}
