package course.lesson9;

import course.lesson7.Lesson.Kind;
import course.lesson7.Lesson.Lam;
import dev.symantics.staging.Code;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;

/** The evaluator of lesson 7 with code in place of values, which makes it a compiler. */
public final class Lesson {
    private Lesson() {}

    // snippet course-times
    /** The test and the recursion run now. Only the additions are left for later. */
    static Code<Long> times(int n, Code<Long> x) {
        return n == 1 ? x : Code.add(x, times(n - 1, x));
    }
    // end snippet

    // snippet course-staged
    static final class Compile implements Lam<Compile> {
        private record Later<A>(Code<A> code) implements Kind<Compile, A> {}

        static <A> Code<A> code(Kind<Compile, A> kind) {
            return ((Later<A>) kind).code;
        }

        @Override
        public Kind<Compile, Long> lit(long n) {
            return new Later<>(Code.lit(n));
        }

        @Override
        public Kind<Compile, Long> add(Kind<Compile, Long> a, Kind<Compile, Long> b) {
            return new Later<>(Code.add(code(a), code(b)));
        }

        @Override
        public <A, B> Kind<Compile, Function<A, B>> lam(Function<Kind<Compile, A>, Kind<Compile, B>> body) {
            return new Later<>(Code.lam(x -> code(body.apply(new Later<>(x)))));
        }

        @Override
        public <A, B> Kind<Compile, B> app(Kind<Compile, Function<A, B>> function, Kind<Compile, A> argument) {
            return new Later<>(Code.app(code(function), code(argument)));
        }
    }
    // end snippet

    public static void main(String[] arguments) {
        LongUnaryOperator triple = Code.<Long, Long>lam(x -> times(3, x)).compile(LongUnaryOperator.class);
        System.out.println(triple.applyAsLong(14));

        Lam<Compile> s = new Compile();
        Code<Function<Long, Long>> term = Compile.code(s.lam(x -> s.add(s.add(x, x), s.lit(2))));
        System.out.println(term.run().apply(20L));
        System.out.println(term.listing());
    }
}
