package dev.symantics.boolfix;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.util.function.Supplier;

/**
 * The paper's booleans: literals, one comparison, and the conditional. {@link LogicSym} has the other operators.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax(
        instances = {
            BoolEval.class,
            BoolView.class,
            BoolDuplicate.class,
            BoolPushNeg.class,
            BoolPartialEval.class,
            BoolCps.class
        })
@SuppressWarnings("exports") // only generated code needs the instances
public interface BoolSym<R> {
    @Bare
    Kind<R, Boolean> bool(boolean b);

    @Infix(symbol = "<=", precedence = 4)
    Kind<R, Boolean> leq(Kind<R, Long> a, Kind<R, Long> b);

    /** Evaluates the test, and then one branch. */
    @Mixfix("if $test then $yes else $no")
    <A> Kind<R, A> if_(Kind<R, Boolean> test, Kind<R, A> yes, Kind<R, A> no);

    /** Java's booleans. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static boolean bool(boolean b) {
            return b;
        }

        @Pure
        static boolean leq(long a, long b) {
            return a <= b;
        }

        @Pure
        static <A> A if_(boolean test, Supplier<A> yes, Supplier<A> no) {
            return test ? yes.get() : no.get();
        }
    }
}
