package course.lesson6;

import course.lesson2.Lesson.Exp;
import java.util.Optional;
import java.util.function.Function;

/** Groups sums to the right. The context is what is yet to be added on the right, if anything is. */
class Exercise {
    <R> Exp<Function<Optional<R>, R>> flatten(Exp<R> out) {
        throw new UnsupportedOperationException("your turn: add is one line");
    }
}
