package course.lesson8;

import dev.symantics.Kind;
import dev.symantics.Term;
import java.util.Set;

/** An interpreter for every language: the names of the forms that a term uses. It needs only the uniform rule. */
class Exercise {
    /** The representation. */
    record Used<A>(Set<String> names) implements Kind<Used<?>, A> {}

    static <A> Set<String> names(Kind<Used<?>, A> kind) {
        return ((Used<A>) kind).names();
    }

    Set<String> formsOf(Term<?, ?> term) {
        throw new UnsupportedOperationException("your turn: implement Interpreter<Used<?>>");
    }
}
