package course.lesson5;

import course.lesson2.Lesson.Exp;
import course.lesson4.Lesson.Mul;
import course.lesson5.Lesson.Tree;

/** A reader that knows {@code Mul} too, at any depth. Leave every other form to {@code Lesson.readNode}. */
class Exercise {
    <R, S extends Exp<R> & Mul<R>> R read(Tree tree, S s) {
        throw new UnsupportedOperationException("your turn: one clause, and one call");
    }
}
