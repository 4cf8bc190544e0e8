package course.lesson4;

import course.lesson2.Lesson.Exp;
import course.lesson4.Lesson.Mul;

/** One more form, {@code max(a, b)}, for both interpreters. Write no clause for an old form again. */
class Exercise {
    interface Max<R> {
        R max(R a, R b);
    }

    interface All<R> extends Exp<R>, Mul<R>, Max<R> {}

    All<Long> eval() {
        throw new UnsupportedOperationException("your turn: extend MulEval");
    }

    All<String> view() {
        throw new UnsupportedOperationException("your turn: extend MulView");
    }
}
