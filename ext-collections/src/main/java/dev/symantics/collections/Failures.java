package dev.symantics.collections;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the meanings of this package fail, and which failures {@code all} and {@code exists} may pass over. */
final class Failures {
    /** Making a failure takes as long as many steps do, so a rule that absorbs one after another pays for each. */
    private static final int STEPS_A_FAILURE = 20;

    private Failures() {}

    static SymanticsException of(String message) {
        return Problem.of(ProblemKind.FAILURE, message).exception();
    }

    /** Names a key in a message. An object of the host is not shown, since its text may hold what no rule may see. */
    static String describeKey(@Nullable Object key) {
        Object plain = Comparison.plain(key);
        if (plain instanceof String text) {
            return "the key " + Problem.quote(text);
        }
        return plain instanceof Long || plain instanceof Double || plain instanceof Boolean
                ? "the key " + plain
                : "that key";
    }

    /**
     * Whether a test gives the decisive answer for some element: true for {@code exists}, false for {@code all}. A
     * failure for one element counts only if no other decides. A limit or an interrupt ends the search at once.
     */
    static <A> boolean anyGives(boolean decisive, Iterable<A> elements, Function<A, Boolean> test) {
        SymanticsException first = null;
        for (A element : elements) {
            try {
                if (test.apply(element) == decisive) {
                    return true;
                }
            } catch (SymanticsException e) {
                if (e.kind() != ProblemKind.FAILURE) {
                    throw e;
                }
                Limits.charge(STEPS_A_FAILURE);
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
        return false;
    }
}
