package dev.symantics.metad;

/** What an expression evaluates to. */
sealed interface Value {
    record Int(long value) implements Value {}

    record Unit() implements Value {}

    record Pair(Value left, Value right) implements Value {}

    /** An {@code fn} of a value or of a type, with the values of its free variables. */
    record Closure(Expr function, Env env) implements Value {}

    /** A package. Its own type is needed only to print it, so that stays unevaluated beside its scope. */
    record Packed(Normal witness, Value contents, Type type, Bindings<Head.Variable, Normal> scope) implements Value {}

    record Rep(Normal type) implements Value {}

    /** The proof that a type is itself, which is all that an {@code assert} that holds can show. */
    record Proof(Normal type) implements Value {}

    /** Generated code. It may share parts, and {@code forms} counts each of their uses. */
    record Code(Expr body, long forms) implements Value {}

    /** Stands in an environment for a variable that code under construction binds, and that has no value yet. */
    record Later(Expr.Variable variable) implements Value {}

    /** A constructor with the arguments that it has been given so far, the last one outermost. */
    sealed interface Data extends Value {
        Expr.Constructor constructor();
    }

    record Bare(Expr.Constructor constructor) implements Data {}

    record WithType(Expr.Constructor constructor, Data rest, Normal type) implements Data {}

    record WithField(Expr.Constructor constructor, Data rest, Value field) implements Data {}
}
