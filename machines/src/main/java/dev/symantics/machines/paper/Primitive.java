package dev.symantics.machines.paper;

import static dev.symantics.machines.paper.Universe.BOOL;
import static dev.symantics.machines.paper.Universe.INT;
import static dev.symantics.machines.paper.Universe.function;

import java.util.function.Function;

/** A constant that the paper does without. It needs no calculation: its operation is {@code alpha} of its value. */
record Primitive<A>(String name, Universe<A> type, A value) {
    static final Primitive<Boolean> TRUE = new Primitive<>("TRUE", BOOL, true);
    static final Primitive<Boolean> FALSE = new Primitive<>("FALSE", BOOL, false);
    static final Primitive<Function<Long, Long>> NEG = new Primitive<>("NEG", function(INT, INT), x -> -x);
    static final Primitive<Function<Long, Function<Long, Boolean>>> LEQ =
            new Primitive<>("LEQ", function(INT, function(INT, BOOL)), x -> y -> x <= y);

    Stacked<A> operation() {
        return type.alpha(value);
    }
}
