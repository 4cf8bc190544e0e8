package dev.symantics.metad;

import java.util.Objects;

/** The values of variables at run time. Types are passed too, so that generated code can state them. */
record Env(Bindings<Expr.Variable, Value> values, Bindings<Head.Variable, Normal> types) {
    static final Env EMPTY = new Env(Bindings.empty(), Bindings.empty());

    Env with(Expr.Variable variable, Value value) {
        return new Env(values.with(variable, value), types);
    }

    Env with(Head.Variable variable, Normal type) {
        return new Env(values, types.with(variable, type));
    }

    Value get(Expr.Variable variable) {
        return Objects.requireNonNull(values.find(variable));
    }
}
