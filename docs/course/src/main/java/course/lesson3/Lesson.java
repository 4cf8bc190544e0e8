package course.lesson3;

import static course.lesson2.Lesson.term;

import course.lesson2.Lesson.Eval;
import course.lesson2.Lesson.Exp;

/** A second interpreter for the terms of lesson 2, which stays as it is. */
public final class Lesson {
    private Lesson() {}

    // snippet course-view
    /** An interpreter for which an expression is its text. */
    public static class View implements Exp<String> {
        @Override
        public String lit(long n) {
            return Long.toString(n);
        }

        @Override
        public String neg(String a) {
            return "(-" + a + ")";
        }

        @Override
        public String add(String a, String b) {
            return "(" + a + " + " + b + ")";
        }
    }
    // end snippet

    public static void main(String[] arguments) {
        System.out.println(term(new View()) + " = " + term(new Eval()));
    }
}
