package course.lesson1;

import course.lesson1.Lesson.Exp;
import course.lesson1.Lesson.Node;

/** A new operation, in both styles: how many literals does a term have? */
class Exercise {
    int literals(Exp e) {
        throw new UnsupportedOperationException("your turn: write a switch");
    }

    int literals(Node node) {
        throw new UnsupportedOperationException("your turn: write a visitor");
    }
}
