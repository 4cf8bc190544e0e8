package dev.symantics.staging;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What becomes one static method: a function, or a piece cut from the body of one that was too large. Each step of the
 * compiler fills in its own fields.
 */
final class Routine {
    /** The function whose body this is, or is a piece of. */
    final Routine function;

    /** The function in whose body that one is written; null for the whole program. */
    final @Nullable Routine enclosing;

    final List<Local> parameters;
    private final Supplier<Rep> result;
    private @Nullable Expr body;

    /** Whether a function inside this one mentions it. Each cycle of calls between functions has such a one. */
    boolean reentered;

    // From Splitting.

    int weight;

    /** How many values it may hold on the stack at once. */
    int height;

    /** Whether its result is that of its function. */
    boolean tail;

    /** Whether it holds its function's call of itself in tail position. */
    boolean loops;

    /** Where a piece leaves the arguments of the next round, as it cannot jump to its function's head. */
    @Nullable
    Local nextRound;

    // From Captures.

    /** The outer variables that it is handed, ahead of its parameters. */
    final Set<Local> captured = new LinkedHashSet<>();

    /** How many of this function's variables are kept in its frame. */
    int frameSize;

    /** How many functions around this one have frames. */
    int frameLevel;

    /** The fewest arguments that a closure of it is made with. */
    int fewestGiven = Integer.MAX_VALUE;

    private Routine(
            @Nullable Routine function, @Nullable Routine enclosing, List<Local> parameters, Supplier<Rep> result) {
        this.function = function == null ? this : function;
        this.enclosing = enclosing;
        this.parameters = parameters;
        this.result = result;
    }

    /** A function, whose result may not have been inferred yet. */
    static Routine function(@Nullable Routine enclosing, List<Local> parameters, Supplier<Rep> result) {
        return new Routine(null, enclosing, parameters, result);
    }

    Routine piece(Rep gives) {
        return new Routine(function, enclosing, List.of(), () -> gives);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isPiece() {
        return function != this;
    }

    /** Whether this is what Java calls. */
    boolean isMain() {
        return enclosing == null && !isPiece();
    }

    Rep result() {
        return result.get();
    }

    Expr body() {
        return Objects.requireNonNull(body);
    }

    boolean isDefined() {
        return body != null;
    }

    void define(Expr body) {
        this.body = body;
    }

    /** What its method takes: the captured variables, then the parameters. */
    List<Local> inputs() {
        List<Local> inputs = new ArrayList<>(captured);
        inputs.addAll(parameters);
        return inputs;
    }
}
