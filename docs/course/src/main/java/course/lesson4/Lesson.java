package course.lesson4;

import static course.lesson2.Lesson.term;

import course.lesson2.Lesson.Eval;
import course.lesson2.Lesson.Exp;
import course.lesson3.Lesson.View;

/** A new form for the interpreters of lessons 2 and 3, which need not even be compiled again. */
public final class Lesson {
    private Lesson() {}

    // snippet course-mul
    /** The new syntax, which knows nothing of the old. */
    public interface Mul<R> {
        R mul(R a, R b);
    }

    /** The old evaluator, and one more clause. */
    public static class MulEval extends Eval implements Mul<Long> {
        @Override
        public Long mul(Long a, Long b) {
            return a * b;
        }
    }

    /** A new term, with an old one inside it. Its type lists the syntaxes that it uses. */
    public static <R, S extends Exp<R> & Mul<R>> R product(S s) {
        return s.mul(s.lit(7), term(s));
    }
    // end snippet

    /** The old view, and one more clause. */
    public static class MulView extends View implements Mul<String> {
        @Override
        public String mul(String a, String b) {
            return "(" + a + " * " + b + ")";
        }
    }

    public static void main(String[] arguments) {
        String view = product(new MulView());
        long value = product(new MulEval());
        System.out.println(view + " = " + value);
    }
}
