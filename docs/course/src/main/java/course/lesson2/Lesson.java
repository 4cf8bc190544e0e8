package course.lesson2;

/** A term is a method that calls an interface, and an interpreter is a class that implements it. */
public final class Lesson {
    private Lesson() {}

    // snippet course-final-syntax
    /** The syntax. {@code R} is whatever an interpreter makes of an expression. */
    public interface Exp<R> {
        R lit(long n);

        R neg(R a);

        R add(R a, R b);
    }

    /** The term {@code 8 + -(1 + 2)}. */
    public static <R> R term(Exp<R> s) {
        return s.add(s.lit(8), s.neg(s.add(s.lit(1), s.lit(2))));
    }
    // end snippet

    // snippet course-final-eval
    /** An interpreter for which an expression is its value. */
    public static class Eval implements Exp<Long> {
        @Override
        public Long lit(long n) {
            return n;
        }

        @Override
        public Long neg(Long a) {
            return -a;
        }

        @Override
        public Long add(Long a, Long b) {
            return a + b;
        }
    }
    // end snippet

    public static void main(String[] arguments) {
        System.out.println(term(new Eval()));
    }
}
