package course.lesson3;

import course.lesson2.Lesson.Exp;

/** A compiler for a pocket calculator with a stack: {@code 8 + -(1 + 2)} is {@code 8 1 2 + neg +}. */
class Exercise {
    Exp<String> postfix() {
        throw new UnsupportedOperationException("your turn: implement Exp<String>");
    }
}
