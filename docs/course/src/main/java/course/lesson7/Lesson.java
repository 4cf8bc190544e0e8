package course.lesson7;

import java.util.function.Function;

/** A language with more than one type, and with variables. Still no library. */
public final class Lesson {
    private Lesson() {}

    // snippet course-kind
    /** An expression of type {@code A}, as the interpreter named {@code R} has it. */
    public interface Kind<R, A> {}

    /** The syntax, and the typing rules. */
    public interface Lam<R> {
        Kind<R, Long> lit(long n);

        Kind<R, Long> add(Kind<R, Long> a, Kind<R, Long> b);

        <A, B> Kind<R, Function<A, B>> lam(Function<Kind<R, A>, Kind<R, B>> body);

        <A, B> Kind<R, B> app(Kind<R, Function<A, B>> function, Kind<R, A> argument);
    }

    static <R> Kind<R, Long> doubled(Lam<R> s) {
        return s.app(s.lam(x -> s.add(x, x)), s.lit(21));
    }
    // end snippet

    // snippet course-typed-eval
    static final class Eval implements Lam<Eval> {
        private record Value<A>(A value) implements Kind<Eval, A> {}

        static <A> A value(Kind<Eval, A> kind) {
            return ((Value<A>) kind).value;
        }

        @Override
        public Kind<Eval, Long> lit(long n) {
            return new Value<>(n);
        }

        @Override
        public Kind<Eval, Long> add(Kind<Eval, Long> a, Kind<Eval, Long> b) {
            return new Value<>(value(a) + value(b));
        }

        @Override
        public <A, B> Kind<Eval, Function<A, B>> lam(Function<Kind<Eval, A>, Kind<Eval, B>> body) {
            return new Value<>(x -> value(body.apply(new Value<>(x))));
        }

        @Override
        public <A, B> Kind<Eval, B> app(Kind<Eval, Function<A, B>> function, Kind<Eval, A> argument) {
            return new Value<>(value(function).apply(value(argument)));
        }
    }
    // end snippet

    public static void main(String[] arguments) {
        System.out.println(Eval.value(doubled(new Eval())));
    }
}
