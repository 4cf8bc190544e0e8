package course.lesson7;

import course.lesson7.Lesson.Kind;
import course.lesson7.Lesson.Lam;

/** The view, under binders: {@code doubled} prints as {@code ((\x0 -> (x0 + x0)) 21)}. */
class Exercise {
    /** The representation: text, given how many variables are in scope. */
    interface Text<A> extends Kind<Text<?>, A> {
        String at(int depth);
    }

    static <A> String text(Kind<Text<?>, A> kind, int depth) {
        return ((Text<A>) kind).at(depth);
    }

    Lam<Text<?>> view() {
        throw new UnsupportedOperationException("your turn: lam hands the body a Text that prints a name");
    }
}
