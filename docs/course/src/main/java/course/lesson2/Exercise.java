package course.lesson2;

import course.lesson2.Lesson.Exp;

/** A term that Java code builds: {@code 1 + -2 + 3 + -4 ...} up to {@code n}, grouped to the left. */
class Exercise {
    <R> R alternating(Exp<R> s, int n) {
        throw new UnsupportedOperationException("your turn: use a loop");
    }
}
