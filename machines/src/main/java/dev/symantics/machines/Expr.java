package dev.symantics.machines;

import dev.symantics.internal.Uses;
import java.util.List;

/** A term as the abstract machine takes it apart. A variable is named by its level. */
sealed interface Expr extends Body {
    record Val(Constant constant) implements Expr {}

    record Var(int level) implements Expr {}

    /** A variable that holds a thunk, such as that of a {@code fix}. */
    record Force(int level) implements Expr {}

    record Lam(int level, Expr body, Uses kept) implements Expr, Enclosed {}

    record App(Expr function, Expr argument) implements Expr {}

    record If(Expr test, Expr yes, Expr no) implements Expr {}

    record Fix(int level, Expr body, Uses kept) implements Expr, Enclosed {}

    record Operate(Operation operation, List<Expr> operands) implements Expr {}

    /** An argument that a meaning takes on demand. */
    record Delay(int level, Expr body, Uses kept) implements Expr, Enclosed {}

    /** A binder that a meaning takes as a function. */
    record Bind(int level, int variables, Expr body, Uses kept) implements Expr, Enclosed {}
}
