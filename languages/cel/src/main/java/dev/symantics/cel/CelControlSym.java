package dev.symantics.cel;

import dev.symantics.Associativity;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.ProblemKind;
import dev.symantics.Pure;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The forms of CEL that decide what is evaluated.
 *
 * <p>Its connectives absorb failures, so the order of their operands does not matter: {@code 1 / 0 > 0 || true} is true.
 * They never absorb a limit or an interrupt.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface CelControlSym<R> {
    /** Whether both are true. If one is false, a failure of the other does not count. */
    @Infix(symbol = "&&", precedence = 3)
    Kind<R, Boolean> celAnd(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Whether either is true. If one is, a failure of the other does not count. */
    @Infix(symbol = "||", precedence = 2)
    Kind<R, Boolean> celOr(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Evaluates the test, and then one branch. */
    @Mixfix(value = "$test ? $yes : $no", precedence = 1, associativity = Associativity.RIGHT)
    <A> Kind<R, A> celIf(Kind<R, Boolean> test, Kind<R, A> yes, Kind<R, A> no);

    /** Names a value within the body. The value is evaluated once, when it is first used. */
    @Mixfix("cel.bind(#body, $value, $body)")
    <A, B> Kind<R, B> celBind(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static boolean celAnd(Supplier<Boolean> a, Supplier<Boolean> b) {
            return !eitherIs(false, a, b);
        }

        @Pure
        static boolean celOr(Supplier<Boolean> a, Supplier<Boolean> b) {
            return eitherIs(true, a, b);
        }

        @Pure
        static <A> A celIf(boolean test, Supplier<A> yes, Supplier<A> no) {
            return test ? yes.get() : no.get();
        }

        @Pure
        static <A, B> B celBind(Supplier<A> value, Function<Supplier<A>, B> body) {
            return body.apply(new Once<>(value));
        }

        /** If neither operand decides and both fail, the failure is the first one's. */
        private static boolean eitherIs(boolean decisive, Supplier<Boolean> a, Supplier<Boolean> b) {
            SymanticsException first;
            try {
                if (a.get() == decisive) {
                    return true;
                }
                first = null;
            } catch (SymanticsException e) {
                first = onlyFailure(e);
            }
            if (first == null) {
                return b.get() == decisive;
            }
            try {
                if (b.get() == decisive) {
                    return true;
                }
            } catch (SymanticsException e) {
                onlyFailure(e);
            }
            throw first;
        }

        private static SymanticsException onlyFailure(SymanticsException e) {
            if (e.kind() != ProblemKind.FAILURE) {
                throw e;
            }
            return e;
        }
    }
}
