package dev.symantics.staging;

import java.util.List;

/** The body of a {@link Routine}: first-order code, in which each function has a name. */
sealed interface Expr {
    record Constant(Object value) implements Expr {}

    record Use(Local variable) implements Expr {}

    record Let(Local variable, Expr value, Expr body) implements Expr {}

    record If(Expr test, Expr yes, Expr no) implements Expr {}

    record Operate(Operation operation, List<Expr> operands) implements Expr {}

    /** A known routine, given all its arguments. */
    record Call(Routine routine, List<Expr> arguments) implements Expr {}

    /** A known function, given too few arguments: it makes a closure. */
    record Close(Routine routine, List<Expr> arguments) implements Expr {}

    /**
     * A closure, given one argument.
     *
     * @param parameter has the type of the argument, which decides how it is passed. Which function the closure is of is
     *     not known here, so this is no variable of any routine.
     */
    record Apply(Expr function, Expr argument, Local parameter) implements Expr {
        Rep takes() {
            return parameter.rep().inClosureCall();
        }
    }

    /** A function's call of itself in tail position: the next round of a loop. */
    record Again(List<Expr> arguments) implements Expr {}

    /** The expressions directly inside this one, in the order of their evaluation. */
    default List<Expr> parts() {
        return switch (this) {
            case Constant ignored -> List.of();
            case Use ignored -> List.of();
            case Let let -> List.of(let.value, let.body);
            case If choice -> List.of(choice.test, choice.yes, choice.no);
            case Operate operate -> operate.operands;
            case Call call -> call.arguments;
            case Close close -> close.arguments;
            case Apply apply -> List.of(apply.function, apply.argument);
            case Again again -> again.arguments;
        };
    }

    /** This expression with other parts. */
    default Expr with(List<Expr> parts) {
        return switch (this) {
            case Constant ignored -> this;
            case Use ignored -> this;
            case Let let -> new Let(let.variable, parts.get(0), parts.get(1));
            case If ignored -> new If(parts.get(0), parts.get(1), parts.get(2));
            case Operate operate -> new Operate(operate.operation, parts);
            case Call call -> new Call(call.routine, parts);
            case Close close -> new Close(close.routine, parts);
            case Apply apply -> new Apply(parts.get(0), parts.get(1), apply.parameter);
            case Again ignored -> new Again(parts);
        };
    }
}
