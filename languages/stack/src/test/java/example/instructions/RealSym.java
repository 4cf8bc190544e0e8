package example.instructions;

import dev.symantics.Kind;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.util.List;
import java.util.function.Supplier;

/** A user's forms, of which the code generator has not heard. */
@Syntax
public interface RealSym<R> {
    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    Kind<R, Double> real(double value);

    Kind<R, Double> percent(double value);

    Kind<R, Double> plus(Kind<R, Double> a, Kind<R, Double> b);

    Kind<R, String> joined(Kind<R, Long> first, String glue, List<Kind<R, Long>> others, Kind<R, Long> last);

    Kind<R, Long> thread();

    Kind<R, Long> twice(Kind<R, Long> work);

    final class Meaning {
        private Meaning() {}

        @Pure
        static long div(long a, long b) {
            return a / b;
        }

        @Pure
        static double real(double value) {
            return value;
        }

        @Pure
        static double percent(double value) {
            return value / 100;
        }

        @Pure
        static double plus(double a, double b) {
            return a + b;
        }

        @Pure
        static String joined(long first, String glue, List<Long> others, long last) {
            return first + glue + others + glue + last;
        }

        static long thread() {
            return Thread.currentThread().threadId();
        }

        static long twice(Supplier<Long> work) {
            return work.get() + work.get();
        }
    }
}
