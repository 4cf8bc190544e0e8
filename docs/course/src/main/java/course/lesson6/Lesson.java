package course.lesson6;

import static course.lesson2.Lesson.term;

import course.lesson2.Lesson.Exp;
import course.lesson3.Lesson.View;
import java.util.function.Function;

/** A transformation that seems to need pattern matching, written as an interpreter. */
public final class Lesson {
    private Lesson() {}

    // snippet course-push-neg
    enum Sign {
        PLUS,
        MINUS
    }

    record PushNeg<R>(Exp<R> out) implements Exp<Function<Sign, R>> {
        @Override
        public Function<Sign, R> lit(long n) {
            return sign -> sign == Sign.PLUS ? out.lit(n) : out.neg(out.lit(n));
        }

        @Override
        public Function<Sign, R> neg(Function<Sign, R> a) {
            return sign -> a.apply(sign == Sign.PLUS ? Sign.MINUS : Sign.PLUS);
        }

        @Override
        public Function<Sign, R> add(Function<Sign, R> a, Function<Sign, R> b) {
            return sign -> out.add(a.apply(sign), b.apply(sign));
        }
    }
    // end snippet

    public static void main(String[] arguments) {
        System.out.println(term(new View()));
        System.out.println(term(new PushNeg<>(new View())).apply(Sign.PLUS));
    }
}
