package dev.symantics.cel;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.dyn.Dyn;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What two dynamic operands hold, so that a switch can choose a typed meaning by the classes of both. */
record Operands(@Nullable Object a, @Nullable Object b) {
    static Operands of(Dyn a, Dyn b) {
        Object x = a.value();
        Object y = b.value();
        return x instanceof BigDecimal || y instanceof BigDecimal
                ? new Operands(decimal(x), decimal(y))
                : new Operands(x, y);
    }

    /** The failure of a function or operator that has no typed form for these values. */
    static SymanticsException unsuited(String function, Dyn... operands) {
        String types = Stream.of(operands).map(Dyn::typeName).collect(Collectors.joining(" and "));
        return failure("'" + function + "' does not take " + types);
    }

    static SymanticsException failure(String message) {
        return Problem.of(ProblemKind.FAILURE, message).exception();
    }

    /** A double becomes the digits with which it is printed, so the literal 0.1 is one tenth. */
    private static @Nullable Object decimal(@Nullable Object value) {
        return switch (value) {
            case Long whole -> BigDecimal.valueOf(whole);
            case Double real when Double.isFinite(real) -> BigDecimal.valueOf(real);
            case null, default -> value;
        };
    }
}
