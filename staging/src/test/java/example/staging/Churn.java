package example.staging;

import static example.staging.Programs.problem;
import static example.staging.Programs.read;

import dev.symantics.Limits;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.staging.Jvm;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compiles, runs and drops so many different terms, good and bad. */
final class Churn {
    private static final Limits STEPS = Limits.DEFAULT.withMaxSteps(10);

    private Churn() {}

    public static void main(String[] args) {
        System.out.println(IntStream.range(0, Integer.parseInt(args[0]))
                        .filter(Churn::behaves)
                        .count() + " as expected");
    }

    private static boolean behaves(int i) {
        Term<?, ?> closure = read("\\x -> same(\\y -> " + i + " / y) x");
        return switch (i % 5) {
            case 0 -> Jvm.compile(closure, LongUnaryOperator.class).applyAsLong(1) == i;
            case 1 -> Jvm.run(read("sum(2, \\x -> " + i + ")")).equals(2L * i);
            case 2 ->
                fails(
                        ProblemKind.FAILURE,
                        () -> Jvm.compile(closure, LongUnaryOperator.class).applyAsLong(0));
            case 3 ->
                fails(
                        ProblemKind.LIMIT,
                        () -> Jvm.compile(read("(fix f. \\x -> f x) " + i), LongSupplier.class, STEPS)
                                .getAsLong());
            default -> fails(ProblemKind.TYPE, () -> Jvm.compile(closure, LongPredicate.class));
        };
    }

    private static boolean fails(ProblemKind kind, Supplier<?> work) {
        return problem(work).kind() == kind;
    }
}
